import type { Activity, Change, HistoryUsage, Retention, SignalValue } from "@brickdeck/protocol";
import { messageOf } from "../../base/system-error.ts";
import { QUERIES, type QueryName } from "./queries.ts";
import { IN_MEMORY } from "./schema.ts";
import { Store } from "./store.ts";

/** All that the history thread does for the gateway. */
export class Archive {
  private store: Store | undefined;
  private readonly values = new Map<string, SignalValue>();

  constructor(private readonly report: (problem: string | undefined) => void) {}

  /** Returns the newest time in it. A file that cannot be opened is left as it is, and memory stands in. */
  open(path: string, retention: Retention, now: number): number {
    this.close(now);
    try {
      this.store = new Store(
        retention.memory_only ? IN_MEMORY : path,
        retention,
        this.values,
        this.report,
        now,
      );
    } catch (error) {
      this.store = new Store(IN_MEMORY, retention, this.values, () => {}, now);
      this.report(
        `${path} cannot be opened (${messageOf(error)}). It is kept as it is, and history stays in memory for now. To start anew, move it away and restart.`,
      );
    }
    return this.store.latest;
  }

  record(changes: readonly Change[], activity: readonly Activity[], now: number): void {
    this.store?.record(changes, activity);
    this.store?.tick(now);
  }

  /** The signals are gone for good, and begin no further run. */
  drop(ids: readonly string[]): void {
    for (const id of ids) this.values.delete(id);
  }

  clockJumped(from: number, to: number): void {
    this.store?.clockJumped(from, to);
  }

  retain(retention: Retention, now: number): void {
    this.store?.retain(retention, now);
  }

  usage(): HistoryUsage {
    return this.opened().usage();
  }

  query(name: QueryName, args: unknown[]): unknown {
    return Reflect.apply(QUERIES[name], undefined, [this.opened().sql, ...args]);
  }

  close(now: number): void {
    this.store?.close(now);
    this.store = undefined;
  }

  private opened(): Store {
    if (!this.store) throw new Error("it is not open");
    return this.store;
  }
}

export type ArchiveRequest = { id: number; method: keyof Archive; args: unknown[] };
export type ArchiveReply = { id: number; result?: unknown; error?: string } | { problem: string | undefined };
