import { lastIndexWhere, lastOf, type PulsePeriod } from "@brickdeck/protocol";
import type { Quantity } from "./quantity.ts";

export type Tone = "input" | "output" | "proximity" | "danger";

export interface Lane {
  /** The signal that it shows. */
  id: string;
  label: string;
  tone: Tone;
  /** What a pulse is called: "touched", "high", "open". */
  onWord: string;
  /** Makes it a curve with a scale. */
  quantity?: Quantity;
  /** Makes it bars with a scale. */
  bars?: Bars;
}

export interface Bars {
  per: "hour" | "day";
  /** What a bar's height stands for. */
  figure: "count" | "on_ms";
  /** In time order. */
  periods: readonly PulsePeriod[];
  /** A period that ends after this is not over. */
  loadedAt: number;
}

/** A stretch of time, laid over `width` pixel columns. */
export interface View {
  from: number;
  to: number;
  width: number;
}

export const LANE_HEIGHT = 28;
export const CURVE_HEIGHT = 140;
export const BARS_HEIGHT = 96;

/** Where each lane starts, in pixels, and last where they all end. */
export function topsOf(lanes: readonly Pick<Lane, "quantity" | "bars">[]): number[] {
  const tops = [0];
  for (const { quantity, bars } of lanes)
    tops.push((lastOf(tops) ?? 0) + (quantity ? CURVE_HEIGHT : bars ? BARS_HEIGHT : LANE_HEIGHT));
  return tops;
}

export const rowAt = (tops: readonly number[], y: number): number => lastIndexWhere(tops, (top) => top <= y);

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

/** A label that is too long for one line takes two, broken between words where that loses nothing. */
export function labelLines(label: string, letters: number): string[] {
  if (label.length <= letters) return [label];
  const spaces = [...label.slice(0, letters + 1).matchAll(/ /g)].map(({ index }) => index);
  const space = spaces.find((index) => label.length - index - 1 <= letters) ?? lastOf(spaces);
  const end = space ?? letters;
  return [label.slice(0, end), shortLabel(label.slice(end).trimStart(), letters)];
}

/** Cuts out the middle, because the start names the device and the end tells its lanes apart. */
function shortLabel(label: string, letters: number): string {
  if (label.length <= letters) return label;
  const head = Math.floor(letters / 2);
  return `${label.slice(0, head)}…${label.slice(label.length - (letters - head - 1))}`;
}
