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
import type { Effect, Peer, Send, Writer } from "../drivers/driver.ts";
import type { BrickdLink } from "../link/link.ts";
import type { SignalBus } from "../signals/bus.ts";
import { buildModel, type DeviceAccess, type Model } from "./model.ts";
import { DeviceState } from "./state.ts";
import { Visit } from "./visit.ts";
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
  /** Another one after every absence, so that a command can tell that it has outlived its moment. */
  visit: Visit | undefined;
  private readonly wire: DeviceWire;
  private timer: NodeJS.Timeout | undefined;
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
      if (this.visit && askedAt >= this.visit.startedAt)
        this.lose("It does not answer. Check its cable and power.");
    });
    this.state = new DeviceState(this.uid, bricklet, context.bus, {
      signalChanged: (key) =>
        key.startsWith("pin.") && this.visit?.follow([`${key}.edge_count`, `${key}.monoflop`]),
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
      refresh: async (keys) => this.visit?.refresh(keys),
      confirm: (keys) => this.confirm(keys),
      siblings: () => context.siblingsOf(this).map(({ peer }) => peer),
    };
    this.writer = {
      send: this.send as Send<BrickletDefinition>,
      through: (peer) => this.mirrorOf(peer).writer.send,
    };
    this.model = buildModel(bricklet, this.peer);
  }

  get online(): boolean {
    return this.visit?.polling === true;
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
    return new BrickdeckError("offline", `${this.uid} is offline. ${reason}`);
  }

  /** The device has announced itself. One that has restarted is read again, since it may or may not have lost its settings. */
  announced(restarted: boolean): void {
    if (restarted) {
      this.leave("It is restarting.");
      this.timer = setTimeout(() => this.arrive(), this.context.timing.restartGrace);
    } else if (!this.visit) void this.arrive();
  }

  /** The device is gone, and there is no use in asking for it. */
  leave(absence?: string): void {
    if (this.online) this.lastSeen = this.wire.lastAnswerAt;
    const news = this.online || absence !== this.absence;
    clearTimeout(this.timer);
    this.visit?.end();
    this.visit = this.timer = undefined;
    this.absence = absence;
    this.state.forget(this.wire.lastAnswerAt);
    this.wire.withdraw(this.offlineError());
    if (news) this.context.changed(this);
  }

  /** The device may come back without a word, so it is asked now and then. */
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
    const callback = this.visit && this.model.callbacks.get(packet.functionId);
    const payload = callback && decodePayload(callback.definition.payload, packet.payload);
    const reading = payload && callback.read(payload);
    if (reading) this.state.pushed(reading, time);
  }

  /** Resolves once the consequences of direction changes have been dealt with. */
  settled(): Promise<void> {
    return this.rearming;
  }

  async confirm(keys: readonly string[]): Promise<void> {
    const { visit } = this;
    await visit?.confirm(keys);
    if (!visit || visit.over) throw this.offlineError();
  }

  /** Calls a function and reads back what it changes, after a refusal too: some firmwares then apply a part. */
  readonly send = async (name: string, args: Values): Promise<Values> => {
    const effect = this.model.effects.get(name)?.(args) ?? {};
    try {
      const answer = await this.ask(name, args);
      await this.readBack(effect);
      return answer;
    } catch (error) {
      if (failedWith(error, "device_refused")) await this.readBack(effect);
      throw error;
    }
  };

  private readonly ask = async (name: string, args: Values): Promise<Values> => {
    const definition = functionByName(this.bricklet, name) as FunctionDefinition;
    if (!this.model.unacknowledged?.includes(name)) return this.wire.call(name, definition, args);
    this.wire.post(definition, args);
    return {};
  };

  private readBack({ sets = {}, reads = [], readsOf }: Effect): Promise<unknown> {
    const siblings = readsOf ? this.peer.siblings().map((sibling) => sibling.refresh(readsOf(sibling))) : [];
    return Promise.all([this.visit?.refresh([...Object.keys(sets), ...reads]), ...siblings]);
  }

  private mirrorOf(peer: Peer): Mirror {
    const mirror = [this, ...this.context.siblingsOf(this)].find((other) => other.peer === peer);
    if (mirror) return mirror;
    throw new BrickdeckError("offline", `The Bricklet that holds the group of ${this.uid} is offline.`);
  }

  private lose(absence: string): void {
    this.leave(absence);
    this.search();
  }

  private async arrive(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    const visit = new Visit(this.model.probes, this.state, this.context.timing, {
      refused: ({ message }) => this.lose(message),
      fault: (error) => this.context.log.error(`Reading ${this.uid} failed.`, error),
    });
    this.visit = visit;
    await visit.readEverything();
    await this.arm(visit);
    if (visit.over) return;
    this.absence = undefined;
    this.adapt(visit);
    this.state.show(now());
  }

  private async arm(visit: Visit, subjects?: readonly string[]): Promise<void> {
    try {
      if (!visit.over) await this.model.arm?.(this.writer, subjects);
    } catch (error) {
      // Inputs that could not be armed are polled.
      if (!(error instanceof BrickdeckError)) this.context.log.error(`Arming ${this.uid} failed.`, error);
    }
  }

  private adapt(visit: Visit): void {
    const watch = this.model.watch();
    visit.pollLevelsEvery(watch.mode === "polled" ? watch.ms : this.context.timing.levelPoll);
    this.context.changed(this);
  }

  private settingChanged(key: string, before: unknown, after: unknown): void {
    const { visit } = this;
    if (!visit?.polling) return;
    this.adapt(visit);
    if (!key.endsWith(".mode") || (before === "output") === (after === "output")) return;
    // A direction change creates, resets or removes everything else about its pin.
    const subject = key.slice(0, -".mode".length);
    this.rearming = this.rearming.then(async () => {
      await visit.refresh(visit.keysOf(subject));
      await this.arm(visit, [subject]);
    });
  }
}
