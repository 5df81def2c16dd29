import {
  type Address,
  BrickdeckError,
  Emitter,
  formatAddress,
  type Link,
  type LinkProblem,
  type Packet,
} from "@brickdeck/protocol";
import { now } from "../base/time.ts";
import type { Timing } from "../base/timing.ts";
import { Connection } from "./connection.ts";
import { describeProblem } from "./problems.ts";

export interface LinkOptions {
  address: Address;
  secret: string | undefined;
  source: Link["source"];
}

interface LinkEvents {
  up: [];
  down: [];
  /** Once for each new reason to be down. */
  problem: [message: string];
  callback: [packet: Packet, time: number, own?: boolean];
  /** An answer of a device that nobody here waited for. */
  stray: [uid: number];
  answered: [uid: number, roundTripMs: number];
  /** A request has left, and its answer has not come. */
  lost: [uid: number];
  /** The user has asked to look for devices. */
  search: [];
  exchanged: [packet: Packet, kind: "request" | "response"];
  /** Something in `describe()` is different. */
  changed: [];
}

/** The lasting tie to one brickd: it replaces its connection whenever that ends, for ever. */
export class BrickdLink extends Emitter<LinkEvents> {
  readonly address: string;
  private state: Link["state"] = "connecting";
  private since = now();
  private problem: Link["problem"] = null;
  private roundTripMs: number | null = null;
  private current: Connection | undefined;
  private retryMs: number;
  private retry: NodeJS.Timeout | undefined;

  constructor(
    readonly options: LinkOptions,
    private readonly timing: Timing,
  ) {
    super();
    this.address = formatAddress(options.address);
    this.retryMs = timing.firstRetry;
    this.connect();
  }

  get connected(): boolean {
    return this.state === "connected";
  }

  /** The way to send. Nothing waits for a link to come back. */
  get connection(): Connection {
    if (this.connected && this.current) return this.current;
    throw new BrickdeckError("offline", this.problem?.message ?? `${this.address} is not connected yet.`);
  }

  search(): void {
    this.connection.enumerate();
    this.emit("search");
  }

  describe(): Link {
    const { address, state, since, problem, roundTripMs, options } = this;
    return {
      address,
      state,
      since,
      source: options.source,
      has_secret: Boolean(options.secret),
      round_trip_ms: roundTripMs,
      problem,
    };
  }

  close(): void {
    clearTimeout(this.retry);
    this.current?.close();
    this.enter("down", null);
  }

  private connect(): void {
    this.current = new Connection(this.options.address, this.options.secret, this.timing, {
      ready: () => this.enter("connected", null),
      callback: (...event) => this.emit("callback", ...event),
      exchanged: (packet, kind) => this.emit("exchanged", packet, kind),
      stray: (uid) => this.emit("stray", uid),
      roundTrip: (ms) => this.noteRoundTrip(ms),
      outcomes: {
        answered: (uid, ms) => this.emit("answered", uid, ms),
        lost: (uid) => this.emit("lost", uid),
      },
      ended: (problem) => this.reconnect(problem),
    });
  }

  private reconnect(problem: LinkProblem): void {
    // Only a connection that held resets the back-off: a peer that accepts and then drops us is not hammered.
    if (this.connected && Math.abs(now() - this.since) > this.timing.longestRetry)
      this.retryMs = this.timing.firstRetry;
    this.retry = setTimeout(() => this.connect(), this.retryMs);
    this.retryMs = Math.min(this.retryMs * 2, this.timing.longestRetry);
    this.enter("down", describeProblem(problem, this.address));
  }

  private enter(state: Link["state"], problem: Link["problem"]): void {
    if (state === this.state && problem?.code === this.problem?.code) return;
    const wasConnected = this.connected;
    if (state !== this.state) this.since = now();
    this.state = state;
    this.problem = problem;
    this.roundTripMs = null;
    if (this.connected) this.emit("up");
    else if (wasConnected) this.emit("down");
    if (problem) this.emit("problem", problem.message);
    this.emit("changed");
  }

  // Smoothed and rounded, so that an idle gateway does not tell every browser about every beat.
  private noteRoundTrip(ms: number): void {
    const shown = this.roundTripMs;
    if (shown !== null && Math.abs(ms - shown) < Math.max(0.5, shown / 4)) return;
    this.roundTripMs = Math.round((shown === null ? ms : (shown + ms) / 2) * 10) / 10;
    this.emit("changed");
  }
}
