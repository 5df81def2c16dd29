import type { Device } from "../api/answers/device.ts";
import type { Link } from "../api/answers/health.ts";
import type { History } from "../api/answers/history.ts";
import type { SignalValue } from "../api/answers/signals.ts";
import type { ElementEvent } from "../api/elements.ts";
import { API_PATH, SENT_AT_HEADER, type ServerMessage, type ServerMessages } from "../api/messages.ts";
import type { DeviceOptionsChange } from "../api/requests.ts";
import type { HttpMethod } from "../api/routes/route.ts";
import type { AnswerOf } from "../api/routes/types.ts";
import type { Settings } from "../api/settings.ts";
import type { Change, Level, Played } from "../api/signals.ts";
import type { BrickletOfType, BrickletType } from "../bricklets/catalog.ts";
import type { ArgumentsOf, FunctionName, ResponseOf } from "../bricklets/define.ts";
import { type Clock, realClock } from "../clock.ts";
import { Emitter } from "../emitter.ts";
import { BrickdeckError } from "../errors.ts";
import type { Values } from "../wire/fields.ts";
import { type ElementFilter, iterate, matchesFilter } from "./element-events.ts";
import { GatewayClock } from "./gateway-clock.ts";
import { fetchTagged, type Tagged } from "./http.ts";
import { LiveSocket, type SocketLike } from "./live-socket.ts";
import { type JsonRoute, type RequestArgument, type RouteRequest, toHttp } from "./request.ts";

export type ConnectionState = "connecting" | "live" | "offline";

export interface ClientOptions {
  /** Where the gateway serves its page, such as `http://127.0.0.1:8080`. */
  url: string;
  /** A browser signs in with its cookie instead. */
  token?: string | undefined;
  openSocket(url: string, headers: Record<string, string>): SocketLike;
  clock?: Clock;
}

type Condition = { "if-match"?: string; "if-none-match"?: "*" };

export type ClientEvents = {
  [Type in Exclude<keyof ServerMessages, "result" | "error">]: [message: ServerMessages[Type]];
} & { connection: [state: ConnectionState]; closed: [] };

/** The functions of one Bricklet, checked by the compiler. */
export type BrickletApi<Type extends BrickletType> = {
  call<Name extends FunctionName<BrickletOfType<Type>>>(
    name: Name,
    args: ArgumentsOf<BrickletOfType<Type>, Name>,
  ): Promise<ResponseOf<BrickletOfType<Type>, Name>>;
};

/** A connection to a gateway that heals itself. While it is down, every signal is null. */
export class BrickdeckClient extends Emitter<ClientEvents> {
  connection: ConnectionState = "connecting";
  readonly signals = new Map<string, SignalValue>();
  /** Of the wired pins: 1 while active and 0 at rest, with their polarity and without their bounce. */
  readonly states = new Map<string, SignalValue>();
  readonly devices = new Map<string, Device>();
  private readonly api: string;
  private readonly headers: Record<string, string>;
  private readonly gatewayClock: GatewayClock;
  private readonly socket: LiveSocket;
  /** The gateway forgets a hold with its socket, so only the client knows that one was cut off. */
  private readonly holds = new Map<string, "held" | "cut off">();
  private lastHeard = 0;

  constructor({ url, token, openSocket, clock = realClock }: ClientOptions) {
    super();
    this.api = url.replace(/\/+$/, "") + API_PATH;
    this.headers = token ? { authorization: `Bearer ${token}` } : {};
    this.gatewayClock = new GatewayClock(clock);
    this.socket = new LiveSocket(
      () => openSocket(`${this.api.replace(/^http/, "ws")}/live`, this.headers),
      clock,
      this.gatewayClock,
    );
    this.socket.on("message", (message) => this.receive(message));
    this.socket.on("pong", (time) => this.heard(time));
    this.socket.on("lost", () => this.goOffline());
  }

  /** Resolves once the first snapshot is in. If the gateway is away or refuses, it closes the client and says why. */
  async untilLive(): Promise<this> {
    try {
      await this.request("GET /health");
    } catch (error) {
      this.close();
      throw error;
    }
    if (this.connection === "live") return this;
    return new Promise((resolve) => {
      const unsubscribe = this.on("connection", (state) => {
        if (state !== "live") return;
        unsubscribe();
        resolve(this);
      });
    });
  }

