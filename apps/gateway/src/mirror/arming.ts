import { BrickdeckError, type BrickletDefinition, type DeviceOptions } from "@brickdeck/protocol";
import type { Log } from "../base/log.ts";
import type { Timing } from "../base/timing.ts";
import type { Writer } from "../drivers/driver.ts";
import type { Model } from "./model.ts";
import type { OwnCallbacks } from "./own-callbacks.ts";
import type { Visit } from "./visit.ts";

interface ArmedDevice {
  uid: string;
  model: Model;
  bricklet: BrickletDefinition;
  writer(purpose: "arming"): Writer<BrickletDefinition>;
}

interface ArmingContext {
  timing: Timing;
  log: Log;
  ownCallbacks: OwnCallbacks;
  optionsOf(uid: string): DeviceOptions;
}

/** Decides which input callbacks of one device Brickdeck has on. */
export class Arming {
  private visit: Visit | undefined;
  private work: Promise<void> = Promise.resolve();
  private passive = false;

  constructor(
    private readonly device: ArmedDevice,
    private readonly context: ArmingContext,
    /** How the device is watched, or a notice, may be different. */
    private readonly changed: () => void,
  ) {}

  /** The device has been read in full. It never fails. */
  arrived(visit: Visit): Promise<void> {
    this.visit = visit;
    this.passive = this.context.optionsOf(this.device.uid).passive;
    return this.arm(visit);
  }

  /** It has said that it has restarted, so its callbacks may be off. */
  restarted(): void {
    this.left();
  }

  left(): void {
    this.visit = undefined;
  }

  /** Resolves once the consequences of direction changes have been dealt with. */
  settled(): Promise<void> {
    return this.work;
  }

  notices(): string[] {
    return [];
  }

  /** The setup has changed, and perhaps this device's options with it. */
  followOptions(): void {
    const { visit, passive } = this;
    this.passive = this.context.optionsOf(this.device.uid).passive;
    if (visit && passive && !this.passive) this.work = this.work.then(() => this.arm(visit));
  }

  /** A new direction or group creates, resets or removes everything else about the pins. */
  settingChanged(key: string, before: unknown, after: unknown): void {
    const { visit } = this;
    const turned = key.endsWith(".mode") && (before === "output") !== (after === "output");
    if (!visit || (!turned && key !== "group")) return;
    const subjects = turned
      ? [key.slice(0, -".mode".length)]
      : this.device.bricklet.signals.map((signal) => signal.key);
    this.work = this.work.then(async () => {
      await visit.refresh(subjects.flatMap((subject) => visit.keysOf(subject)));
      await this.arm(visit, subjects);
    });
  }

  private async arm(visit: Visit, subjects?: readonly string[]): Promise<void> {
    const { uid, model } = this.device;
    try {
      if (!visit.over && !this.passive) await model.arm?.(this.device.writer("arming"), subjects);
    } catch (error) {
      // Inputs that could not be armed are polled.
      if (!(error instanceof BrickdeckError)) this.context.log.error(`Arming ${uid} failed.`, error);
    }
    this.changed();
  }
}
