import type { Sample } from "@brickdeck/protocol";
import type { SignalBus } from "./bus.ts";

const KEPT_PER_SIGNAL = 5000;

/** The latest changes of each signal, so that a reloaded page gets its plot back. */
export class RecentChanges {
  private readonly samples = new Map<string, Sample[]>();

  constructor(bus: SignalBus) {
    bus.on("changes", (changes) => {
      for (const [id, value, time] of changes) {
        const samples = this.samples.get(id) ?? [];
        this.samples.set(id, samples);
        // Trimmed in large steps, because every trim moves the whole array.
        if (samples.push([time, value]) >= 2 * KEPT_PER_SIGNAL) samples.splice(0, KEPT_PER_SIGNAL);
      }
    });
    bus.on("removed", (ids) => {
      for (const id of ids) this.samples.delete(id);
    });
  }

  /** The value in force at `from`, then every change up to `to`. */
  between(id: string, from: number, to: number): Sample[] {
    const samples = this.samples.get(id) ?? [];
    const inForce = samples.findLast(([time]) => time <= from)?.[1] ?? null;
    return [[from, inForce], ...samples.filter(([time]) => time > from && time <= to)];
  }
}
