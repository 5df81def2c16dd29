import { type Change, Emitter, type Signals, type SignalValue } from "@brickdeck/protocol";

/** The present value of every signal, and its changes in order. */
export class SignalBus extends Emitter<{ changes: [changes: Change[]]; removed: [ids: readonly string[]] }> {
  changeCount = 0;
  private readonly values = new Map<string, SignalValue>();
  private unsent: Change[] = [];
  private latest = 0;

  has(id: string): boolean {
    return this.values.has(id);
  }

  get(id: string): SignalValue {
    return this.values.get(id) ?? null;
  }

  all(): Signals {
    return Object.fromEntries(this.values);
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
    this.values.set(id, value);
    this.latest = Math.max(this.latest, time);
    if (this.unsent.push([id, value, this.latest]) === 1) queueMicrotask(() => this.flush());
  }

  flush(): void {
    if (this.unsent.length === 0) return;
    const changes = this.unsent;
    this.unsent = [];
    this.changeCount += changes.length;
    this.emit("changes", changes);
  }
}
