import { BrickdeckError, type MqttConfig } from "@brickdeck/protocol";
import type { Log } from "../base/log.ts";
import type { Stalls } from "../base/stalls.ts";
import type { Control } from "../control/control.ts";
import type { Arrival, Sender } from "../control/sender.ts";
import type { Hosts } from "../hosts/hosts.ts";
import type { Registry } from "../mirror/registry.ts";
import type { SetupStore } from "../setup/store.ts";
import type { SignalBus } from "../signals/bus.ts";
import type { Elements } from "../touch/elements.ts";
import type { PinStates } from "../wiring/pin-states.ts";
import type { Message } from "./broker.ts";

/** What MQTT works with. */
export interface Parts {
  bus: SignalBus;
  pinStates: PinStates;
  registry: Registry;
  hosts: Hosts;
  control: Control;
  elements: Elements;
  setup: SetupStore;
  stalls: Stalls;
  log: Log;
}

export function admit({ retained, refusal }: Message, writes: boolean, { read_only }: MqttConfig): void {
  if (refusal) throw refusal;
  if (retained)
    throw new BrickdeckError(
      "forbidden",
      "A retained command is never run. Publish it without the retain flag.",
    );
  if (writes && read_only)
    throw new BrickdeckError("forbidden", "MQTT is read-only on this gateway. Switch that off to write.");
}

export function arrivalOf({ topic, text, heldUpMs, stamp }: Message, sender: Sender): Arrival {
  return {
    sender,
    caller: { origin: "mqtt", role: "operator" },
    heldUpMs,
    stamp,
    bytes: topic.length + text.length,
  };
}

export function explain(error: unknown, log: Log): string {
  if (error instanceof BrickdeckError) return error.message;
  log.error("An MQTT message could not be handled.", error);
  return "Brickdeck failed to handle this. Its log has the details.";
}
