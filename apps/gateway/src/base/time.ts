const JUMP_MS = 1000;
let epochOffset = performance.timeOrigin;

/**
 * Milliseconds since the epoch, with fractions. It follows the wall clock when that jumps ahead
 * (a Raspberry Pi learns the date from the network) but never runs backwards.
 */
export function now(): number {
  const elapsed = performance.now();
  const wallOffset = Date.now() - elapsed;
  if (wallOffset - epochOffset > JUMP_MS) epochOffset = wallOffset;
  return Math.round((epochOffset + elapsed) * 1000) / 1000;
}
