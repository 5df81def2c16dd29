/** Time as the simulator and other pure logic see it, so that tests can replace it. */
export interface Clock {
  /** Milliseconds; never runs backwards. */
  now(): number;
  /** Milliseconds since 1970. Unlike `now`, it runs on while the machine sleeps, and may step either way. */
  wall?(): number;
  /** Runs `task` once after `delayMs`, and returns a function that cancels it. */
  after(delayMs: number, task: () => void): () => void;
}

const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

export const realClock: Clock = {
  now: () => performance.now(),
  wall: () => Date.now(),
  after(delayMs, task) {
    let timer: ReturnType<typeof setTimeout>;
    // A monoflop can run for 49 days, twice as long as setTimeout can wait.
    const wait = (left: number): void => {
      const step = Math.min(left, LONGEST_TIMEOUT_MS);
      timer = setTimeout(left > step ? () => wait(left - step) : task, step);
    };
    wait(delayMs);
    return () => clearTimeout(timer);
  },
};

/** A clock that moves only when told to. */
export class ManualClock implements Clock {
  private time = 0;
  private readonly timers = new Set<{ due: number; task: () => void }>();

  now(): number {
    return this.time;
  }

  after(delayMs: number, task: () => void): () => void {
    const timer = { due: this.time + Math.max(0, delayMs), task };
    this.timers.add(timer);
    return () => void this.timers.delete(timer);
  }

  /** Moves time forward, running each timer at its own moment. */
  advance(ms: number): void {
    const end = this.time + ms;
    for (;;) {
      const next = [...this.timers].filter(({ due }) => due <= end).sort((a, b) => a.due - b.due)[0];
      if (!next) break;
      this.timers.delete(next);
      this.time = next.due;
      next.task();
    }
    this.time = end;
  }
}
