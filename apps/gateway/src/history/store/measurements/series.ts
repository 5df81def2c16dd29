import { deflateRawSync, inflateRawSync } from "node:zlib";
import type { Sample } from "@brickdeck/protocol";

/** The samples of one measurement in time order. Times are microseconds here. */
export type Series = readonly Sample[];

export interface Figures {
  min: number | null;
  max: number | null;
  /** The sum of each value times how long it held. */
  area: number;
  known_us: number;
}

export const NO_FIGURES: Figures = { min: null, max: null, area: 0, known_us: 0 };

export function sumOf(a: Figures, b: Figures): Figures {
  if (a.min === null || a.max === null) return b;
  return {
    min: Math.min(a.min, b.min ?? a.min),
    max: Math.max(a.max, b.max ?? a.max),
    area: a.area + b.area,
    known_us: a.known_us + b.known_us,
  };
}

/** Of the values in force from `from` to `to`. The series must start no later than `from`. */
export function figuresOf(series: Series, from: number, to: number): Figures {
  return series.reduce((figures, [time, value], index) => {
    const next = series[index + 1]?.[0] ?? Number.POSITIVE_INFINITY;
    if (value === null || time > to || (next <= from && time < from)) return figures;
    const held = Math.min(next, to) - Math.max(time, from);
    return sumOf(figures, { min: value, max: value, area: value * held, known_us: held });
  }, NO_FIGURES);
}

/** What a plot needs of a series that is one pixel wide: its ends, its extremes and its longest gap. */
export function outlineOf(series: Series): Sample[] {
  let [lowest, highest, gap] = [0, 0, -1];
  let [min, max, longest] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, -1];
  series.forEach(([time, value], index) => {
    if (value === null) {
      const length = (series[index + 1]?.[0] ?? time) - time;
      if (length > longest) [gap, longest] = [index, length];
      return;
    }
    if (value < min) [lowest, min] = [index, value];
    if (value > max) [highest, max] = [index, value];
  });
  const kept = new Set([0, lowest, highest, gap, gap + 1, series.length - 1]);
  return series.flatMap((sample, index): Sample[] =>
    !kept.has(index) ? [] : index === 0 || kept.has(index - 1) ? [sample] : [[sample[0], sample[1], 1]],
  );
}

export const shifted = (series: Series, by: number): Sample[] =>
  series.map(([time, value, skipped]) => (skipped ? [time + by, value, 1] : [time + by, value]));

/** Deflated JSON of two lists: the time from each sample to the next, starting at 0, and the values. */
export function pack(series: Series): Uint8Array {
  const steps = series.map(([time], index) => time - (series[index - 1]?.[0] ?? 0));
  return deflateRawSync(JSON.stringify([steps, series.map(([, value]) => value)]));
}

export function unpack(packed: Uint8Array, began: number): Sample[] {
  const [steps, values] = JSON.parse(inflateRawSync(packed).toString()) as [number[], Sample[1][]];
  let time = began;
  return steps.map((step, index) => {
    time += step;
    return [time, values[index] ?? null];
  });
}
