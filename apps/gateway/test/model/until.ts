import { setTimeout as pause } from "node:timers/promises";

/** With the model's short timeouts, a starved process can need many tries to read every device. */
export const PATIENCE_MS = 90_000;

/** Like `expect.poll`, which builds an error for each try and so would use much of a long run's CPU. */
export async function until(condition: () => unknown, complaint: () => string, everyMs = 10) {
  const latest = performance.now() + PATIENCE_MS;
  while (!(await condition())) {
    if (performance.now() > latest) throw new Error(complaint());
    await pause(everyMs);
  }
}
