const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

const TICK_STEPS = [
  ...[1, 2, 5, 10, 20, 50, 100, 200, 500],
  ...[1, 2, 5, 10, 15, 30].map((seconds) => seconds * SECOND),
  ...[1, 2, 3, 5, 10, 15, 30].map((minutes) => minutes * MINUTE),
  ...[1, 2, 3, 6, 12].map((hours) => hours * HOUR),
  ...[1, 2, 5, 10].map((days) => days * DAY),
];

const minutes = { hour: "2-digit", minute: "2-digit", hourCycle: "h23" } as const;
const seconds = { ...minutes, second: "2-digit" } as const;
const days = { day: "numeric", month: "short" } as const;

const formatter = (options: Intl.DateTimeFormatOptions): ((time: number) => string) =>
  new Intl.DateTimeFormat("en-GB", options).format;

export const formatClock = formatter(seconds);
export const formatPreciseClock = formatter({ ...seconds, fractionalSecondDigits: 3 });
export const formatDayAndClock = formatter({ ...days, ...seconds });
const formatMinute = formatter(minutes);
const formatDay = formatter(days);

/** As exact as ticks that are `step` apart need to be. Midnight shows the date. */
export function formatTick(time: number, step: number): string {
  if (step < SECOND) return formatPreciseClock(time);
  if (step < MINUTE) return formatClock(time);
  return step >= DAY || formatMinute(time) === "00:00" ? formatDay(time) : formatMinute(time);
}

/** `5 ms`, `1.84 s`, `2 min 5 s`, `3 h 20 min`, `2 d 4 h`. */
export function formatDuration(duration: number): string {
  if (duration === 0) return "0 ms";
  const ms = Math.round(duration);
  if (ms < 1) return "under 1 ms";
  if (ms < SECOND) return `${ms} ms`;
  if (ms < MINUTE) return `${Number((ms / SECOND).toFixed(ms < 10 * SECOND ? 2 : 1))} s`;
  const [large, largeUnit, small, smallUnit] =
    ms < HOUR
      ? ([MINUTE, "min", SECOND, "s"] as const)
      : ms <= DAY
        ? ([HOUR, "h", MINUTE, "min"] as const)
        : ([DAY, "d", HOUR, "h"] as const);
  const rest = Math.floor((ms % large) / small);
  return `${Math.floor(ms / large)} ${largeUnit}${rest > 0 ? ` ${rest} ${smallUnit}` : ""}`;
}

/** Round times from `from` to `to`, with at most `maxSteps` steps across the range. `zone` is what local time is ahead of them. */
export function timeTicks(from: number, to: number, maxSteps: number, zone = 0): number[] {
  const step = TICK_STEPS.find((candidate) => (to - from) / candidate <= maxSteps) ?? to - from;
  const ticks: number[] = [];
  for (let tick = Math.ceil((from + zone) / step) * step - zone; tick <= to; tick += step) ticks.push(tick);
  return ticks;
}

export const zoneAt = (time: number): number => -new Date(time).getTimezoneOffset() * MINUTE;
