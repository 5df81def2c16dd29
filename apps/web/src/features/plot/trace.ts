import type { Level, Sample, SignalValue } from "@brickdeck/protocol";

/** About 2 MB a lane. When it is full, the oldest quarter goes. */
export const TRACE_CAPACITY = 131_072;
const FIRST_CAPACITY = 64;
const UNKNOWN = Number.NaN;
/** The level of a stretch whose changes a summary has left out. */
export const BUSY = Number.POSITIVE_INFINITY;

/** The levels of one signal in time order. Each sample differs from the one before it. */
export class Trace {
  private times = new Float64Array(FIRST_CAPACITY);
  private levels = new Float64Array(FIRST_CAPACITY);
  private count = 0;

  /** Of a `measured` value, 0 is one like any other, and a summary keeps enough to draw it. */
  constructor(
    private readonly capacity: number = TRACE_CAPACITY,
    readonly measured = false,
    /** The level that its pulses have. */
    readonly activeLevel: Level = 1,
  ) {}

  get length(): number {
    return this.count;
  }

  /** Before the first sample and after the last, time has no end. */
  timeAt(index: number): number {
    if (index < 0) return Number.NEGATIVE_INFINITY;
    return index < this.count ? (this.times[index] as number) : Number.POSITIVE_INFINITY;
  }

  valueAt(index: number): SignalValue {
    const level = index >= 0 && index < this.count ? (this.levels[index] as number) : UNKNOWN;
    return Number.isNaN(level) ? null : level;
  }

  /** Whether a pulse lies here. Each value of a quantity is one, and so is a busy stretch. */
  isPulse(index: number): boolean {
    const value = this.valueAt(index);
    return value !== null && (this.measured || value !== 1 - this.activeLevel);
  }

  /** Whether the level was seen to change here. Coming from null or going to it is not an edge. */
  isEdge(index: number): boolean {
    return this.valueAt(index) !== null && this.valueAt(index - 1) !== null;
  }

  /** The last sample earlier than `time`, or -1. */
  indexBefore(time: number): number {
    let low = 0;
    let high = this.count;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.times[middle] as number) < time) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }

  append(time: number, value: SignalValue): void {
    if (value === this.valueAt(this.count - 1)) return;
    if (this.count === this.times.length || this.count === this.capacity) this.makeRoom();
    this.times[this.count] = Math.max(time, this.timeAt(this.count - 1));
    this.levels[this.count++] = value ?? UNKNOWN;
  }

  /** Forgets all that it held. */
  replace(samples: readonly Sample[]): void {
    this.count = 0;
    for (const [time, value, skipped] of samples) {
      if (skipped && !this.measured) this.append(this.timeAt(this.count - 1), BUSY);
      this.append(time, value);
    }
  }

  /** Takes `samples` as the truth from the first of them on. */
  replaceTail(samples: readonly Sample[]): void {
    if (samples[0]) this.count = this.indexBefore(samples[0][0]) + 1;
    for (const [time, value] of samples) this.append(time, value);
  }

  private makeRoom(): void {
    if (this.count < this.capacity) {
      const { times, levels } = this;
      this.times = new Float64Array(this.count * 2);
      this.levels = new Float64Array(this.count * 2);
      this.times.set(times);
      this.levels.set(levels);
      return;
    }
    const dropped = Math.ceil(this.count / 4);
    this.times.copyWithin(0, dropped);
    this.levels.copyWithin(0, dropped);
    this.count -= dropped;
  }
}
