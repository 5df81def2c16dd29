import {
  BrickdeckError,
  type Bricklet,
  type BrickletDefinition,
  type Device,
  decodePayload,
  type FunctionDefinition,
  formatUid,
  functionByName,
  type Identity,
  type Packet,
  type Values,
} from "@brickdeck/protocol";
import type { Log } from "../base/log.ts";
import { now } from "../base/time.ts";
import type { Timing } from "../base/timing.ts";
import type { Peer, Probe, Send, Writer } from "../drivers/driver.ts";
import type { BrickdLink } from "../link/link.ts";
import type { SignalBus } from "../signals/bus.ts";
import { buildModel, type DeviceAccess, type Model } from "./model.ts";
import { applies, Poller } from "./poller.ts";
import { Reader } from "./reader.ts";
import { DeviceState } from "./state.ts";
import { DeviceWire, failedWith } from "./wire.ts";

export interface MirrorContext {
  bus: SignalBus;
  timing: Timing;
  log: Log;
  siblingsOf(mirror: Mirror): Mirror[];
  /** Something in `describe()` is different. */
  changed(mirror: Mirror): void;
}

/** Keeps the state of one supported device true: reads it on arrival, follows it, and knows when it cannot. */
export class Mirror {
  readonly uid: string;
  readonly model: Model;
  readonly state: DeviceState;
  readonly peer: DeviceAccess;
  readonly writer: Writer<BrickletDefinition>;
  /** Set while the device is in view; replaced each time that it comes back. */
  private reader: Reader | undefined;
  /** Set while it is online. */
  private poller: Poller | undefined;
  private readonly wire: DeviceWire;
  private timer: NodeJS.Timeout | undefined;
  private arrivedAt = 0;
  private lastSeen: number | null = null;
  private absence: string | undefined;
  private rearming: Promise<void> = Promise.resolve();

  constructor(
    readonly link: BrickdLink,
    number: number,
    readonly identity: Identity,
    readonly bricklet: Bricklet,
    private readonly context: MirrorContext,
  ) {
    this.uid = formatUid(number);
    this.wire = new DeviceWire(link, number, identity.firmware_version, (askedAt) => {
      if (this.reader && askedAt >= this.arrivedAt)
        this.lose("It does not answer. Check its cable and power.");
    });
    this.state = new DeviceState(this.uid, bricklet, context.bus, {
      signalChanged: (key) => this.follow(`${key}.edge_count`, `${key}.monoflop`),
      settingChanged: (key, before, after) => this.settingChanged(key, before, after),
      statusChanged: () => this.online && context.changed(this),
    });
    this.peer = {
      bricklet,
      uid: this.uid,
      firmware: identity.firmware_version,
      position: identity.position,
      settings: this.state.settings,
      status: this.state.status,
      timing: context.timing,
      ask: this.ask as Send<BrickletDefinition>,
      refresh: (keys) => this.refresh(keys),
      confirm: (keys) => this.confirm(keys),
      siblings: () => context.siblingsOf(this).map(({ peer }) => peer),
    };
    this.writer = {
      send: this.send as Send<BrickletDefinition>,
      through: (peer: Peer) =>
        (context.siblingsOf(this).find((other) => other.peer === peer) ?? this.writerOf(peer)).writer.send,
    };
    this.model = buildModel(bricklet, this.peer);
  }

  get online(): boolean {
    return this.poller !== undefined;
  }

  /** Differs after every absence, so that a command can tell that it has outlived its moment. */
  get stay(): object | undefined {
    return this.poller;
  }

  describe(): Pick<Device, "online" | "last_seen" | "watch" | "settings" | "status" | "notices"> {
    if (!this.online) {
      const notices = this.absence ? [this.absence] : [];
      return { online: false, last_seen: this.lastSeen, watch: null, settings: {}, status: {}, notices };
    }
    const { settings, status } = this.state;
    return {
      online: true,
      last_seen: null,
      watch: this.model.watch(),
      settings,
      status,
      notices: this.model.notices?.() ?? [],
    };
  }

  offlineError(): BrickdeckError {
    const reason = this.link.describe().problem?.message ?? this.absence ?? "Try again in a moment.";
    return new BrickdeckError("offline", `${this.uid} is offline, so nothing was sent. ${reason}`);
  }

  /** The device has announced itself. One that has restarted is read again, since it may or may not have lost its settings. */
  announced(restarted: boolean): void {
    if (restarted) {
      this.leave("It is restarting.");
      this.timer = setTimeout(() => this.arrive(), this.context.timing.restartGrace);
    } else if (!this.reader) this.arrive();
  }

  /** The device is gone, and there is no use in asking for it. */
  leave(absence?: string): void {
    const wasOnline = this.online;
    if (wasOnline) this.lastSeen = this.wire.lastAnswerAt;
    const news = wasOnline || absence !== this.absence;
    clearTimeout(this.timer);
    this.reader?.end();
    this.poller?.stop();
    this.reader = this.poller = this.timer = undefined;
    this.absence = absence;
    this.state.forget(this.wire.lastAnswerAt);
    this.wire.withdraw(this.offlineError());
    if (news) this.context.changed(this);
  }

