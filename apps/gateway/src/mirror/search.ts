import type { Timing } from "../base/timing.ts";
import type { DeviceWire } from "./wire.ts";

/** Asks now and then for a device that may come back without a word. */
export class Search {
  private timer: NodeJS.Timeout | undefined;
  private asking = false;
  private misses = 0;

  constructor(
    private readonly wire: DeviceWire,
    private readonly timing: Timing,
    private readonly found: () => void,
  ) {}

  start(): void {
    const { longestRetry, longestSearch } = this.timing;
    // A 2.0 Bricklet announces itself when its cable is back, and each question costs its neighbours a second.
    this.askAfter(
      this.wire.canBlockBrick ? Math.min(longestRetry * 2 ** this.misses, longestSearch) : longestRetry,
    );
  }

  /** There is reason to think that the device is back. */
  hurry(): void {
    if (!this.timer) return;
    this.misses = 0;
    if (!this.asking) this.askAfter(0);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.asking = false;
  }

  /** The device is back, so the next search starts without its waits. */
  end(): void {
    this.stop();
    this.misses = 0;
  }

  private askAfter(ms: number): void {
    this.stop();
    const timer = setTimeout(async () => {
      const wanted = (): boolean => this.timer === timer;
      this.asking = true;
      const answered = await this.wire.askIfThere(wanted);
      if (!wanted()) return;
      if (answered) return this.found();
      this.misses++;
      this.start();
    }, ms);
    this.timer = timer;
  }
}
