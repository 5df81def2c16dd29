/** What a source keeps: this many samples of all channels together, in at most this many rows. */
export const MAX_KEPT_SAMPLES = 400_000;
export const MAX_KEPT_ROWS = 100_000;
export const MAX_PLOT_COLUMNS = 2000;
/** A touch should be this many times the noise, and below the second it cannot be relied on. */
export const GOOD_RATIO = 5;
export const MARGINAL_RATIO = 2.5;

export type Verdict = "good" | "marginal" | "poor" | "untouched" | "too_short";

/** How well one pad tells a finger from its noise. Sizes are in the board's own counts. */
export interface PadQuality {
  channel: string;
  verdict: Verdict;
  /** From peak to peak, at rest. */
  noise: number | null;
  touch: number | null;
  /** Null without a touch, and without noise. */
  ratio: number | null;
  touches: number;
  /** How many of the touches the present settings did not report. */
  missed: number;
  /** The touch as a share of the resting level. */
  sensitivity: number | null;
  /** The channels that move when this one is touched, each by its share of the touch; the largest first. */
  neighbours: { channel: string; share: number }[];
}

/** Null stands where there is no sample. */
export type Column = (number | null)[];

/** One channel over a window, as points that each stand for one sample or for several. */
export interface PlotTrace {
  channel: string;
  at: number[];
  /** The least and the greatest raw value. */
  low: Column;
  high: Column;
  /** 1 if it was touched in any of the samples. */
  touched: Column;
  /** The threshold at the last sample. */
  threshold: number | null;
}

export interface PlotDetail extends PlotTrace {
  smooth: Column;
  benchmark: Column;
  thresholds: Column;
}

export interface ReadingsPlot {
  /** What places are: milliseconds since 1970, milliseconds from the board's own zero, or a count of samples. */
  axis: "clock" | "elapsed" | "samples";
  /** The places of all that is kept. */
  first: number;
  last: number;
  /** The usual distance between two samples. */
  step: number;
  /** True while rows come with the present time. */
  streaming: boolean;
  /** True if older samples have made way. */
  trimmed: boolean;
  from: number;
  to: number;
  traces: PlotTrace[];
  detail: PlotDetail | null;
  quality: PadQuality[];
}

const LEAST_STEPS = 10;

/** The nearest window that lies on what is kept. Without a span it is all of that, and without `to` it ends with it. */
export function fitWindow(
  { first, last, step }: Pick<ReadingsPlot, "first" | "last" | "step">,
  span = last - first,
  to = last,
): { from: number; to: number } {
  const width = Math.max(Math.min(span, last - first), LEAST_STEPS * step);
  const end = Math.max(Math.min(to, last), first + width);
  return { from: end - width, to: end };
}
