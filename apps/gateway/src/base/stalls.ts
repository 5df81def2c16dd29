import { Emitter } from "@brickdeck/protocol";
import { now, type ProcessClock } from "./time.ts";

const TICK_MS = 200;
/** A gap between two ticks that is longer than this is a stall. */
const STALL_MS = 500;
/** With nothing to do for this long, the process has read all that waited for it. */
const CAUGHT_UP_IDLE_MS = 10;
/** A process that never rests must not refuse for ever. Hundreds of waiting connections take some seconds. */
const LONGEST_CATCH_UP_MS = 30_000;

/** Notices when this process has stood still: stopped, suspended, swapped out, or blocked by a slow disk. */
export class Stalls extends Emitter<{ stalled: [ms: number, since: number] }> {
  private cancelTimer: (() => void) | undefined;
  private tickedAt: number;
  private aliveAt = now();
  private total = 0;
  /** The stalls that the process has not yet caught up with. */
  private unread: { ms: number; endedAt: number; idle: number } | undefined;

  constructor(readonly clock: ProcessClock) {
    super();
    this.tickedAt = clock.now();
    this.tickLater();
  }

  /** A clock that stands still when the process does. */
  runningMs(): number {
    this.tick();
    return this.tickedAt - this.total;
  }

  /** How long something that is read from a socket now may have waited there. */
  unreadMs(): number {
    this.tick();
    return this.unread?.ms ?? 0;
  }

  /** For how long it has been reading what piled up in a stall; undefined if it has caught up. */
  catchingUpMs(): number | undefined {
    this.tick();
    return this.unread && this.tickedAt - this.unread.endedAt;
  }

  close(): void {
    this.cancelTimer?.();
    this.cancelTimer = undefined;
  }

  /** Cheap enough to call for every change. */
  tickIfStalled(): void {
    if (this.clock.now() - this.tickedAt > STALL_MS) this.tick();
  }

  /** Also called on demand, because after a stall sockets and other timers may have their turn first. */
  tick(): void {
    const [time, idle, since] = [this.clock.now(), this.clock.idleMs(), this.aliveAt];
    const gap = time - this.tickedAt;
    this.tickedAt = time;
    this.aliveAt = now();
    if (gap > STALL_MS) {
      this.total += gap;
      this.unread = { ms: (this.unread?.ms ?? 0) + gap, endedAt: time, idle };
      if (this.cancelTimer) this.tickLater();
      this.emit("stalled", gap, since);
    } else if (
      this.unread &&
      (idle - this.unread.idle >= CAUGHT_UP_IDLE_MS || time - this.unread.endedAt > LONGEST_CATCH_UP_MS)
    )
      this.unread = undefined;
  }

  // A throttled process runs in short spells, and must see within one that it has caught up.
  private tickLater(): void {
    this.cancelTimer?.();
    this.cancelTimer = this.clock.after(this.unread ? CAUGHT_UP_IDLE_MS / 2 : TICK_MS, () => {
      this.tick();
      this.tickLater();
    });
  }
}
