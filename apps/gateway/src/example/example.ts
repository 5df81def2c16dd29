import { existsSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { BrickdeckError, type Clock, type Level, type Played } from "@brickdeck/protocol";
import type { Simulator } from "@brickdeck/simulator";
import type { Caller } from "../access/permits.ts";
import type { Stalls } from "../base/stalls.ts";
import { messageOf } from "../base/system-error.ts";
import type { Control } from "../control/control.ts";
import { Sender } from "../control/sender.ts";
import type { ExampleScene, Hosts } from "../hosts/hosts.ts";
import type { Registry } from "../mirror/registry.ts";
import type { Mqtt } from "../mqtt/mqtt.ts";
import { writeJsonFile } from "../setup/json-file.ts";
import { furnishedSetup, STACK, UIDS } from "./house.ts";
import { Occupants } from "./occupants.ts";

const OCCUPANTS: Caller = { origin: "api", role: "operator", name: "The occupants" };

/** Opens, resets and leaves the example house, and has its occupants live there meanwhile. */
export class Example {
  private occupants: Occupants | undefined;
  private readonly sender: Sender;

  constructor(
    private readonly hosts: Hosts,
    private readonly control: Control,
    private readonly mqtt: Mqtt,
    registry: Registry,
    stalls: Stalls,
    private readonly clock: Clock,
  ) {
    this.sender = new Sender(stalls);
    hosts.on("staged", (simulator) => this.populate(simulator));
    // A bell that rang before the devices were watched would be in no history.
    registry.on("changed", () => {
      if (this.occupants && UIDS.every((uid) => registry.find(uid)?.online)) this.occupants.begin();
    });
    control.outputs.onDrive = (signal, caller) =>
      caller !== OCCUPANTS && this.occupants?.userSwitched(signal);
  }

  async open(): Promise<void> {
    if (!this.hosts.inExample) await this.stage(scene(false));
  }

  reset(): Promise<void> {
    return this.stage(scene(true));
  }

  async leave(): Promise<void> {
    if (this.hosts.inExample) await this.stage(undefined);
  }

  userPlayed(signal: string, value: Played): void {
    this.occupants?.userPlayed(signal, value);
  }

  private async stage(next: ExampleScene | undefined): Promise<void> {
    this.hosts.demandNoneReal();
    await this.mqtt.pauseFor(() => this.hosts.restage(next));
  }

  private populate(simulator: Simulator | undefined): void {
    this.occupants?.stop();
    this.occupants =
      simulator && this.hosts.inExample
        ? new Occupants(simulator, (...order) => this.switchOutput(...order), this.clock)
        : undefined;
  }

  private switchOutput(signal: string, level: Level, pulseMs: number | undefined): void {
    this.control.outputs
      .drive({ sender: this.sender, caller: OCCUPANTS, bytes: 0 }, { [signal]: level }, pulseMs)
      // The user may have unplugged the relay. The occupants go on with their day.
      .catch(() => {});
  }
}

export function scene(afresh: boolean): ExampleScene {
  return { stack: STACK, afresh, prepare: (folder) => furnish(folder, afresh) };
}

/** A kill at any step leaves the old example whole, or none, which is furnished when it is next opened. */
function furnish(folder: string, afresh: boolean): void {
  const discarded = `${folder}.discarded`;
  try {
    rmSync(discarded, { recursive: true, force: true });
    if (afresh && existsSync(folder)) renameSync(folder, discarded);
    rmSync(discarded, { recursive: true, force: true });
  } catch (cause) {
    const advice = "Check the permissions of the data folder.";
    throw new BrickdeckError("internal", `${folder} cannot be cleared (${messageOf(cause)}). ${advice}`, {
      cause,
    });
  }
  if (!["setup.json", "setup.last-good.json"].some((file) => existsSync(join(folder, file))))
    writeJsonFile(join(folder, "setup.json"), furnishedSetup());
}
