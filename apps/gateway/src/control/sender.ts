import { BrickdeckError } from "@brickdeck/protocol";
import { demandUnrevoked } from "../access/permits.ts";
import type { Stalls } from "../base/stalls.ts";
import { ageOf } from "../base/time.ts";
import { type Arrival, Command } from "./command.ts";

/** As many as the largest burst that any way in allows. */
const MAX_WAITING = 10_000;
const MAX_WAITING_MEGABYTES = 4;

/** One socket, HTTP connection or broker. Its commands are carried out one after the other, as they came. */
export class Sender {
  private last: Promise<unknown> = Promise.resolve();
  private waiting = 0;
  private waitingBytes = 0;

  constructor(private readonly stalls: Stalls) {}

  /** Call it as the command arrives, before anything is awaited. */
  async inTurn<Result>(arrival: Arrival, work: (command: Command) => Result): Promise<Awaited<Result>> {
    const { stalls } = this;
    if (this.waiting >= MAX_WAITING || this.waitingBytes > MAX_WAITING_MEGABYTES * 1024 * 1024) {
      throw new BrickdeckError(
        "too_many",
        `${MAX_WAITING} commands, or ${MAX_WAITING_MEGABYTES} MB of them, already wait for their devices. Send fewer at a time.`,
      );
    }
    const onItsWay = this.heldUpOnItsWay(arrival);
    const stalledBefore = stalls.totalMs();
    this.waiting++;
    this.waitingBytes += arrival.bytes;
    const done = this.last.then(async () => {
      const command = new Command(this, arrival, onItsWay + stalls.totalMs() - stalledBefore, stalls);
      try {
        demandUnrevoked(arrival.caller);
        return await work(command);
      } finally {
        command.end();
        this.waiting--;
        this.waitingBytes -= arrival.bytes;
      }
    });
    this.last = done.catch(() => {});
    return await done;
  }

  private heldUpOnItsWay({ stamp, heldUpMs = 0 }: Arrival): number {
    const age = stamp === undefined ? undefined : ageOf(stamp);
    // A stamp from the future says nothing.
    return age !== undefined && age >= 0 ? age : Math.max(heldUpMs, this.stalls.unreadMs());
  }
}
