import { type Change, Emitter, realClock, type Signals, type SignalValue } from "@brickdeck/protocol";
import type { Stalls } from "../base/stalls.ts";
import { now } from "../base/time.ts";
import { DEFAULT_TIMING } from "../base/timing.ts";

/** Long enough for the polls that fell due during the freeze to be answered. */
const THAW_MS = 400;
const LONGEST_THAW_MS = 2000;

/**
 * The present value of every signal, and its changes in order. What piled up while the gateway was frozen
 * has no known time, so all signals are null from the start of a freeze until that has been read.
 */
export class SignalBus extends Emitter<{
  changes: [changes: Change[]];
  removed: [ids: readonly string[]];
  rewound: [];
}> {
  changeCount = 0;
  private readonly values = new Map<string, SignalValue>();
  private unsent: Change[] = [];
  private latest = 0;
  private thawing: NodeJS.Timeout | undefined;

  constructor(
    private readonly stalls?: Stalls,
    freezeMs = DEFAULT_TIMING.freeze,
  ) {
    super();
    stalls?.on("stalled", (ms, since) => ms >= freezeMs && this.freeze(since));
  }

  has(id: string): boolean {
    return this.values.has(id);
  }

  get(id: string): SignalValue {
    return this.thawing ? null : (this.values.get(id) ?? null);
  }

  all(): Signals {
    return Object.fromEntries([...this.values.keys()].map((id) => [id, this.get(id)]));
  }

  /** Makes a signal known, with no value yet. */
  declare(id: string): void {
    if (!this.values.has(id)) this.values.set(id, null);
  }

  remove(ids: readonly string[]): void {
    this.flush();
    for (const id of ids) this.values.delete(id);
    this.emit("removed", ids);
  }

  /**
   * All that one read from a socket brings leaves as one batch, straight after it. So an idle gateway
   * sends at once, and a busy one, whose reads are larger, batches by itself.
   */
  set(id: string, value: SignalValue, time: number): void {
    if (this.values.get(id) === value) return;
    this.stalls?.tickIfStalled();
    this.values.set(id, value);
    if (!this.thawing) this.send(id, value, time);
  }

  /** Listeners have then heard of everything up to now, a freeze included. */
  flush(): void {
    this.stalls?.tick();
    this.emitUnsent();
  }

  /** A timer for logic on signals. One that ran out during a freeze must not turn a short press into a long one. */
  after(ms: number, task: () => void): () => void {
    let cancelled = false;
    const cancel = realClock.after(ms, () => {
      this.flush();
      if (!cancelled) task();
    });
    return () => {
      cancelled = true;
      cancel();
    };
  }

  /** The clock has been set back. */
  rewind(): void {
    this.latest = 0;
    this.emit("rewound");
  }

  private send(id: string, value: SignalValue, time: number): void {
    this.latest = Math.max(this.latest, time);
    // A promise costs less than queueMicrotask, which Node wraps in an async resource.
    if (this.unsent.push([id, value, this.latest]) === 1)
      void Promise.resolve().then(() => this.emitUnsent());
  }

  private emitUnsent(): void {
    if (this.unsent.length === 0) return;
    const changes = this.unsent;
    this.unsent = [];
    this.changeCount += changes.length;
    this.emit("changes", changes);
  }

  private freeze(since: number): void {
    if (!this.thawing) for (const [id, value] of this.values) if (value !== null) this.send(id, null, since);
    this.thawLater();
  }

  private thawLater(): void {
    clearTimeout(this.thawing);
    this.thawing = setTimeout(() => this.thaw(), THAW_MS).unref();
  }

  private thaw(): void {
    if ((this.stalls?.catchingUpMs() ?? LONGEST_THAW_MS) < LONGEST_THAW_MS) {
      this.thawLater();
      return;
    }
    this.thawing = undefined;
    const time = now();
    for (const [id, value] of this.values) if (value !== null) this.send(id, value, time);
  }
}
