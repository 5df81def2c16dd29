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

/** The figures of a stretch, with the times that a plot needs. Without any known value, `min` is above `max`. */
export interface Measured {
  known_us: number;
  area: number;
  min: number;
  minAt: number;
  max: number;
  maxAt: number;
  /** The longest gap and the value that ended it, each NaN if there is none. */
  gapAt: number;
  gapEnd: number;
  afterGap: number;
}

export const nothingMeasured = (): Measured => ({
  known_us: 0,
  area: 0,
  min: Number.POSITIVE_INFINITY,
  minAt: Number.NaN,
  max: Number.NEGATIVE_INFINITY,
  maxAt: Number.NaN,
  gapAt: Number.NaN,
  gapEnd: Number.NaN,
  afterGap: Number.NaN,
});

/** Adds the stretch that follows. */
export function addMeasured(sum: Measured, more: Measured): void {
  sum.known_us += more.known_us;
  sum.area += more.area;
  if (more.min < sum.min) [sum.min, sum.minAt] = [more.min, more.minAt];
  if (more.max > sum.max) [sum.max, sum.maxAt] = [more.max, more.maxAt];
  if (Number.isNaN(more.gapAt)) return;
  const gapAt = more.gapAt === sum.gapEnd ? sum.gapAt : more.gapAt;
  if (more.gapEnd - gapAt <= sum.gapEnd - sum.gapAt) return;
  [sum.gapAt, sum.gapEnd, sum.afterGap] = [gapAt, more.gapEnd, more.afterGap];
}

/** What a plot needs of a series that is one pixel wide: its ends, its extremes and its longest gap. */
export function outlineOf(series: Series): Sample[] {
  let [lowest, highest, gap] = [0, 0, -1];
  let [min, max, longest] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, -1];
  for (let index = 0; index < series.length; index++) {
    const sample = series[index] as Sample;
    const value = sample[1];
    if (value === null) {
      const length = (series[index + 1] ?? sample)[0] - sample[0];
      if (length > longest) [gap, longest] = [index, length];
      continue;
    }
    if (value < min) [lowest, min] = [index, value];
    if (value > max) [highest, max] = [index, value];
  }
  const outline: Sample[] = [];
  for (let index = 0, kept = -1; index < series.length; index++) {
    const atGap = index === gap || index === gap + 1;
    if (index > 0 && index < series.length - 1 && index !== lowest && index !== highest && !atGap) continue;
    const sample = series[index] as Sample;
    outline.push(kept === index - 1 ? sample : [sample[0], sample[1], 1]);
    kept = index;
  }
  return outline;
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
