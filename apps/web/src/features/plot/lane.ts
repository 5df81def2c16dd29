import type { Quantity } from "./quantity.ts";

export type Tone = "input" | "output" | "proximity";

export interface Lane {
  /** The signal that it shows. */
  id: string;
  label: string;
  tone: Tone;
  /** What a 1 is called: "touched", "high". */
  onWord: string;
  /** Makes it a curve with a scale. */
  quantity?: Quantity;
}

/** A stretch of time, laid over `width` pixel columns. */
export interface View {
  from: number;
  to: number;
  width: number;
}

export const LANE_HEIGHT = 28;
export const CURVE_HEIGHT = 140;

/** Where each lane starts, in pixels, and last where they all end. */
export function topsOf(lanes: readonly Pick<Lane, "quantity">[]): number[] {
  const tops = [0];
  for (const { quantity } of lanes) tops.push((tops.at(-1) ?? 0) + (quantity ? CURVE_HEIGHT : LANE_HEIGHT));
  return tops;
}

export const rowAt = (tops: readonly number[], y: number): number => tops.findLastIndex((top) => top <= y);

export function msPerColumn({ from, to, width }: View): number {
  return (to - from) / width;
}

export function columnOf(view: View, time: number): number {
  return (time - view.from) / msPerColumn(view);
}

/** Columns keep to a fixed grid in time, so that a pulse does not shimmer as it scrolls. */
export function viewEndingAt(end: number, spanMs: number, width: number): View {
  const step = spanMs / width;
  const to = (Math.floor(end / step) + 1) * step;
  return { from: to - spanMs, to, width };
}

/** Cuts out the middle, because the start names the device and the end tells its lanes apart. */
export function shortLabel(label: string, letters: number): string {
  if (label.length <= letters) return label;
  const head = Math.floor(letters / 2);
  return `${label.slice(0, head)}…${label.slice(label.length - (letters - head - 1))}`;
}
