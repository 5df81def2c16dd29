const JUMP_MS = 1000;

type JumpListener = (from: number, to: number) => void;

let epochOffset = performance.timeOrigin;
const jumpListeners = new Set<JumpListener>();

const rounded = (ms: number): number => Math.round(ms * 1000) / 1000;

/**
 * Milliseconds since the epoch, with fractions. It follows the wall clock when that jumps ahead
 * (a Raspberry Pi learns the date from the network) but never runs backwards.
 */
export function now(): number {
  const wall = Date.now();
  const elapsed = performance.now();
  const time = rounded(epochOffset + elapsed);
  if (wall - time <= JUMP_MS) return time;
  epochOffset = wall - elapsed;
  for (const listener of jumpListeners) listener(time, wall);
  return wall;
}

export function onClockJump(listener: JumpListener): () => void {
  jumpListeners.add(listener);
  return () => void jumpListeners.delete(listener);
}

/** After a power cut the wall clock may be behind what is already recorded. */
export function startNoEarlierThan(time: number): void {
  epochOffset = Math.max(epochOffset, time - performance.now());
}
