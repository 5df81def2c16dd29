import { BrickdeckError, type Level } from "@brickdeck/protocol";
import { TICK_MS } from "../parts/timing.ts";
import type { Timeline } from "./timeline.ts";

const MAX_QUEUED = 200_000;

/** What the world does to a device's inputs. A firmware looks once a millisecond, so each step lasts at least that. */
export class PlayedInputs {
  private readonly levels = new Map<string, Level | null>();
  private readonly targets = new Map<string, Level | null>();
  private queue: [key: string, level: Level | null][] = [];
  private next = 0;
  private resting = true;

  constructor(
    private readonly timeline: Timeline,
    private readonly changed: (key: string) => void,
  ) {}

  get(key: string): Level | null {
    return this.levels.get(key) ?? null;
  }

  /** A bouncing contact goes back and forth every tick before it settles. */
  play(key: string, level: Level | null, bounceMs: number): void {
    if (this.queue.length - this.next >= MAX_QUEUED) {
      throw new BrickdeckError(
        "too_many",
        `${MAX_QUEUED} steps already wait. A device takes one a millisecond: play more slowly.`,
      );
    }
    const before = this.targets.get(key) ?? null;
    this.targets.set(key, level);
    for (let ms = 0; ms < bounceMs; ms += 2 * TICK_MS) this.queue.push([key, level], [key, before]);
    this.queue.push([key, level]);
    if (this.resting) this.step();
  }

  private step(): void {
    const step = this.queue[this.next++];
    this.resting = step === undefined;
    if (!step || this.next >= MAX_QUEUED) {
      this.queue = this.queue.slice(this.next);
      this.next = 0;
    }
    if (!step) return;
    this.levels.set(...step);
    this.changed(step[0]);
    this.timeline.after(TICK_MS, () => this.step());
  }
}
