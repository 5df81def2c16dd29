/** `[0, 1, ..., count - 1]` */
export function indices(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

export function hasBit(mask: number, bit: number): boolean {
  return ((mask >> bit) & 1) === 1;
}

export function withBit(mask: number, bit: number, on: boolean): number {
  return on ? mask | (1 << bit) : mask & ~(1 << bit);
}

/** Element i becomes bit i. */
export function toMask(flags: readonly boolean[]): number {
  return flags.reduce((mask, on, bit) => withBit(mask, bit, on), 0);
}

export function toFlags(mask: number, count: number): boolean[] {
  return indices(count).map((bit) => hasBit(mask, bit));
}