  /** The gateway's time, which may differ from this machine's. */
  now(): number {
    return this.gatewayClock.now();
  }

  /** Resolves once everything that the gateway had to tell before now has arrived. */
  async ping(): Promise<void> {
    await this.socket.request({ type: "ping" });
  }

  /** Calls any function by name. `bricklet` does the same with types. */
  call(uid: string, name: string, args: object = {}): Promise<Values> {
    return this.socket.request({
      type: "call",
      at: this.now(),
      uid,
      function: name,
      args,
    }) as Promise<Values>;
  }

  bricklet<Type extends BrickletType>(uid: string): BrickletApi<Type> {
    return { call: (name: string, args: object) => this.call(uid, name, args) } as BrickletApi<Type>;
  }

  /** Drives an output or LED. With `pulseMs`, the device itself flips it back. */
  async set(signal: string, value: Level, pulseMs?: number): Promise<void> {
    await this.socket.request({ type: "set", at: this.now(), signal, value, pulse_ms: pulseMs });
  }

  async setMany(values: Record<string, Level>, pulseMs?: number): Promise<void> {
    await this.socket.request({ type: "set_many", at: this.now(), values, pulse_ms: pulseMs });
  }

  /** Resolves once the settings are read back, and `devices` shows them. */
  async configure(uid: string, settings: Settings): Promise<void> {
    await this.socket.request({ type: "configure", at: this.now(), uid, settings });
  }

  /**
   * Keeps an output on for a moment. Renew it every `HOLD_RENEW_MS` for as long as it is to stay on.
   * Once it has dropped out, it stays off until it has been let go.
   */
  async hold(signal: string, held: boolean): Promise<void> {
    if (!held) this.holds.delete(signal);
    else if (this.holds.get(signal) === "cut off")
      throw new BrickdeckError("conflict", `The hold of ${signal} has dropped out. Let go, and press again.`);
    else if (this.connection === "live") this.holds.set(signal, "held");
    await this.socket.request({ type: "hold", signal, held, at: this.now() });
  }

  /** Calls `listener` for the events of buttons, sliders and keypads, until the returned function is called. */
  onElement(filter: ElementFilter, listener: (event: ElementEvent) => void): () => void {
    return this.on("element", (event) => matchesFilter(event, filter) && listener(event));
  }

  /** The same for `for await`. It ends when the client is closed. */
  elementEvents(filter: ElementFilter = {}): AsyncIterableIterator<ElementEvent> {
    return iterate((push, end) => {
      const subscriptions = [this.onElement(filter, push), this.on("closed", end)];
      return () => subscriptions.map((unsubscribe) => unsubscribe());
    });
  }

  /** Sets a sensitivity that is not kept. Null, or the end of the connection, puts the old one back. */
  async trySensitivity(uid: string, sensitivity: number | null): Promise<void> {
    await this.socket.request({ type: "try_sensitivity", at: this.now(), uid, sensitivity });
  }

  /** Asks for the `traffic` of one device, until null is given or the connection ends. */
  async followTraffic(uid: string | null): Promise<void> {
    await this.socket.request({ type: "traffic", uid });
  }

  /** Names a device or signal; the empty name removes it. */
  async rename(id: string, name: string): Promise<void> {
    await this.request("PUT /names/:id", { params: { id }, body: { name } });
  }

  async setOptions(uid: string, options: DeviceOptionsChange): Promise<void> {
    await this.request("PATCH /devices/:uid/options", { params: { uid }, body: options });
  }

  async resetCounter(signal: string): Promise<void> {
    await this.socket.request({ type: "reset_counter", at: this.now(), signal });
  }

  /** Plays a finger, button or input level on the simulator; null lets go. */
  async play(signal: string, value: Played): Promise<void> {
    await this.socket.request({ type: "play", signal, value });
  }

  /** Every change, or with `points` a summary for a plot that wide. */
  history(signals: readonly string[], from: number, to?: number, points?: number): Promise<History> {
    return this.request("GET /history", { query: { signal: signals, from, to, points } });
  }

