import { onTestFinished } from "vitest";

const TICK_MS = 5;
/** Timers are this late on an idle machine too. */
const SLACK_MS = 1;
const KEPT_TICKS = 10_000;

/** Returns a function that tells for how long, between two moments, this process was too late for its timers. */
export function watchLostTime() {
  let gaps: { from: number; to: number }[] = [];
  let tickedAt = performance.now();
  function tick() {
    const [from, to] = [tickedAt + TICK_MS + SLACK_MS, performance.now()];
    if (to > from && gaps.push({ from, to }) > 2 * KEPT_TICKS) gaps = gaps.slice(-KEPT_TICKS);
    tickedAt = to;
  }
  const timer = setInterval(tick, TICK_MS);
  onTestFinished(() => clearInterval(timer));
  return (from: number, to: number) =>
    gaps.reduce((sum, gap) => sum + Math.max(0, Math.min(to, gap.to) - Math.max(from, gap.from)), 0);
}
