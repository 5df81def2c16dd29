import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import {
  type Activity,
  BrickdeckError,
  type Change,
  contactOf,
  type HistoryUsage,
  type Retention,
  signalId,
} from "@brickdeck/protocol";
import type { Problems } from "../base/problems.ts";
import { lastingLeadMs, now, onClockJump, rewindToWallClock, startNoEarlierThan } from "../base/time.ts";
import type { SetupStore } from "../setup/store.ts";
import type { SignalBus } from "../signals/bus.ts";
import type { Contacts } from "./store/context.ts";
import type { QueryArguments, QueryName, QueryResult } from "./store/queries.ts";
import { HistoryThread } from "./thread.ts";

const HAND_OVER_MS = 500;
/** Small enough that copying it to the other thread holds up no live change. */
const BATCH = 1000;
const MAX_UNWRITTEN = 1_000_000;
const MAX_QUERIES = 64;
const NO_LIMITS = {
  days: Number.POSITIVE_INFINITY,
  megabytes: Number.POSITIVE_INFINITY,
  hourly_years: Number.POSITIVE_INFINITY,
};

/** The queries of one client. Each sees every change up to the moment that it is asked. */
export interface Reader {
  query<Name extends QueryName>(name: Name, ...args: QueryArguments<Name>): Promise<QueryResult<Name>>;
}

/** Records every change and answers questions about them. The live path only ever appends to an array here. */
export class History {
  private readonly thread: HistoryThread;
  private readonly timer: NodeJS.Timeout;
  private readonly stopWatchingClock: () => void;
  private changes: Change[] = [];
  private activity: Activity[] = [];
  private unwritten = 0;
  private waitingForLock = 0;
  private overrun = false;
  private queries = 0;
  private retained: Retention | undefined;
  private wired: Contacts = {};
  private opened: string | undefined;

  constructor(
    script: string,
    private readonly bus: SignalBus,
    private readonly setup: SetupStore,
    private readonly memoryOnly: boolean,
    private readonly problems: Problems,
  ) {
    this.thread = new HistoryThread(script, (problem) => problems.report("history", problem));
    this.timer = setInterval(() => {
      bus.flush();
      this.handOver();
      this.reportClock();
    }, HAND_OVER_MS);
    bus.on("changes", (changes) => {
      if (this.overrun) return;
      for (const change of changes) this.changes.push(change);
      if (this.changes.length >= BATCH) setImmediate(() => this.changes.length >= BATCH && this.handOver());
    });
    bus.on("removed", (ids) => {
      this.handOver();
      this.tell(this.thread.call("drop", ids));
    });
    setup.on("changed", () => {
      // Another stack's contacts wait for its own database.
      if (this.opened?.startsWith(this.path)) this.wire();
      if (!this.retained || isDeepStrictEqual(this.retained, this.retention())) return;
      void this.open().then(() => {
        this.retained = this.retention();
        this.tell(this.thread.call("retain", this.retained, now()));
      });
    });
    this.stopWatchingClock = onClockJump((from, to) => {
      bus.flush();
      this.handOver(from);
      this.tell(this.thread.call("clockJumped", from, to));
    });
  }

  /** Opens the database of the present stack. To be awaited before its first signal. */
  async open(): Promise<void> {
    const { path } = this;
    const retention = this.retention();
    const wanted = `${path} ${retention.memory_only}`;
    if (this.opened === wanted) return;
    this.opened = wanted;
    this.retained = retention;
    this.handOver();
    try {
      this.wired = this.contacts();
      startNoEarlierThan(await this.thread.call("open", path, retention, now(), this.wired));
      this.reportClock();
    } catch {
      const advice =
        "Use Node 22.13 or later, or on a 64-bit system install Brickdeck again with its optional dependencies.";
      this.problems.report("history", `There is no history, because SQLite cannot be loaded. ${advice}`);
    }
  }

  /** Closes the database, so that its folder can go. Nothing is recorded until the next `open`. */
  async release(): Promise<void> {
    this.opened = undefined;
    await this.thread.call("close", now()).catch(() => {});
  }

  note(entry: Activity): void {
    this.activity.push(entry);
  }

  query<Name extends QueryName>(name: Name, ...args: QueryArguments<Name>): Promise<QueryResult<Name>> {
    return this.reader().query(name, ...args);
  }

