import { BrickdeckError, type Packet } from "@brickdeck/protocol";
import { type Follower, Lane, type LaneTiming, type Outcomes, type Request } from "./lane.ts";

/** Relay clients can name any UID, so beyond this many the lanes that nobody follows are forgotten when at rest. */
const MAX_LANES = 2000;

/** Pairs the requests of one connection with their answers, in one lane for each device. */
export class Requests {
  private readonly lanes = new Map<number, Lane>();

  constructor(
    private readonly write: (packet: Packet) => void,
    private readonly timing: LaneTiming,
    private readonly writeTimedOut: (leftAt: number) => void = () => {},
    private readonly outcomes?: Outcomes,
  ) {}

  async send(request: Request, follower?: Follower): Promise<Packet> {
    const { uid } = request;
    let lane = this.lanes.get(uid);
    if (!lane) {
      if (!follower) this.makeRoom();
      lane = new Lane(uid, this.write, this.timing, this.writeTimedOut, this.outcomes);
      this.lanes.set(uid, lane);
    }
    if (follower) lane.follower = follower;
    return lane.send(request);
  }

  /** False if nobody here waits for it. */
  answer(packet: Packet): boolean {
    return this.lanes.get(packet.uid)?.answer(packet) ?? false;
  }

  withdraw(uid: number, error: Error): void {
    this.lanes.get(uid)?.withdraw(error);
  }

  reset(uid: number, error: Error): void {
    this.lanes.get(uid)?.reset(error);
  }

  failAll(error: Error): void {
    for (const lane of this.lanes.values()) lane.reset(error);
    this.lanes.clear();
  }

  private makeRoom(): void {
    if (this.lanes.size < MAX_LANES) return;
    for (const [uid, lane] of this.lanes) if (lane.atRest && !lane.follower) this.lanes.delete(uid);
    if (this.lanes.size >= MAX_LANES)
      throw new BrickdeckError("too_many", `Requests wait for ${MAX_LANES} devices. Send fewer.`);
  }
}