  /** Connects to a brickd and remembers it. Unless `verify` is false, one that fails is not added. */
  addHost(host: { address: string; secret?: string; verify?: boolean }): Promise<Link> {
    return this.request("POST /hosts", { body: host });
  }

  async removeHost(address: string): Promise<void> {
    await this.request("DELETE /hosts/:address", { params: { address } });
  }

  close(): void {
    this.socket.close();
    this.goOffline();
    this.emit("closed");
  }

  /** Any route that answers JSON, with its types: `request("GET /devices/:uid", { params: { uid } })`. */
  request<R extends JsonRoute>(route: R, ...[request]: RequestArgument<R>): Promise<AnswerOf<R>> {
    return this.http(...toHttp(route, request));
  }

  /** The same with the answer's ETag, and with a condition that refuses the request if somebody else was quicker. */
  requestTagged<R extends JsonRoute>(
    route: R,
    request: RouteRequest<R>,
    condition?: Condition,
  ): Promise<Tagged<AnswerOf<R>>> {
    return this.tagged(...toHttp(route, request), condition);
  }

  /** Like `request`, but by a path under `/api/v1`, of which the compiler knows nothing. */
  async http<Answer = object>(method: HttpMethod, path: string, body?: unknown): Promise<Answer> {
    return (await this.tagged<Answer>(method, path, body)).answer;
  }

  /** Like `requestTagged`, but by a path. */
  tagged<Answer = object>(
    method: HttpMethod,
    path: string,
    body?: unknown,
    condition: Condition = {},
  ): Promise<Tagged<Answer>> {
    const stamped = method !== "GET" && this.connection === "live";
    const headers = {
      ...this.headers,
      ...condition,
      ...(stamped && { [SENT_AT_HEADER]: this.now().toFixed() }),
    };
    return fetchTagged(method, this.api + path, headers, body);
  }

  private heard(time: number): void {
    this.gatewayClock.passed(time);
    this.lastHeard = Math.max(this.lastHeard, time);
  }

  private receive(message: ServerMessage): void {
    if (message.type === "snapshot" || message.type === "states") {
      this.states.clear();
      for (const [id, state] of Object.entries(message.states ?? {})) this.states.set(id, state);
    }
    if (message.type === "snapshot") {
      // A snapshot that was held up is old too, but only one from a clock that was put back is older than earlier news.
      if (this.connection === "live" && message.time < this.lastHeard)
        this.gatewayClock.restartAt(message.time);
      this.lastHeard = 0;
      this.heard(message.time);
      this.signals.clear();
      this.devices.clear();
      for (const [id, value] of Object.entries(message.signals)) this.signals.set(id, value);
      for (const device of message.devices) this.devices.set(device.uid, device);
    } else if (message.type === "changes") {
      for (const [id, value, time] of message.changes) {
        this.signals.set(id, value);
        this.heard(time);
      }
    } else if (message.type === "state_changes")
      for (const [id, state] of message.changes) this.states.set(id, state);
    else if (message.type === "element") this.heard(message.time);
    else if (message.type === "activity") this.heard(message.entry.time);
    else if (message.type === "device") this.devices.set(message.device.uid, message.device);
    // Each message is the payload of the event of its name, which the compiler cannot follow through a union.
    this.emit(message.type as "hello", message as ServerMessages["hello"]);
    if (message.type === "snapshot") this.setConnection("live");
  }

  // The gap starts when the gateway was last heard, not when its silence was noticed.
  private goOffline(): void {
    for (const signal of this.holds.keys()) this.holds.set(signal, "cut off");
    const time = this.lastHeard;
    for (const [type, values] of [
      ["changes", this.signals],
      ["state_changes", this.states],
    ] as const) {
      const known = [...values].filter(([, value]) => value !== null);
      if (known.length > 0) this.receive({ type, changes: known.map(([id]): Change => [id, null, time]) });
    }
    for (const device of [...this.devices.values()].filter(({ online }) => online)) {
      const unknown = {
        online: false,
        last_seen: time,
        watch: null,
        settings: {},
        status: {},
        conflicts: [],
      };
      this.receive({ type: "device", device: { ...device, ...unknown } });
    }
    this.setConnection("offline");
  }

  private setConnection(state: ConnectionState): void {
    if (state === this.connection) return;
    this.connection = state;
    this.emit("connection", state);
  }
}
