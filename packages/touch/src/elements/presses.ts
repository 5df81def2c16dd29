import type { Clock } from "@brickdeck/protocol";

export const LONG_PRESS_MS = 1000;
/** From the end of the first press to the start of the second. */
const DOUBLE_PRESS_MS = 400;

export type Press = "short" | "long" | "double";

export interface PressOptions {
  longMs: number;
  /** Without it, a short press is told as it ends, and there are no double ones. */
  awaitsSecond(): boolean;
}

/** Tells short, long and double presses of one button apart. Each press is a part of exactly one of them. */
export class Presses {
  private state: "idle" | "down" | "between" | "told" = "idle";
  private cancelTimer: (() => void) | undefined;

  constructor(
    private readonly clock: Clock,
    private readonly options: PressOptions,
    private readonly tell: (press: Press) => void,
  ) {}

  down(): void {
    if (this.state === "between") this.finish("double", "told");
    else this.await("down", this.options.longMs, () => this.finish("long", "told"));
  }

  up(): void {
    if (this.state !== "down") this.forget();
    else if (!this.options.awaitsSecond()) this.finish("short", "idle");
    else this.await("between", DOUBLE_PRESS_MS, () => this.finish("short", "idle"));
  }

  /** The button has gone out of view, so what has begun leads to nothing. */
  forget(): void {
    this.cancelTimer?.();
    this.state = "idle";
  }

  private await(state: Presses["state"], ms: number, task: () => void): void {
    this.cancelTimer?.();
    this.state = state;
    this.cancelTimer = this.clock.after(ms, task);
  }

  private finish(press: Press, state: Presses["state"]): void {
    this.cancelTimer?.();
    this.state = state;
    this.tell(press);
  }
}
