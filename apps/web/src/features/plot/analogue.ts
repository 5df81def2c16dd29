import { LANE_HEIGHT, msPerColumn, type View } from "./lane.ts";
import type { Trace } from "./trace.ts";

const PADDING = 4;

/** A quantity as a step line, scaled to what is in view. Each column shows the first and last value in it. */
export function drawAnalogue(pen: CanvasRenderingContext2D, trace: Trace, view: View, top: number): void {
  const valueBefore = (column: number): number =>
    trace.valueAt(trace.indexBefore(view.from + column * msPerColumn(view))) ?? Number.NaN;
  const values = Array.from({ length: view.width + 1 }, (_, column) => valueBefore(column));
  const known = values.filter(Number.isFinite);
  const [least, most] = [Math.min(...known), Math.max(...known)];
  const rowOf = (value: number): number =>
    top +
    LANE_HEIGHT -
    PADDING -
    Math.round(((value - least) / (most - least || 1)) * (LANE_HEIGHT - 2 * PADDING));
  let last = Number.NaN;
  values.forEach((value, column) => {
    // A stretch that a summary has left out goes on at the last value.
    const row = value === Number.POSITIVE_INFINITY ? last : rowOf(value);
    const from = Number.isNaN(last) ? row : last;
    pen.fillRect(column - 1, Math.min(row, from), 1, Math.abs(row - from) + 1.5);
    last = row;
  });
}
