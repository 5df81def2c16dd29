/** One channel's samples in order, a column for each quantity. NaN stands for a missing value. */
export interface Series {
  channel: string;
  /** Each sample's place on the axis that all channels of a source share. It never falls. */
  at: ArrayLike<number>;
  raw: ArrayLike<number>;
  smooth: ArrayLike<number>;
  benchmark: ArrayLike<number>;
  threshold: ArrayLike<number>;
  touched: ArrayLike<number>;
}

/** The index of the first sample at or after `place`. */
export function indexFrom(at: ArrayLike<number>, place: number): number {
  let [low, high] = [0, at.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((at[middle] as number) < place) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** NaN if there is no number among the values. */
export function quantile(values: readonly number[], share: number): number {
  const sorted = Float64Array.from(values.filter(Number.isFinite)).sort();
  return sorted[Math.floor((sorted.length - 1) * share)] ?? Number.NaN;
}

export const median = (values: readonly number[]): number => quantile(values, 0.5);

/** At most `most` of the values from `start` up to `end`, evenly spread. It bounds the cost of a quantile. */
export function spread(start: number, end: number, most: number, value: (index: number) => number): number[] {
  const values: number[] = [];
  const stride = Math.max(1, (end - start) / most);
  for (let index = start; index < end; index += stride) values.push(value(Math.floor(index)));
  return values;
}

/** The usual distance between samples; NaN with fewer than two. */
export function usualStep(at: ArrayLike<number>): number {
  const steps = spread(1, at.length, 200, (index) => (at[index] as number) - (at[index - 1] as number));
  return quantile(
    steps.filter((step) => step > 0),
    0.75,
  );
}
