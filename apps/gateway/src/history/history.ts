import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import {
  type Activity,
  BrickdeckError,
  type Change,
  type HistoryUsage,
  type Retention,
} from "@brickdeck/protocol";
import type { Problems } from "../base/problems.ts";
import { now, onClockJump, startNoEarlierThan } from "../base/time.ts";
import type { SetupStore } from "../setup/store.ts";
import type { SignalBus } from "../signals/bus.ts";
import type { QueryArguments, QueryName, QueryResult } from "./store/queries.ts";
import { ArchiveThread } from "./thread.ts";

const HAND_OVER_MS = 500;
/** Small enough that copying it to the other thread holds up no live change. */
const BATCH = 1000;
const MAX_UNWRITTEN = 1_000_000;
const MAX_QUERIES = 64;
const NOTABLE_CLOCK_ERROR_MS = 60_000;

/** Records every change and answers questions about them. The live path only ever appends to an array here. */
export class History {
  private readonly thread: ArchiveThread;
  private readonly timer: NodeJS.Timeout;
  private readonly stopWatchingClock: () => void;
  private changes: Change[] = [];
  private activity: Activity[] = [];
  private unwritten = 0;
  private overrun = false;
  private queries = 0;
  private opened: string | undefined;

  constructor(
    script: string,
    private readonly bus: SignalBus,
    private readonly setup: SetupStore,
    private readonly memoryOnly: boolean,
    private readonly problems: Problems,
  ) {
    this.thread = new ArchiveThread(script, (problem) => problems.report("history", problem));
    this.timer = setInterval(() => this.handOver(), HAND_OVER_MS);
    bus.on("changes", (changes) => {
      if (this.overrun) return;
      for (const change of changes) this.changes.push(change);
      if (this.changes.length >= BATCH) setImmediate(() => this.changes.length >= BATCH && this.handOver());
    });
    bus.on("removed", (ids) => {
      this.handOver();
      this.tell(this.thread.call("drop", ids));
    });
    setup.on("changed", (before) => {
      if (isDeepStrictEqual(before.history, setup.current.history)) return;
      void this.open().then(() => this.tell(this.thread.call("retain", this.retention(), now())));
    });
    this.stopWatchingClock = onClockJump((from, to) => {
      bus.flush();
      this.handOver(from);
      this.tell(this.thread.call("clockJumped", from, to));
      problems.report("clock", undefined);
    });
  }

  /** Opens the database of the present stack. To be awaited before its first signal. */
  async open(): Promise<void> {
    const path = join(this.setup.folder, "history.sqlite");
    const retention = this.retention();
    const wanted = `${path} ${retention.memory_only}`;
    if (this.opened === wanted) return;
    this.opened = wanted;
    this.handOver();
    try {
      const latest = await this.thread.call("open", path, retention, now());
      const behind = latest - Date.now() > NOTABLE_CLOCK_ERROR_MS;
      startNoEarlierThan(latest);
      const message = `This machine's clock is behind the newest record, ${new Date(latest).toISOString()}, so times go on from there until it has caught up. If the record is what is wrong, move ${path} away and restart.`;
      this.problems.report("clock", behind ? message : undefined);
    } catch {
      const advice = "Use Node 22.13 or later, or install Brickdeck again with its optional dependencies.";
      this.problems.report("history", `There is no history, because SQLite cannot be loaded. ${advice}`);
    }
  }

  note(entry: Activity): void {
    this.activity.push(entry);
  }

  /** It sees every change up to now. */
  async query<Name extends QueryName>(name: Name, ...args: QueryArguments<Name>): Promise<QueryResult<Name>> {
    if (this.queries >= MAX_QUERIES)
      throw new BrickdeckError("too_many", `${MAX_QUERIES} history queries are waiting. Try again shortly.`);
    this.bus.flush();
    this.handOver();
    this.queries++;
    try {
      return (await this.thread.call("query", name, args)) as QueryResult<Name>;
    } finally {
      this.queries--;
    }
  }

  usage(): Promise<HistoryUsage> {
    return this.thread.call("usage");
  }

  async close(): Promise<void> {
    clearInterval(this.timer);
    this.stopWatchingClock();
    this.bus.flush();
    this.handOver();
    await this.thread.call("close", now()).catch(() => {});
    await this.thread.stop();
  }

  private retention(): Retention {
    const { history } = this.setup.current;
    return { ...history, memory_only: history.memory_only || this.memoryOnly };
  }

  private handOver(time = now()): void {
    // A disk that cannot keep up gets a gap rather than all our memory.
    const overrun = this.unwritten > (this.overrun ? 0 : MAX_UNWRITTEN);
    if (overrun !== this.overrun) {
      this.overrun = overrun;
      for (const [id, value] of Object.entries(this.bus.all()))
        this.changes.push([id, overrun ? null : value, time]);
      this.problems.report(
        "overrun",
        overrun ? "Changes come faster than the disk takes them, so history has a gap." : undefined,
      );
    }
    const { changes, activity } = this;
    this.changes = [];
    this.activity = [];
    this.unwritten += changes.length;
    this.tell(
      this.thread.call("record", changes, activity, time).finally(() => {
        this.unwritten -= changes.length;
      }),
    );
  }

  /** The thread reports its own failures as problems. */
  private tell(call: Promise<unknown>): void {
    call.catch(() => {});
  }
}
