/** Few enough for a Brick's small buffers. */
const MAX_IN_FLIGHT = 12;
/** An answer is fresh for this long, and for one round trip more. */
const FRESH_MS = 50;
/** One request at a time is quick enough for all polls up to this round trip. Each such span allows one more. */
const ROUND_TRIP_PER_POLL_MS = 20;
/** The same for commands, once the device has answered. */
const ROUND_TRIP_PER_WRITE_MS = 2.5;
const ROUND_TRIPS_KEPT = 4;

/** What one device's answers say of it: how far away it is, whether it is there, and how much it may be asked at once. */
export class Pace {
  private readonly roundTrips: number[] = [];
  private lastAnswer = { askedAt: Number.NEGATIVE_INFINITY, at: Number.NEGATIVE_INFINITY };
  private hurriedUntil = 0;

  get measured(): boolean {
    return this.roundTrips.length > 0;
  }

  /** The shortest of the last few, which a busy moment of the gateway does not lengthen. */
  get roundTripMs(): number {
    return this.measured ? Math.min(...this.roundTrips) : 0;
  }

  answered(askedAt: number): void {
    const at = performance.now();
    if (this.roundTrips.push(at - askedAt) > ROUND_TRIPS_KEPT) this.roundTrips.shift();
    this.lastAnswer = { askedAt, at };
  }

  /** Nothing tells whether the last write was taken, so the next one needs a new answer. */
  unanswered(): void {
    this.lastAnswer.at = Number.NEGATIVE_INFINITY;
  }

  /** Whether it has just answered a question that left after `since`. */
  hasJustAnswered(since = 0): boolean {
    return this.lastAnswer.askedAt >= since && isFresh(this.lastAnswer.at, this.roundTripMs);
  }

  /** A command is under way. For a moment there is room for it beside the polls. */
  hurry(): void {
    this.hurriedUntil = performance.now() + FRESH_MS + 2 * this.roundTripMs;
  }

  /** How many requests may be unanswered. It is kept small where each one could stop a Brick. */
  window(canBlockBrick: boolean): number {
    return canBlockBrick ? this.onePer(ROUND_TRIP_PER_POLL_MS) : MAX_IN_FLIGHT;
  }

  /** How many more while a command is under way. */
  get extraRoom(): number {
    if (performance.now() >= this.hurriedUntil) return 0;
    return this.onePer(this.hasJustAnswered() ? ROUND_TRIP_PER_WRITE_MS : ROUND_TRIP_PER_POLL_MS);
  }

  private onePer(ms: number): number {
    return Math.min(MAX_IN_FLIGHT, 1 + Math.floor(this.roundTripMs / ms));
  }
}

export const isFresh = (answeredAt: number, roundTripMs: number): boolean =>
  performance.now() - answeredAt < FRESH_MS + roundTripMs;
