import type { Timers } from "./board.ts";

/** A firmware's free-running sampling grid. It sleeps until something could make a sample differ. */
export class Grid {
  private start: number;
  private cancel: (() => void) | undefined;

  constructor(
    private readonly timers: Timers,
    private period: number,
    private readonly sample: () => void,
  ) {
    this.start = timers.now();
  }

  restart(period: number): void {
    this.cancel?.();
    this.cancel = undefined;
    this.period = period;
    this.start = this.timers.now();
  }

  /** Samples at the next grid point; at once if the period is 0. */
  wake(): void {
    if (this.period === 0) this.sample();
    if (this.period === 0 || this.cancel) return;
    // The microsecond keeps a moment that is on the grid from being rounded to just before it.
    const elapsed = this.timers.now() - this.start;
    const next = (Math.floor((elapsed + 0.001) / this.period) + 1) * this.period;
    this.cancel = this.timers.after(next - elapsed, () => {
      this.cancel = undefined;
      this.sample();
    });
  }
}

/** A time in which a firmware looks away. */
export class HoldOff {
  running = false;

  constructor(
    private readonly timers: Timers,
    private readonly ended: () => void = () => {},
  ) {}

  start(ms: number): void {
    if (ms === 0) return;
    this.running = true;
    this.timers.after(ms, () => {
      this.running = false;
      this.ended();
    });
  }
}
