const MINUTE_MS = 60_000;
const HOUR_MS = 60 * MINUTE_MS;
const DAY_MS = 24 * HOUR_MS;

export const PERIOD_MS = { hour: HOUR_MS, day: DAY_MS };
export type Period = keyof typeof PERIOD_MS;

/** What the clocks in one time zone show. Without a zone, it is the machine's. */
export class WallClock {
  private readonly format: Intl.DateTimeFormat;
  /** Asking for an offset costs more than a line of an export, so the last one is kept. */
  private known = { minute: Number.NaN, offset: 0 };

  constructor(timeZone: string | undefined) {
    this.format = new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" });
  }

  /** Like `2026-03-01 03:12:00`, which spreadsheets take as a date in any language. */
  text(time: number): string {
    return new Date(this.shownAt(time)).toISOString().slice(0, 19).replace("T", " ");
  }

  /** The start of the period that holds `time`, and of each after it. Hours are those of UTC, as they are stored. */
  *starts(per: Period, time: number): Generator<number, never> {
    const length = PERIOD_MS[per];
    const shown = per === "day" ? this.shownAt(time) : time;
    for (let start = Math.floor(shown / length) * length; ; start += length)
      yield per === "day" ? this.firstShowing(start) : start;
  }

  /** What the clocks show at `time`, as if it were UTC. */
  shownAt(time: number): number {
    return time + this.offsetAt(time);
  }

  /** When the clocks first show this or more. A change of summer time skips an hour, or has it twice. */
  firstShowing(shown: number): number {
    const candidates = [-DAY_MS, DAY_MS].map((away) => shown - this.offsetAt(shown + away));
    let time = Math.min(...candidates.filter((each) => this.shownAt(each) >= shown));
    while (this.shownAt(time - MINUTE_MS) >= shown) time -= MINUTE_MS;
    return time;
  }

  private offsetAt(time: number): number {
    const minute = Math.floor(time / MINUTE_MS);
    if (minute !== this.known.minute) {
      const [, sign, hours = 0, minutes = 0] = /GMT(.)(\d+):(\d+)/.exec(this.format.format(time)) ?? [];
      const offset = Number(hours) * HOUR_MS + Number(minutes) * MINUTE_MS;
      this.known = { minute, offset: sign === "+" ? offset : -offset };
    }
    return this.known.offset;
  }
}
