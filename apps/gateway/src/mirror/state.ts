import { isDeepStrictEqual } from "node:util";
import {
  type BrickletDefinition,
  type Settings,
  type SignalValue,
  type Status,
  signalId,
} from "@brickdeck/protocol";
import type { StateUpdate } from "../drivers/driver.ts";
import type { SignalBus } from "../signals/bus.ts";

/** A level that changed this recently changed because of the monoflop that now reports its end. */
const SAME_PULSE_MS = 100;

export interface StateListener {
  /** `polled` is an edge that no callback has told of. */
  signalChanged(key: string, value: SignalValue, polled: boolean): void;
  settingChanged(key: string, before: unknown, after: unknown): void;
  statusChanged(): void;
}

interface Signal {
  id: string;
  value: SignalValue;
  changedAt: number;
}

/** What the gateway believes about one device. Its signals reach the bus only while it is shown. */
export class DeviceState {
  readonly settings: Settings = {};
  readonly status: Status = {};
  private readonly signals = new Map<string, Signal>();
  private readonly pushedIn = new Map<string, number>();
  private pushes = 0;
  private pushing = false;
  private shown = false;

  constructor(
    uid: string,
    bricklet: BrickletDefinition,
    private readonly bus: SignalBus,
    private readonly listener: StateListener,
  ) {
    for (const { key } of bricklet.signals) {
      const id = signalId(uid, key);
      this.signals.set(key, { id, value: null, changedAt: 0 });
      bus.declare(id);
    }
  }

  levelOf(key: string): SignalValue {
    return this.signals.get(key)?.value ?? null;
  }

  /** Take one before asking, and hand it in with the answer. */
  get ticket(): number {
    return this.pushes;
  }

  /** An answer never overwrites what a callback has said since the question left. */
  answered(update: StateUpdate, ticket: number, time: number): void {
    this.apply(update, time, (key) => (this.pushedIn.get(key) ?? 0) <= ticket);
  }

  pushed(update: StateUpdate, time: number): void {
    const push = ++this.pushes;
    this.pushing = true;
    if (update.status) this.showMissedPulses(update, time);
    this.apply(update, time, (key) => Boolean(this.pushedIn.set(key, push)));
    this.pushing = false;
  }

  /** A callback has come whose meaning is not clear yet: answers that are under way are too old all the same. */
  outdateAnswers(): void {
    this.pushes++;
    for (const key of this.signals.keys()) this.pushedIn.set(key, this.pushes);
  }

  /** For keys that the device no longer has. */
  drop(keys: readonly string[]): void {
    const absent = Object.fromEntries(keys.map((key) => [key, undefined]));
    this.apply({ settings: absent, status: absent }, 0, () => true);
  }

  show(time: number): void {
    this.shown = true;
    for (const { id, value } of this.signals.values()) this.bus.set(id, value, time);
  }

  /** Everything becomes unknown, as of when the device was last heard. */
  forget(time: number): void {
    this.shown = false;
    for (const signal of this.signals.values()) {
      signal.value = null;
      this.bus.set(signal.id, null, time);
    }
    for (const entries of [this.settings, this.status]) {
      for (const key of Object.keys(entries)) Reflect.deleteProperty(entries, key);
    }
  }

  private apply(
    { signals, settings, status }: StateUpdate,
    time: number,
    accept: (key: string) => boolean,
  ): void {
    for (const key in signals) if (accept(key)) this.setSignal(key, signals[key] ?? null, time);
    for (const key in settings) {
      const value: unknown = Reflect.get(settings, key);
      const before: unknown = Reflect.get(this.settings, key);
      if (accept(key) && assign(this.settings, key, value)) this.listener.settingChanged(key, before, value);
    }
    for (const key in status)
      if (accept(key) && assign(this.status, key, Reflect.get(status, key))) this.listener.statusChanged();
  }

  private setSignal(key: string, value: SignalValue, time: number): void {
    const signal = this.signals.get(key);
    if (!signal || signal.value === value) return;
    const edge = signal.value !== null && value !== null;
    if (edge) signal.changedAt = time;
    signal.value = value;
    if (!this.shown) return;
    this.bus.set(signal.id, value, time);
    this.listener.signalChanged(key, value, edge && !this.pushing);
  }

  /** Only the end of a monoflop is pushed. If its whole pulse fell between two polls, it still gets its two edges. */
  private showMissedPulses({ signals, status = {} }: StateUpdate, time: number): void {
    for (const [key, value] of Object.entries(signals ?? {})) {
      const signal = this.signals.get(key);
      const missed =
        `${key}.monoflop` in status &&
        signal?.value === value &&
        Math.abs(time - signal.changedAt) > SAME_PULSE_MS;
      if (missed) this.setSignal(key, value ? 0 : 1, time);
    }
  }
}

/** Whether it changed anything. Undefined removes the key. */
function assign(entries: object, key: string, value: unknown): boolean {
  if (isDeepStrictEqual(Reflect.get(entries, key), value)) return false;
  return value === undefined ? Reflect.deleteProperty(entries, key) : Reflect.set(entries, key, value);
}
