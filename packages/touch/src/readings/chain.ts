import type { Direction, ReadingSample, SourceSettings } from "@brickdeck/protocol";
import { DIVIDER } from "../elements/slider.ts";

const SETTLING_SAMPLES = 5;
/** The benchmark follows only within this share of the threshold, so that it does not climb after a finger. */
const NOISE_BAND = 2 / 8;

export type ChainSettings = Pick<SourceSettings, "sensitivity" | "smooth" | "benchmark" | "debounce"> & {
  direction: Direction;
};

const filtered = (before: number, input: number, k: number): number => (input + (k - 1) * before) / k;
const rounded = (value: number): number => Math.round(value * 100) / 100;

/** From one channel's raw readings to touched or not, a sample at a time, after Espressif's Touch Element library. */
export class Chain {
  private samples = 0;
  private smooth = 0;
  private benchmark = 0;
  private threshold: number | undefined;
  private touched = false;
  private contrary = 0;

  constructor(readonly settings: ChainSettings) {}

  step(raw: number): ReadingSample {
    const { settings } = this;
    const sign = settings.direction === "rises" ? 1 : -1;
    this.smooth = this.samples++ === 0 ? raw : filtered(this.smooth, raw, settings.smooth);
    if (this.threshold === undefined) this.settle();
    else this.judge(sign * (this.smooth - this.benchmark), this.threshold);
    const { threshold } = this;
    return {
      raw,
      smooth: rounded(this.smooth),
      benchmark: rounded(this.benchmark),
      threshold: threshold === undefined ? null : rounded(this.benchmark + sign * threshold),
      touched: threshold === undefined ? null : this.touched ? 1 : 0,
    };
  }

  // The threshold is set once, and does not follow drift.
  private settle(): void {
    this.benchmark = this.smooth;
    if (this.samples < SETTLING_SAMPLES) return;
    const threshold = Math.abs(this.smooth) * this.settings.sensitivity * DIVIDER;
    this.threshold = Math.trunc(threshold) || threshold;
  }

  private judge(rise: number, threshold: number): void {
    this.contrary = rise > threshold === this.touched ? 0 : this.contrary + 1;
    if (this.contrary > this.settings.debounce) {
      this.touched = !this.touched;
      this.contrary = 0;
    }
    // It also follows any move away from a touch, which frees a pad that was held at the start.
    if (!this.touched && rise <= threshold * NOISE_BAND)
      this.benchmark = filtered(this.benchmark, this.smooth, this.settings.benchmark);
  }
}
