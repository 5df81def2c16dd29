import {
  type BrickdeckClient,
  type Change,
  Emitter,
  type History,
  isMeasurement,
  lastOf,
} from "@brickdeck/protocol";
import { TRACE_CAPACITY, Trace } from "./trace.ts";

export type TraceSource = Pick<BrickdeckClient, "on" | "now" | "history" | "signals">;

/** After this many live changes in one lane, a new summary takes their place, before the trace is full. */
const CROWDED = TRACE_CAPACITY / 2;

/** Keeps a trace for each of some signals, joining the gateway's history to its live changes. */
export class TraceFeed extends Emitter<{ update: []; crowded: [] }> {
  readonly traces: readonly Trace[];
  readonly traceOf: ReadonlyMap<string, Trace>;
  /** The socket can lag behind a history answer, so changes up to this time are repeats. */
  private readonly loadedUntil = new Map<string, number>();
  /** The changes that came since the newest history request was sent, until it is answered. */
  private sinceRequest: Change[] | undefined;
  private stoppedAt = 0;

  constructor(
    private readonly source: TraceSource,
    private readonly ids: readonly string[],
    activeLow: readonly string[] = [],
  ) {
    super();
    this.traceOf = new Map(
      ids.map((id) => [id, new Trace(TRACE_CAPACITY, isMeasurement(id), activeLow.includes(id) ? 0 : 1)]),
    );
    this.traces = [...this.traceOf.values()];
  }

  /** Records live changes until the returned function is called. */
  follow(): () => void {
    this.interrupt(this.stoppedAt);
    this.restart(this.source.now());
    const subscriptions = [
      this.source.on("changes", ({ changes }) => this.receive(changes)),
      this.source.on("snapshot", ({ time }) => this.restart(time)),
      this.source.on("connection", (state) => state === "offline" && this.interrupt(this.source.now())),
    ];
    return () => {
      this.stoppedAt = this.source.now();
      for (const unsubscribe of subscriptions) unsubscribe();
    };
  }

  /** Loads what the gateway remembers. A later call, or a break in the connection, overrules it. */
  async backfill(from: number, to?: number, points?: number): Promise<void> {
    if (this.ids.length === 0) return;
    const meanwhile: Change[] = [];
    this.sinceRequest = meanwhile;
    try {
      const history = await this.source.history(this.ids, from, to, points);
      if (this.sinceRequest === meanwhile) this.merge(history, meanwhile, to);
    } catch (error) {
      if (this.sinceRequest === meanwhile) throw error;
    } finally {
      if (this.sinceRequest === meanwhile) this.sinceRequest = undefined;
    }
  }

  private merge(history: History, meanwhile: readonly Change[], to: number | undefined): void {
    for (const [id, trace] of this.traceOf) {
      const samples = history[id] ?? [];
      trace.replace(to === undefined ? samples : [...samples, [Math.min(to, this.source.now()), null]]);
      this.loadedUntil.set(id, lastOf(samples)?.[0] ?? 0);
    }
    for (const change of to === undefined ? meanwhile : [])
      this.record(this.traceOf.get(change[0]) as Trace, change);
    this.emit("update");
  }

  private receive(changes: readonly Change[]): void {
    let concerned = false;
    for (const change of changes) {
      const trace = this.traceOf.get(change[0]);
      if (!trace) continue;
      concerned = true;
      this.sinceRequest?.push(change);
      this.record(trace, change);
      if (trace.length === CROWDED) this.emit("crowded");
    }
    if (concerned) this.emit("update");
  }

  private record(trace: Trace, [id, value, time]: Change): void {
    if (time > (this.loadedUntil.get(id) ?? Number.NEGATIVE_INFINITY)) trace.append(time, value);
  }

  private interrupt(time: number): void {
    this.sinceRequest = undefined;
    this.loadedUntil.clear();
    for (const trace of this.traces) trace.append(time, null);
    this.emit("update");
  }

  private restart(time: number): void {
    this.interrupt(time);
    for (const [id, trace] of this.traceOf) {
      // Replacing drops what lies ahead of a gateway whose clock went back; the null makes it no edge.
      trace.replaceTail([
        [time, null],
        [time, this.source.signals.get(id) ?? null],
      ]);
    }
    this.emit("update");
  }
}
