import { kindOf, type Values } from "@brickdeck/protocol";
import type { ReadableDevice } from "../drivers/calls.ts";
import type { Effect } from "../drivers/driver.ts";
import type { WriteGuard } from "../link/request-queue.ts";
import type { DeviceAccess, LoadedDriver } from "./loaded-driver.ts";
import type { OnlinePeriod } from "./online-period.ts";
import { failedWith } from "./wire.ts";

/** Why a write is made. Only a `setting` is kept; the last two are made unasked. */
export type Purpose = "setting" | "command" | "arming" | "restoring";

/** The command that a write belongs to, which decides whether it may still leave. */
export interface CommandGuard extends WriteGuard {
  answered(agreed: boolean): void;
}

export interface WritesListener {
  /** A script's call or a setting has left, and may change the levels among these keys. */
  overwritten(device: ReadableDevice, keys: readonly string[]): void;
  written(effect: Effect, purpose: Purpose): void;
  /** A write that belongs to no command has left, and was not answered. */
  unconfirmed(name: string, args: Values, purpose: Purpose): void;
}

/** The one path of every write to a device: it is sent, and what it changes is read back. */
export class Writes {
  /** How many of our own writes may be changing each key just now. */
  private readonly underWay = new Map<string, number>();

  /** The last write that a user has made of each pin's direction. */
  private readonly lastTurn = new Map<string, Effect>();

  constructor(
    private readonly driver: LoadedDriver,
    private readonly device: DeviceAccess,
    private readonly onlinePeriod: () => OnlinePeriod | undefined,
    private readonly call: (name: string, args: Values, write: WriteGuard) => Promise<Values>,
    private readonly listener: WritesListener,
  ) {}

  get busy(): boolean {
    return [...this.underWay.values()].some((count) => count > 0);
  }

  isOwn(key: string): boolean {
    return Boolean(this.underWay.get(key));
  }

  async send(name: string, args: Values, purpose: Purpose, command?: CommandGuard): Promise<Values> {
    const effect = this.effectOf(name, args);
    const count = (step: number): void => {
      for (const key of keysOf(effect)) this.underWay.set(key, (this.underWay.get(key) ?? 0) + step);
    };
    let leftAt: number | undefined;
    const leaving = (): void => {
      command?.leaving();
      leftAt = performance.now();
      this.left(effect, purpose === "setting");
    };
    const { signals } = this.device.bricklet;
    // A level that an earlier write has set would otherwise come and go unseen.
    const unseen = keysOf(effect).filter(
      (key) => this.isOwn(key) && signals.some((signal) => signal.key === key),
    );
    void this.device.refresh(unseen);
    count(1);
    const turned = Object.keys(effect.sets ?? {}).filter(
      (key) => purpose === "setting" && kindOf(key) === "mode",
    );
    for (const key of turned) this.lastTurn.set(key, effect);
    try {
      const answer = await this.call(name, args, { since: command?.since ?? performance.now(), leaving });
      command?.answered(true);
      await this.readBack(effect, leftAt);
      // A direction must not be kept after a later write has had it forgotten.
      const sets = { ...effect.sets };
      for (const key of turned) if (this.lastTurn.get(key) !== effect) Reflect.deleteProperty(sets, key);
      this.listener.written({ ...effect, sets }, purpose);
      return answer;
    } catch (error) {
      if (failedWith(error, "device_refused")) command?.answered(false);
      else if (leftAt && !command) this.listener.unconfirmed(name, args, purpose);
      // Some firmwares apply a part of what they refuse, and an answer can be lost after the write was done.
      if (leftAt) await this.readBack(effect);
      throw error;
    } finally {
      count(-1);
    }
  }

  /** Another program's call is about to go through us. Say when it has `left`, and have it read back when it has ended. */
  overhear(name: string, args: Values): { left(): void; readBack(): Promise<unknown> } {
    const effect = this.effectOf(name, args);
    for (const key of name === "reset" ? [...this.lastTurn.keys()] : keysOf(effect))
      this.lastTurn.delete(key);
    let leftAt: number | undefined;
    return {
      left: () => {
        leftAt = performance.now();
        this.left(effect, true);
      },
      readBack: () => this.readBack(effect, leftAt),
    };
  }

  effectOf(name: string, args: Values): Effect {
    return this.driver.effects.get(name)?.(args) ?? {};
  }

  private left(effect: Effect, overwrites: boolean): void {
    this.onlinePeriod()?.outdate(keysOf(effect));
    if (!overwrites) return;
    this.listener.overwritten(this.device, keysOf(effect));
    for (const sibling of this.siblingsIn(effect))
      this.listener.overwritten(sibling, effect.readsOf?.(sibling) ?? []);
  }

  private readBack(effect: Effect, since?: number): Promise<unknown> {
    const keys = keysOf(effect);
    return Promise.all([
      since && !effect.sets ? this.onlinePeriod()?.readBack(keys, since) : this.device.refresh(keys),
      ...this.siblingsIn(effect).map((sibling) => sibling.refresh(effect.readsOf?.(sibling) ?? [])),
    ]);
  }

  private siblingsIn({ readsOf }: Effect): ReadableDevice[] {
    return readsOf ? this.device.siblings() : [];
  }
}

function keysOf({ sets = {}, reads = [] }: Effect): string[] {
  return [...Object.keys(sets), ...reads];
}