  /** The device may be back by itself without a word, so it is asked now and then. */
  search(): void {
    const timer = setTimeout(() => {
      this.ask("get_identity", {}).then(
        () => this.timer === timer && void this.arrive(),
        () => this.timer === timer && this.search(),
      );
    }, this.context.timing.longestRetry);
    clearTimeout(this.timer);
    this.timer = timer;
  }

  receive(packet: Packet, time: number): void {
    const callback = this.reader && this.model.callbacks.get(packet.functionId);
    const payload = callback && decodePayload(callback.definition.payload, packet.payload);
    const reading = payload && callback.read(payload);
    if (reading) this.state.pushed(reading, time);
  }

  /** Whether the device has the setting or status entry in its present configuration. */
  offers(key: string): boolean {
    const probe = this.reader?.probeFor(key);
    return probe !== undefined && applies(probe);
  }

  /** Resolves once the consequences of direction changes have been dealt with. */
  settled(): Promise<void> {
    return this.rearming;
  }

  async confirm(keys: readonly string[]): Promise<void> {
    const { reader } = this;
    await reader?.each(keys, (probe) => reader.read(probe));
    if (!reader || reader.over) throw this.offlineError();
  }

  /** Calls a function and reads back what it changes, after a refusal too: some firmwares then apply a part. */
  readonly send = async (name: string, args: Values): Promise<Values> => {
    const effect = this.model.effects.get(name)?.(args);
    const readBack = (): Promise<unknown> =>
      Promise.all([
        this.refresh([...Object.keys(effect?.sets ?? {}), ...(effect?.reads ?? [])]),
        ...(effect?.readsOf ? this.context.siblingsOf(this) : []).map((other) =>
          other.refresh(effect?.readsOf?.(other.peer) ?? []),
        ),
      ]);
    try {
      const answer = await this.ask(name, args);
      await readBack();
      return answer;
    } catch (error) {
      if (failedWith(error, "device_refused")) await readBack();
      throw error;
    }
  };

  private readonly ask = async (name: string, args: Values): Promise<Values> => {
    const definition = functionByName(this.bricklet, name) as FunctionDefinition;
    if (!this.model.unacknowledged?.includes(name)) return this.wire.call(name, definition, args);
    this.wire.post(definition, args);
    return {};
  };

  private writerOf(peer: Peer): Mirror {
    if (peer !== this.peer)
      throw new BrickdeckError("offline", `The Bricklet that holds the group of ${this.uid} is offline.`);
    return this;
  }

  private async refresh(keys: readonly string[]): Promise<void> {
    const { reader } = this;
    await reader?.each(keys, (probe) => this.poll(reader, probe));
  }

  /** False if the answer was lost. */
  private async attempt(reader: Reader, probe: Probe): Promise<boolean> {
    try {
      await reader.read(probe);
    } catch (error) {
      if (!(error instanceof BrickdeckError)) this.context.log.error(`Reading ${this.uid} failed.`, error);
      else if (error.code === "timeout") return false;
      else if (error.code === "device_refused" && probe.pace === "level" && !reader.over)
        this.lose(error.message);
    }
    return true;
  }

  private async poll(reader: Reader, probe: Probe): Promise<void> {
    await this.attempt(reader, probe);
    // A monoflop that another program aborts ends without a word.
    this.follow(...probe.keys.filter((key) => key.endsWith(".monoflop") && key in this.state.status));
  }

  private follow(...keys: string[]): void {
    for (const key of keys) {
      const probe = this.reader?.probeFor(key);
      if (probe && applies(probe)) this.poller?.follow(probe);
    }
  }

  private lose(absence: string): void {
    this.leave(absence);
    this.search();
  }

  private async arrive(): Promise<void> {
    clearTimeout(this.timer);
    const reader = new Reader(this.model.probes, this.state);
    this.reader = reader;
    this.timer = undefined;
    this.arrivedAt = now();
    await reader.each("all", async (probe) => {
      while (!(await this.attempt(reader, probe)));
    });
    if (!reader.over) await this.arm();
    if (reader.over) return;
    this.poller = new Poller(this.model.probes, this.context.timing, (probe) => this.poll(reader, probe));
    this.absence = undefined;
    this.state.show(now());
    this.adapt();
  }

  private async arm(subjects?: readonly string[]): Promise<void> {
    try {
      await this.model.arm?.(this.writer, subjects);
    } catch (error) {
      // Inputs that could not be armed are polled.
      if (!(error instanceof BrickdeckError)) this.context.log.error(`Arming ${this.uid} failed.`, error);
    }
  }

  private adapt(): void {
    const watch = this.model.watch();
    this.poller?.pollLevelsEvery(watch.mode === "polled" ? watch.ms : this.context.timing.levelPoll);
    this.context.changed(this);
  }

  private settingChanged(key: string, before: unknown, after: unknown): void {
    if (!this.online) return;
    this.adapt();
    if (!key.endsWith(".mode") || (before === "output") === (after === "output")) return;
    // A direction change creates, resets or removes everything else about its pin.
    const subject = key.slice(0, -".mode".length);
    const keys = this.model.probes
      .flatMap((probe) => probe.keys)
      .filter((other) => other.startsWith(`${subject}.`) && other !== key);
    const { stay } = this;
    this.rearming = this.rearming.then(async () => {
      await this.refresh(keys);
      if (this.stay === stay) await this.arm([subject]);
    });
  }
}
