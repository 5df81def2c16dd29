const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;

const TICK_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 180, 300, 900].map((seconds) => seconds * SECOND);

const clockParts = { hour: "2-digit", minute: "2-digit", second: "2-digit", hourCycle: "h23" } as const;
const clock = new Intl.DateTimeFormat("en", clockParts);
const preciseClock = new Intl.DateTimeFormat("en", { ...clockParts, fractionalSecondDigits: 3 });

export const formatClock = (time: number): string => clock.format(time);
export const formatPreciseClock = (time: number): string => preciseClock.format(time);

/** `5 ms`, `1.84 s`, `2 min 5 s`, `3 h 20 min`. */
export function formatDuration(duration: number): string {
  const ms = Math.round(duration);
  if (ms < 1) return "under 1 ms";
  if (ms < SECOND) return `${ms} ms`;
  if (ms < MINUTE) return `${Number((ms / SECOND).toFixed(ms < 10 * SECOND ? 2 : 1))} s`;
  const [large, largeUnit, small, smallUnit] =
    ms < HOUR ? ([MINUTE, "min", SECOND, "s"] as const) : ([HOUR, "h", MINUTE, "min"] as const);
  const rest = Math.floor((ms % large) / small);
  return `${Math.floor(ms / large)} ${largeUnit}${rest > 0 ? ` ${rest} ${smallUnit}` : ""}`;
}

/** Round times from `from` to `to`, with at most `maxSteps` steps across the range. */
export function timeTicks(from: number, to: number, maxSteps: number): number[] {
  const step = TICK_STEPS.find((candidate) => (to - from) / candidate <= maxSteps) ?? to - from;
  const ticks: number[] = [];
  for (let tick = Math.ceil(from / step) * step; tick <= to; tick += step) ticks.push(tick);
  return ticks;
}
