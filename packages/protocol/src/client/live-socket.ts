import type { ServerMessage } from "../api/messages.ts";
import type { ClientMessage } from "../api/requests.ts";
import type { Clock } from "../clock.ts";
import { Emitter } from "../emitter.ts";
import { BrickdeckError } from "../errors.ts";
import type { GatewayClock } from "./gateway-clock.ts";

/** The part of WebSocket that browsers and the `ws` package share. */
export interface SocketLike {
  send(text: string): void;
  close(): void;
  addEventListener(type: "message", listener: (event: { data: unknown }) => void): void;
  addEventListener(type: "close" | "error", listener: () => void): void;
}

const PING_INTERVAL_MS = 2000;
const SILENCE_LIMIT_MS = 5000;
/** A large setup on a slow link takes its time, and nothing is shown as live meanwhile. */
const SNAPSHOT_LIMIT_MS = 30_000;
const REQUEST_TIMEOUT_MS = 15_000;
const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 3000;

interface Waiter {
  resolve(result: object): void;
  reject(error: BrickdeckError): void;
  cancelTimeout(): void;
}

/** Keeps one socket to the gateway open for ever, and pairs requests with their answers. */
export class LiveSocket extends Emitter<{
  message: [ServerMessage];
  lost: [];
  pong: [time: number];
}> {
  private socket: SocketLike | undefined;
  private greeted = false;
  private heard = false;
  private retryMs = FIRST_RETRY_MS;
  private nextId = 1;
  private opened: (time: number) => void = () => {};
  private cancelTimer: () => void = () => {};
  private readonly waiting = new Map<unknown, Waiter>();
  private readonly pings = new Map<unknown, (time: number) => void>();

  constructor(
    private readonly open: () => SocketLike,
    private readonly clock: Clock,
    private readonly gatewayClock: GatewayClock,
  ) {
    super();
    this.connect();
  }

  /** Sent now or refused: a command that waited out an outage could move an output at any time. */
  request(message: ClientMessage): Promise<object> {
    return new Promise((resolve, reject) => {
      if (!this.socket || !this.greeted) {
        throw new BrickdeckError(
          "offline",
          "The gateway is not connected, so nothing was sent. Try again once it is.",
        );
      }
      const id = this.nextId++;
      const waiter = { resolve, reject, cancelTimeout: (): void => {} };
      this.waiting.set(id, waiter);
      this.awaitAnswer(id, waiter);
      this.socket.send(JSON.stringify({ ...message, id }));
    });
  }

  close(): void {
    this.drop();
  }

  // Commands are carried out in turn, so one is not given up while those before it are still being answered.
  private awaitAnswer(id: number, waiter: Waiter): void {
    const oldest = (): unknown => this.waiting.keys().next().value;
    const oldestBefore = oldest();
    waiter.cancelTimeout = this.clock.after(REQUEST_TIMEOUT_MS, () => {
      if (oldest() !== oldestBefore) return this.awaitAnswer(id, waiter);
      const message = "The gateway did not answer. Check the device's state.";
      this.take(id)?.reject(new BrickdeckError("timeout", message, { sent: true }));
    });
  }

  private connect(): void {
    this.opened = this.gatewayClock.opening();
    const socket = this.open();
    this.socket = socket;
    socket.addEventListener("message", ({ data }) => this.socket === socket && this.receive(String(data)));
    socket.addEventListener("close", () => this.socket === socket && this.reconnect());
    socket.addEventListener("error", () => this.socket === socket && this.reconnect());
    this.expectLife();
  }

  // Silence is measured from our own ping, so a tab whose timers were throttled raises no false alarm.
  private expectLife(): void {
    this.heard = false;
    this.cancelTimer = this.clock.after(SILENCE_LIMIT_MS, () => this.reconnect());
  }

  private ping(): void {
    this.expectLife();
    this.askTime();
  }

  // Not a `request`, whose promise could settle after a later message that tells of a step of the clock.
  private askTime(): void {
    if (!this.greeted) return;
    const id = this.nextId++;
    this.pings.set(id, this.gatewayClock.pinging());
    this.socket?.send(JSON.stringify({ type: "ping", id }));
  }

  private answered(id: unknown, result: object): void {
    const ping = this.pings.get(id);
    this.take(id)?.resolve(result);
    if (!ping) return;
    const { time } = result as { time: number };
    ping(time);
    this.emit("pong", time);
  }

  private receive(text: string): void {
    const message = parseMessage(text);
    if (!message) return;
    if (message.type === "hello") {
      this.cancelTimer();
      this.cancelTimer = this.clock.after(SNAPSHOT_LIMIT_MS, () => this.reconnect());
    } else if (!this.heard) {
      this.heard = true;
      this.cancelTimer();
      this.cancelTimer = this.clock.after(PING_INTERVAL_MS, () => this.ping());
    }
    if (message.type === "snapshot" && !this.greeted) {
      this.greeted = true;
      this.retryMs = FIRST_RETRY_MS;
      this.opened(message.time);
      // The opening tells the time only roughly.
      this.askTime();
    }
    if (message.type === "result") this.answered(message.id, message.result);
    else if (message.type === "error") {
      this.take(message.id)?.reject(
        new BrickdeckError(message.error.code, message.error.message, { sent: message.error.sent }),
      );
    } else this.emit("message", message);
  }

  private take(id: unknown): Waiter | undefined {
    const waiter = this.waiting.get(id);
    this.waiting.delete(id);
    this.pings.delete(id);
    waiter?.cancelTimeout();
    return waiter;
  }

  private reconnect(): void {
    this.drop();
    this.cancelTimer = this.clock.after(this.retryMs, () => this.connect());
    this.retryMs = Math.min(this.retryMs * 2, LONGEST_RETRY_MS);
    this.emit("lost");
  }

  // A dead socket can take minutes to report its close, so it is abandoned rather than awaited.
  private drop(): void {
    const socket = this.socket;
    this.socket = undefined;
    this.greeted = false;
    this.cancelTimer();
    this.pings.clear();
    socket?.close();
    const message =
      "The connection to the gateway ended before it answered. Check the device's state once it is back.";
    for (const id of [...this.waiting.keys()])
      this.take(id)?.reject(new BrickdeckError("offline", message, { sent: true }));
  }
}

function parseMessage(text: string): ServerMessage | undefined {
  try {
    const message: unknown = JSON.parse(text);
    return typeof message === "object" && message !== null && "type" in message
      ? (message as ServerMessage)
      : undefined;
  } catch {
    return undefined;
  }
}
