/** Calls `step` with the number of steps that are due, so that a late timer loses none. Returns the way to stop. */
export function atRate(perSecond: number, step: (due: number) => void): () => void {
  const start = performance.now();
  let taken = 0;
  const timer = setInterval(() => {
    const due = Math.floor(((performance.now() - start) * perSecond) / 1000) - taken;
    taken += due;
    if (due > 0) step(due);
  }, 1);
  return () => clearInterval(timer);
}
