import type { Timers } from "./board.ts";
import { Monoflops } from "./monoflops.ts";

/** An output channel of a 2.0 model. */
export class OutputV2 {
  level = false;
  private readonly timer: Monoflops;

  constructor(
    timers: Timers,
    private readonly monoflopDone: (level: boolean) => void,
  ) {
    this.timer = new Monoflops(timers, () => this.flip());
  }

  set(level: boolean): void {
    this.timer.abort(0);
    this.level = level;
  }

  /** Unlike on the original models, a time of 0 flips at once. */
  startMonoflop(level: boolean, time: number): void {
    this.level = level;
    this.timer.start(0, time);
    if (time === 0) this.flip();
  }

  monoflop(): { value: boolean; time: number; time_remaining: number } {
    return { value: this.level, ...this.timer.read(0) };
  }

  private flip(): void {
    this.level = !this.level;
    this.monoflopDone(this.level);
  }
}
