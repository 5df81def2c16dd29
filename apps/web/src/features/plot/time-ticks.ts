import { type TimeInterval, timeDay, timeMonday, timeMonth, timeYear } from "d3-time";
import {
  DAY,
  formatClock,
  formatDay,
  formatMinute,
  formatMonth,
  formatPreciseClock,
  formatYear,
  HOUR,
  MINUTE,
  SECOND,
  YEAR,
  zoneAt,
} from "./time-format.ts";

export interface Tick {
  value: number;
  label: string;
}

const STEPS = [
  ...[1, 2, 5, 10, 20, 50, 100, 200, 500],
  ...[1, 2, 5, 10, 15, 30].map((seconds) => seconds * SECOND),
  ...[1, 2, 3, 5, 10, 15, 30].map((minutes) => minutes * MINUTE),
  ...[1, 2, 3, 6, 12].map((hours) => hours * HOUR),
  ...[1, 2, 5, 10].map((days) => days * DAY),
];

type CalendarStep = [aboutMs: number, interval: TimeInterval | null, format: (time: number) => string];

const CALENDAR_STEPS: CalendarStep[] = [
  ...[1, 2, 3].map(
    (days): CalendarStep => [
      days * DAY,
      timeDay.filter((day) => timeDay.count(new Date(0), day) % days === 0),
      formatDay,
    ],
  ),
  [7 * DAY, timeMonday, formatDay],
  [15 * DAY, timeDay.filter((day) => [1, 15].includes(day.getDate())), formatDay],
  ...[1, 2, 3, 6].map((months): CalendarStep => [(months * YEAR) / 12, timeMonth.every(months), formatMonth]),
  ...[1, 2, 5, 10, 20, 50].map((years): CalendarStep => [years * YEAR, timeYear.every(years), formatYear]),
];

/** Every time zone is a whole number of these from UTC. */
const QUARTER = 15 * MINUTE;

const stepFor = (span: number, maxSteps: number): number =>
  STEPS.find((step) => span / step <= maxSteps) ?? Math.ceil(span / maxSteps / DAY) * DAY;

function multiples(from: number, to: number, step: number): number[] {
  const ticks: number[] = [];
  for (let tick = Math.ceil(from / step) * step; tick <= to; tick += step) ticks.push(tick);
  return ticks;
}

/** Round lengths of time from `from` to `to`, with at most `maxSteps` steps across the range. */
export const timeTicks = (from: number, to: number, maxSteps: number): number[] =>
  multiples(from, to, stepFor(to - from, maxSteps));

/** Like `timeTicks`, but round on the wall clock, whose days do not all have 24 hours. */
export function clockTicks(from: number, to: number, maxSteps: number): Tick[] {
  const step = stepFor(to - from, maxSteps);
  if (step < MINUTE) {
    const format = step < SECOND ? formatPreciseClock : formatClock;
    return multiples(from, to, step).map((value) => ({ value, label: format(value) }));
  }
  if (step < DAY)
    return multiples(from, to, step < QUARTER ? MINUTE : QUARTER).flatMap((value) => {
      // Where summer time begins at midnight, the day starts at 01:00.
      if (timeDay(new Date(value)).getTime() === value) return { value, label: formatDay(value) };
      return (value + zoneAt(value)) % step === 0 ? { value, label: formatMinute(value) } : [];
    });
  const [, interval, format = formatYear] = CALENDAR_STEPS.find(([ms]) => (to - from) / ms <= maxSteps) ?? [];
  return (interval ?? timeYear)
    .range(new Date(from), new Date(to + 1))
    .map((date) => ({ value: date.getTime(), label: format(date.getTime()) }));
}
