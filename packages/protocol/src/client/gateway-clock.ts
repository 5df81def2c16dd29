import type { Clock } from "../clock.ts";

/** Each way of a round trip is believed to have taken half of it, up to this. The rest may be a stall of either. */
const LONGEST_WAY_MS = 150;
const REMEMBERED_ROUND_TRIPS = 8;
/** Less than this between the two clocks is their rounding. */
const SHORTEST_SLEEP_MS = 200;

/** What a client knows of the gateway's time, which may differ from this machine's. */
export class GatewayClock {
  private offset: number;
  private sleptMs = 0;
  private wallLead: number | undefined;
  private roundTrips: number[] = [];

  constructor(private readonly clock: Clock) {
    this.offset = Date.now() - this.local();
  }

  now(): number {
    return this.local() + this.offset;
  }

  /** Call it as a ping leaves, and give the returned function the time in its answer. */
  pinging(): (time: number) => void {
    return this.measuring((time, roundTripMs) =>
      Math.min(Math.max(this.now(), time + this.wayMs), time + roundTripMs - this.wayMs),
    );
  }

  /**
   * The same for a socket's opening and its first snapshot. Most of that round trip is handshakes, or a page
   * that is still loading, so a clock that it shows to be fast falls back to the earliest time.
   */
  opening(): (time: number) => void {
    return this.measuring((time, roundTripMs) =>
      this.now() > time + roundTripMs ? time + this.wayMs : Math.max(this.now(), time + this.wayMs),
    );
  }

  /** A message tells of `time`, so it is no earlier than that. */
  passed(time: number): void {
    if (time > this.now()) this.restartAt(time);
  }

  /** The gateway's clock has stepped, and a message that has just come was sent at `time`. */
  restartAt(time: number): void {
    this.offset = time + this.wayMs - this.local();
  }

  /** From the quickest of the last round trips, so that a stalled one leaves a good estimate alone. */
  private get wayMs(): number {
    return Math.min(LONGEST_WAY_MS, ...this.roundTrips.map((ms) => ms / 2));
  }

  private measuring(estimate: (time: number, roundTripMs: number) => number): (time: number) => void {
    const askedAt = this.local();
    return (time) => {
      const roundTripMs = this.local() - askedAt;
      this.roundTrips = [...this.roundTrips, roundTripMs].slice(-REMEMBERED_ROUND_TRIPS);
      this.offset = estimate(time, roundTripMs) - this.local();
    };
  }

  /** The monotonic clock stands still in sleep, so what the wall clock gains on it is added. What it loses is not. */
  private local(): number {
    const now = this.clock.now();
    const lead = (this.clock.wall?.() ?? now) - now;
    const gained = lead - (this.wallLead ?? lead);
    if (gained > SHORTEST_SLEEP_MS) this.sleptMs += gained;
    this.wallLead = lead;
    return now + this.sleptMs;
  }
}
