import type { DeviceFaults } from "@brickdeck/protocol";
import { seededRandom } from "../parts/random.ts";
import type { Timeline } from "./timeline.ts";

export type CableFaults = Omit<DeviceFaults, "unplugged" | "firmware">;

/** The way from one device to brickd, and what can go wrong on it. Packets are lost or late, but never overtake. */
export class Cable {
  readonly faults: CableFaults = {
    loose: false,
    silent: false,
    delay_ms: 0,
    drop_percent: 0,
    bounce_ms: 0,
    square_wave_hz: 0,
    noise: 0,
    pad_percent: 100,
  };
  private readonly random: () => number;
  private late = 0;
  private busyUntil = 0;
  private plugging = 0;

  constructor(
    private readonly timeline: Timeline,
    seed: number,
  ) {
    this.random = seededRandom(seed);
  }

  carry(deliver: () => void): void {
    const { silent, delay_ms, drop_percent } = this.faults;
    if (silent || (drop_percent > 0 && this.random() * 100 < drop_percent)) return;
    if (delay_ms === 0 && this.late === 0) {
      deliver();
      return;
    }
    const { plugging, timeline } = this;
    this.busyUntil = Math.max(this.busyUntil, timeline.now() + delay_ms);
    this.late++;
    timeline.after(this.busyUntil - timeline.now(), () => {
      if (plugging !== this.plugging) return;
      this.late--;
      deliver();
    });
  }

  /** What is under way is lost. */
  pull(): void {
    this.plugging++;
    this.late = this.busyUntil = 0;
  }
}