  /** Only a reader's first query can be refused as one too many, so that no answer breaks off halfway. */
  reader(abandoned?: AbortSignal): Reader {
    let admitted = false;
    return {
      query: async (name, ...args) => {
        if (!admitted && this.queries >= MAX_QUERIES)
          throw new BrickdeckError(
            "too_many",
            `${MAX_QUERIES} history queries are waiting. Try again shortly.`,
          );
        admitted = true;
        this.bus.flush();
        this.handOver();
        this.queries++;
        try {
          return (await this.thread.query(name, args, abandoned)) as QueryResult<typeof name>;
        } finally {
          this.queries--;
        }
      },
    };
  }

  async usage(): Promise<HistoryUsage> {
    const usage = await this.thread.call("usage");
    const ahead_ms = Math.round(lastingLeadMs());
    return ahead_ms > 0 ? { ...usage, ahead_ms } : usage;
  }

  /** Takes the machine's clock for right, and moves what was stamped ahead of it back. */
  async rewind(): Promise<void> {
    if (lastingLeadMs() === 0) return;
    this.bus.flush();
    const from = now();
    this.handOver(from);
    const to = rewindToWallClock();
    this.bus.rewind();
    const moved = await this.thread.call("rewind", from, to).catch(() => false);
    if (!moved) {
      startNoEarlierThan(from + now() - to);
      this.bus.rewind();
      throw new BrickdeckError(
        "offline",
        "Times stay as they are, because history cannot be written. GET /health and the page say more.",
      );
    }
    this.reportClock();
  }

  /**
   * Gives a device's past to its successor. To be awaited before the setup forgets the old one: after a kill in between,
   * replacing can then be repeated, which changes nothing here.
   */
  async passOn(oldUid: string, newUid: string): Promise<void> {
    this.setup.demandKnown("nothing is saved");
    this.bus.flush();
    this.handOver();
    if (await this.thread.call("passOn", oldUid, newUid, now())) return;
    throw new BrickdeckError(
      "offline",
      `${oldUid} is not replaced, because its past cannot move while the history is locked or cannot be written. Mend that and try again, or choose Memory only in Settings to leave the past behind.`,
    );
  }

  async close(): Promise<void> {
    clearInterval(this.timer);
    this.stopWatchingClock();
    this.bus.flush();
    this.handOver();
    await this.thread.call("close", now()).catch(() => {});
    await this.thread.stop();
  }

  private get path(): string {
    return join(this.setup.folder, "history.sqlite");
  }

  private wire(): void {
    const contacts = this.contacts();
    if (isDeepStrictEqual(contacts, this.wired)) return;
    this.wired = contacts;
    this.tell(this.thread.call("wire", contacts));
  }

  /** By the setup alone, so that the figures of the past do not come and go with a device. */
  private contacts(): Contacts {
    const { current, lost } = this.setup;
    if (lost) return "stored";
    const ids = Object.entries(current.devices).flatMap(([uid, { kinds = {} }]) =>
      Object.keys(kinds).map((key) => signalId(uid, key)),
    );
    return Object.fromEntries(
      ids.flatMap((id) => {
        const contact = contactOf(current, id);
        return contact ? [[id, contact]] : [];
      }),
    );
  }

  private retention(): Retention {
    const { history } = this.setup.current;
    // The defaults of a setup that could not be read are not the user's limits.
    const limits = this.setup.lost && NO_LIMITS;
    return { ...history, ...limits, memory_only: history.memory_only || this.memoryOnly };
  }

  private reportClock(): void {
    this.problems.report(
      "clock",
      lastingLeadMs() > 0
        ? "This machine's clock is behind the newest record by over a minute, so times go on from that record. If the clock is wrong, set it. If it is right, use Correct times under History in Settings, or POST /history/rewind."
        : undefined,
    );
  }

  private handOver(time = now()): void {
    // A disk that cannot keep up gets a gap rather than all our memory.
    const overrun = this.unwritten + this.waitingForLock > (this.overrun ? 0 : MAX_UNWRITTEN);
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
      this.thread
        .call("record", changes, activity, time)
        .then(({ waiting, latest }) => {
          this.waitingForLock = waiting;
          if (latest) startNoEarlierThan(latest);
        })
        .finally(() => {
          this.unwritten -= changes.length;
        }),
    );
  }

  /** The thread reports its own failures as problems. */
  private tell(call: Promise<unknown>): void {
    call.catch(() => {});
  }
}
