import { BrickdeckError, type MqttConfig } from "@brickdeck/protocol";
import type { Caller } from "../access/permits.ts";
import type { Log } from "../base/log.ts";
import type { Control } from "../control/control.ts";
import type { Hosts } from "../hosts/hosts.ts";
import type { Registry } from "../mirror/registry.ts";
import type { SetupStore } from "../setup/store.ts";
import type { SignalBus } from "../signals/bus.ts";
import type { Elements } from "../touch/elements.ts";
import type { Message } from "./broker.ts";

/** What MQTT works with. */
export interface Parts {
  bus: SignalBus;
  registry: Registry;
  hosts: Hosts;
  control: Control;
  elements: Elements;
  setup: SetupStore;
  log: Log;
}

/** The caller for a request, unless it must be refused. */
export function admit({ retained, refusal }: Message, writes: boolean, { read_only }: MqttConfig): Caller {
  if (refusal) throw refusal;
  if (retained)
    throw new BrickdeckError(
      "forbidden",
      "A retained command is never run. Publish it without the retain flag.",
    );
  if (writes && read_only)
    throw new BrickdeckError("forbidden", "MQTT is read-only on this gateway. Switch that off to write.");
  return { origin: "mqtt", role: "operator" };
}

export function explain(error: unknown, log: Log): string {
  if (error instanceof BrickdeckError) return error.message;
  log.error("An MQTT message could not be handled.", error);
  return "Brickdeck failed to handle this. Its log has the details.";
}
