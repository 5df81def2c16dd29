import { setTimeout as pause } from "node:timers/promises";
import type { BrickdLink } from "../link/link.ts";

const carriers = new WeakMap<BrickdLink, Map<string, Carrier>>();

/**
 * The Brick or HAT that Bricklets are plugged into. A question to a 2.0 Bricklet with a loose cable stops a
 * Master Brick for a second, for all programs. So such questions take turns, and wait while an output is held.
 */
export class Carrier {
  private heldUntil = 0;
  private lastAnsweredAskedAt = 0;
  private turn: Promise<unknown> = Promise.resolve();

  static of(link: BrickdLink, uid: string): Carrier {
    const ofLink = carriers.get(link) ?? new Map<string, Carrier>();
    const carrier = ofLink.get(uid) ?? new Carrier();
    carriers.set(link, ofLink.set(uid, carrier));
    return carrier;
  }

  holdFor(ms: number): void {
    this.heldUntil = Math.max(this.heldUntil, performance.now() + ms);
  }

  /** One of its Bricklets has answered. */
  answered(askedAt: number): void {
    this.lastAnsweredAskedAt = Math.max(this.lastAnsweredAskedAt, askedAt);
  }

  /** Whether it has passed on a request since then, and so was not stopped. */
  hasRunSince(time: number): boolean {
    return this.lastAnsweredAskedAt > time;
  }

  /** Runs `ask` in its turn, if it is still wanted by then. */
  inTurn(wanted: () => boolean, ask: () => Promise<unknown>): Promise<unknown> {
    const done = this.turn.then(async () => {
      while (wanted() && performance.now() < this.heldUntil)
        await pause(this.heldUntil - performance.now(), undefined, { ref: false });
      if (wanted()) await ask();
    });
    this.turn = done.catch(() => {});
    return done;
  }
}
