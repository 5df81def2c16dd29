import type { Column, PlotDetail, PlotTrace } from "@brickdeck/protocol";
import { indexFrom, type Series, usualStep } from "./series.ts";

/** A channel that says nothing for this many of its usual steps has a gap. */
const GAP_STEPS = 10;

export interface Window {
  from: number;
  to: number;
  columns: number;
}

/** Samples from `start` up to `end`; none for a gap. */
interface Point {
  at: number;
  start: number;
  end: number;
}

const known = (value: number | undefined): number | null =>
  Number.isFinite(value) ? (value as number) : null;

/** A sample beyond each edge lets the line run out of the picture. Columns lie on a fixed grid, so that they do not shimmer. */
function pointsOf({ at }: Series, { from, to, columns }: Window): Point[] {
  const width = (to - from) / columns;
  const gap = Math.max(GAP_STEPS * usualStep(at), 2 * width);
  const stop = Math.min(at.length, indexFrom(at, to) + 1);
  const points: Point[] = [];
  for (let start = Math.max(0, indexFrom(at, from) - 1); start < stop; ) {
    const place = at[start] as number;
    const end = Math.min(stop, Math.max(start + 1, indexFrom(at, (Math.floor(place / width) + 1) * width)));
    const before = at[start - 1] as number;
    if (points.length > 0 && place - before > gap)
      points.push({ at: before + gap / GAP_STEPS, start, end: start });
    points.push({ at: place, start, end });
    start = end;
  }
  return points;
}

function extreme(values: ArrayLike<number>, points: readonly Point[], sign: number): Column {
  return points.map(({ start, end }) => {
    let most = Number.NEGATIVE_INFINITY;
    for (let index = start; index < end; index++) {
      const value = sign * (values[index] as number);
      if (value > most) most = value;
    }
    return known(sign * most);
  });
}

function traceAt(series: Series, points: readonly Point[]): PlotTrace {
  return {
    channel: series.channel,
    at: points.map(({ at }) => at),
    low: extreme(series.raw, points, -1),
    high: extreme(series.raw, points, 1),
    touched: extreme(series.touched, points, 1),
    threshold: known(series.threshold[(points.at(-1)?.end ?? 0) - 1]),
  };
}

/** No peak and no touch is lost, however many samples a column holds. */
export const summarise = (series: Series, window: Window): PlotTrace =>
  traceAt(series, pointsOf(series, window));

export function summariseInDetail(series: Series, window: Window): PlotDetail {
  const points = pointsOf(series, window);
  const mean = (values: ArrayLike<number>): Column =>
    points.map(({ start, end }) => {
      let [sum, count] = [0, 0];
      for (let index = start; index < end; index++) {
        if (Number.isNaN(values[index])) continue;
        sum += values[index] as number;
        count++;
      }
      return known(Math.round((sum / count) * 100) / 100);
    });
  return {
    ...traceAt(series, points),
    smooth: mean(series.smooth),
    benchmark: mean(series.benchmark),
    thresholds: mean(series.threshold),
  };
}
