import { BrickdeckError, HOLD_PULSE_MS } from "@brickdeck/protocol";
import type { Mirror } from "../mirror/mirror.ts";
import type { OnlinePeriod } from "../mirror/online-period.ts";
import type { Command } from "./command.ts";
import type { Sender } from "./sender.ts";

/** A beat that was held up must not switch on what the user has long let go of. */
const MAX_BEAT_TRAVEL_MS = 350;
/** A renewal needs this long to get to the device before its timer ends. */
const RENEWAL_MARGIN_MS = 20;

/** One press of a hold-to-run control. A beat starts it or keeps it on, but none switches it on again. */
export class Hold {
  /** When the device's timer ends, on the sender's clock; undefined until a beat has left. */
  private endsAt: number | undefined;
  /** When the device accepted the first beat, like a command's `since`. */
  private onSince = Number.POSITIVE_INFINITY;
  private onlinePeriod: OnlinePeriod | undefined;
  private droppedOut = false;

  constructor(
    private readonly id: string,
    private readonly now: () => number,
    private readonly onDropOut: () => void,
  ) {}

  get begun(): boolean {
    return this.endsAt !== undefined;
  }

  demandBeatable({ age }: Command, mirror: Mirror): void {
    if (
      this.endsAt &&
      (this.onlinePeriod !== mirror.onlinePeriod || this.now() + RENEWAL_MARGIN_MS >= this.endsAt)
    )
      this.end();
    this.demandUnbroken();
    if (age.onArrivalMs > MAX_BEAT_TRAVEL_MS || age.wholeMs > HOLD_PULSE_MS) {
      throw new BrickdeckError(
        "timeout",
        `The request to hold ${this.id} took ${age.wholeMs.toFixed()} ms, and was dropped. Check the network, also the one to the device.`,
      );
    }
    mirror.wire.carrier.holdFor(HOLD_PULSE_MS);
  }

  /** The device has told a beat that the output is off, which another program may have done. */
  foundOff({ since }: Command): void {
    if (since > this.onSince) this.end();
  }

  /** Returns what to call when the device has accepted the beat, which may have been kept waiting in the Brick. */
  beatLeaves(command: Command, mirror: Mirror): () => void {
    this.demandBeatable(command, mirror);
    const { endsAt = Number.POSITIVE_INFINITY } = this;
    this.endsAt = this.now() + HOLD_PULSE_MS;
    this.onlinePeriod = mirror.onlinePeriod;
    return () => {
      this.onSince = Math.min(this.onSince, performance.now());
      if (this.now() >= endsAt + mirror.wire.roundTripMs) this.end();
    };
  }

  private demandUnbroken(): void {
    if (this.droppedOut)
      throw new BrickdeckError(
        "conflict",
        `The hold of ${this.id} has dropped out. Let go, and press again.`,
      );
  }

  end(): void {
    if (!this.droppedOut) this.onDropOut();
    this.droppedOut = true;
  }
}

/** The holds of each sender, by signal. A sender's are forgotten with it. */
export class Holds {
  private readonly bySender = new WeakMap<Sender, Map<string, Hold>>();
  /** Those that have had a beat lately, and so could go on. */
  private readonly live = new Map<Hold, { id: string; expiry: NodeJS.Timeout }>();

  of(sender: Sender, id: string, onDropOut: () => void): Hold {
    const holds = this.bySender.get(sender) ?? new Map<string, Hold>();
    const hold = holds.get(id) ?? new Hold(id, () => sender.stalls.clock.now(), onDropOut);
    this.bySender.set(sender, holds.set(id, hold));
    clearTimeout(this.live.get(hold)?.expiry);
    // A beat leaves within one pulse, and its timer runs for another.
    this.live.set(hold, { id, expiry: setTimeout(() => this.live.delete(hold), 2 * HOLD_PULSE_MS).unref() });
    return hold;
  }

  letGo(sender: Sender, id: string): void {
    const hold = this.bySender.get(sender)?.get(id);
    if (hold) this.live.delete(hold);
    this.bySender.get(sender)?.delete(id);
  }

  /** Anybody's off ends everybody's hold. */
  end(ids: readonly string[]): void {
    for (const [hold, { id }] of this.live) if (ids.includes(id)) hold.end();
  }
}
