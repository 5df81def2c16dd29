// A contact's level without its bounce. The live state and the history's figures both come from here.
import type { SignalValue } from "./answers/signals.ts";
import type { Level } from "./signals.ts";

export interface ContactTimes {
  /** Being active for less than this is a disturbance. */
  shortest_ms: number;
  /** Being at rest for less than this is no end. */
  pause_ms: number;
}

/** Longer than a spike with its own bounce, and shorter than the pause between two quick presses. */
export const DEFAULT_CONTACT_TIMES: ContactTimes = { shortest_ms: 15, pause_ms: 50 };
export const LONGEST_CONTACT_TIME_MS = 60_000;

/** Half a wave of mains AC, with room for an uneven network. Blips that are further apart do not add up to a press. */
const AC_PAUSE_MS = 20;

export interface Contact extends ContactTimes {
  activeLevel: Level;
}

/**
 * Takes every change of a level, and tells those that count, dated back to when they began. It depends on nothing
 * but their times, so a recording gives what was shown live.
 */
export class Debouncer {
  private steady: SignalValue = null;
  /** Since when it has been active but for short pauses, while that does not count yet. */
  private begunAt: number | undefined;
  private restingSince: number | undefined;

  constructor(
    private readonly contact: Contact,
    private readonly changed: (level: SignalValue, time: number) => void,
  ) {}

  /** When `advance` will have something to decide, unless the level changes first. */
  get dueAt(): number | undefined {
    const { shortest_ms, pause_ms, activeLevel } = this.contact;
    if (this.restingSince === undefined)
      return this.begunAt === undefined ? undefined : this.begunAt + shortest_ms;
    return this.restingSince + (this.steady === activeLevel ? pause_ms : Math.min(pause_ms, AC_PAUSE_MS));
  }

  add(level: SignalValue, time: number): void {
    this.advance(time);
    const { activeLevel } = this.contact;
    if (level === null || this.steady === null) this.settle(level, time);
    else if (level === activeLevel) {
      this.restingSince = undefined;
      if (this.steady !== activeLevel) this.begunAt ??= time;
    } else if (this.steady === activeLevel || this.begunAt !== undefined) this.restingSince ??= time;
    this.advance(time);
  }

  /** The level has not changed up to `time`. */
  advance(time: number): void {
    const { dueAt, restingSince, begunAt = time } = this;
    if (dueAt === undefined || time < dueAt) return;
    const { activeLevel } = this.contact;
    if (restingSince === undefined) this.settle(activeLevel, begunAt);
    else this.settle(1 - activeLevel, restingSince);
  }

  private settle(level: SignalValue, time: number): void {
    this.begunAt = this.restingSince = undefined;
    if (level === this.steady) return;
    this.steady = level;
    this.changed(level, time);
  }
}
