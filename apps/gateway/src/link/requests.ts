import { BrickdeckError, type Packet } from "@brickdeck/protocol";
import {
  type Follower,
  type Outcomes,
  type QueueTiming,
  type Request,
  RequestQueue,
} from "./request-queue.ts";

/** Relay clients can name any UID, so beyond this many the queues that nobody follows are forgotten when at rest. */
const MAX_QUEUES = 2000;

/** Pairs the requests of one connection with their answers, in one queue for each device. */
export class Requests {
  private readonly queues = new Map<number, RequestQueue>();

  constructor(
    private readonly write: (packet: Packet) => void,
    private readonly timing: QueueTiming,
    private readonly writeTimedOut: (leftAt: number) => void = () => {},
    private readonly outcomes?: Outcomes,
  ) {}

  async send(request: Request, follower?: Follower): Promise<Packet> {
    const { uid } = request;
    let queue = this.queues.get(uid);
    if (!queue) {
      if (!follower) this.makeRoom();
      queue = new RequestQueue(uid, this.write, this.timing, this.writeTimedOut, this.outcomes);
      this.queues.set(uid, queue);
    }
    if (follower) queue.follower = follower;
    return queue.send(request);
  }

  /** False if nobody here waits for it. */
  answer(packet: Packet): boolean {
    return this.queues.get(packet.uid)?.answer(packet) ?? false;
  }

  hurry(uid: number): void {
    this.queues.get(uid)?.pace.hurry();
  }

  withdraw(uid: number, error: Error): void {
    this.queues.get(uid)?.withdraw(error);
  }

  reset(uid: number, error: Error): void {
    this.queues.get(uid)?.reset(error);
  }

  failAll(error: Error): void {
    for (const queue of this.queues.values()) queue.reset(error);
    this.queues.clear();
  }

  private makeRoom(): void {
    if (this.queues.size < MAX_QUEUES) return;
    for (const [uid, queue] of this.queues) if (queue.atRest && !queue.follower) this.queues.delete(uid);
    if (this.queues.size >= MAX_QUEUES)
      throw new BrickdeckError("too_many", `Requests wait for ${MAX_QUEUES} devices. Send fewer.`);
  }
}
