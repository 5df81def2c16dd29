import type { Column, ReadingsPlot } from "@brickdeck/protocol";
import { formatDuration, formatPreciseClock } from "../plot/time-format.ts";
import { clockTicks, timeTicks } from "../plot/time-ticks.ts";

export type Axis = ReadingsPlot["axis"];
export interface Window {
  from: number;
  to: number;
}
export interface Tick {
  value: number;
  label: string;
}

const numbers = new Intl.NumberFormat("en", { maximumSignificantDigits: 8 });
export const formatValue = (value: number | null | undefined): string =>
  typeof value === "number" ? numbers.format(value) : "–";

/** At most about `most` multiples of 1, 2 or 5 times a power of ten. */
export function roundTicks(low: number, high: number, most: number, leastStep = 0): Tick[] {
  const wanted = Math.max((high - low) / most, leastStep);
  const power = 10 ** Math.floor(Math.log10(wanted));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= wanted) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, index) => {
    const value = (first + index) * step;
    return { value, label: formatValue(value) };
  });
}

/** `0:05`, `8:20:10`, `0:05.250`. */
function formatElapsed(time: number, precise: boolean): string {
  const ms = Math.round(Math.abs(time));
  const rest = new Date(ms).toISOString().slice(14, precise ? 23 : 19);
  const hours = Math.floor(ms / 3_600_000);
  return `${time < 0 ? "−" : ""}${hours > 0 ? `${hours}:${rest}` : rest.replace(/^0/, "")}`;
}

export function axisTicks(axis: Axis, { from, to }: Window, most: number): Tick[] {
  if (axis === "samples") return roundTicks(from, to, most, 1);
  if (axis === "clock") return clockTicks(from, to, most);
  const times = timeTicks(from, to, most);
  const step = (times[1] ?? to) - (times.length > 1 ? (times[0] as number) : from);
  return times.map((value) => ({
    value,
    label: formatElapsed(value, step < 1000 || value % 1000 !== 0),
  }));
}

export function formatPlace(axis: Axis, place: number): string {
  if (axis === "samples") return `Sample ${formatValue(Math.round(place))}`;
  return axis === "clock" ? formatPreciseClock(place) : formatElapsed(place, true);
}

export const formatSpan = (axis: Axis, span: number): string =>
  axis === "samples" ? `${formatValue(Math.round(span) + 1)} samples` : formatDuration(span);

/** The least and the greatest of the values, with a margin, and never without height. */
export function rangeOf(columns: readonly Column[]): [low: number, high: number] {
  let [low, high] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (const column of columns) {
    for (const value of column) {
      if (value === null) continue;
      if (value < low) low = value;
      if (value > high) high = value;
    }
  }
  if (low > high) return [0, 1];
  const margin = (high - low) * 0.1 || 1;
  return [low - margin, high + margin];
}

/** The index of the point nearest to `place`; -1 if none is within reach. */
export function nearestPoint(at: readonly number[], place: number, reach: number): number {
  const after = at.findIndex((each) => each >= place);
  const distance = (index: number): number => Math.abs((at[index] ?? Number.POSITIVE_INFINITY) - place);
  const index = after < 0 ? at.length - 1 : distance(after - 1) < distance(after) ? after - 1 : after;
  return distance(index) <= reach ? index : -1;
}
