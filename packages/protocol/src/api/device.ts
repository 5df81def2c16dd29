import type { BrickletType } from "../bricklets/catalog.ts";
import type { SignalDefinition, Version } from "../bricklets/define.ts";
import type { MqttStatus } from "./mqtt.ts";
import type { Settings, SettingValue } from "./settings.ts";

/** How changes of a device's inputs (or, without inputs, its outputs) reach the gateway. */
export type Watch = { mode: "every_change" } | { mode: "debounced" | "polled"; ms: number };

export interface Monoflop {
  /** The length that was asked for. */
  time: number;
  /** When the level flips, on the gateway's clock. */
  ends_at: number;
}

/** What a device reports beside its signals and settings. */
export interface Status {
  /** Present while one runs. */
  [monoflop: `${string}.monoflop`]: Monoflop | undefined;
  /** Present on inputs that have a counter. */
  [count: `${string}.edge_count`]: number | undefined;
  /** The ports of the same Brick that hold a Bricklet of this type. */
  available_for_group?: string[];
  /** In °C. */
  chip_temperature?: number;
  /** Errors on the cable to the Brick since the Bricklet started. */
  bus_errors?: { ack_checksum: number; message_checksum: number; frame: number; overflow: number };
  /** While another program captures inputs, their levels are frozen. */
  capturing?: boolean;
}

export interface Device {
  uid: string;
  /** Null for Bricks, and for Bricklets that Brickdeck does not support. */
  type: BrickletType | null;
  supported: boolean;
  device_identifier: number;
  display_name: string;
  /** What the user has named it. */
  name: string | null;
  /** The address of its link. */
  host: string;
  /** What it is plugged into; `0` at the bottom of a stack. */
  connected_uid: string;
  /** `a` to `h` for a port, `0` to `8` for a Brick's place in its stack, `i` for a HAT, `z` behind an Isolator. */
  position: string;
  hardware_version: Version;
  firmware_version: Version;
  simulated: boolean;
  online: boolean;
  /** When it was last online; null while it is, and until it first has been. */
  last_seen: number | null;
  /** Null while offline. */
  watch: Watch | null;
  /** Empty while offline. */
  settings: Settings;
  /** Empty while offline. */
  status: Status;
  /** What the user should know about it now, in whole sentences. */
  notices: string[];
  /** Kept settings that another program has changed, until the user chooses. */
  conflicts: Conflict[];
}

export interface Conflict {
  key: string;
  kept: SettingValue;
  device: SettingValue;
}

export type LinkProblem =
  | "refused"
  | "unknown_host"
  | "unreachable"
  | "wrong_secret"
  | "missing_secret"
  | "unwanted_secret"
  | "silent"
  | "garbled"
  | "closed";

export interface Link {
  address: string;
  /** `connecting` only until the first attempt has ended; a link that is `down` keeps trying. */
  state: "connecting" | "connected" | "down";
  /** When it entered this state. */
  since: number;
  /** A link given on the command line cannot be removed from the page. */
  source: "simulator" | "option" | "setup";
  has_secret: boolean;
  round_trip_ms: number | null;
  problem: { code: LinkProblem; message: string } | null;
}

export interface Health {
  /** `ok` when every link is connected and there is no problem. */
  status: "ok" | "degraded";
  version: string;
  simulated: boolean;
  /** Whether the simulation is the example. */
  example?: boolean;
  /** Whether the gateway was told to write nothing unasked. */
  passive: boolean;
  links: Link[];
  /** Null without a broker. */
  mqtt: MqttStatus | null;
  /** What is wrong with the gateway itself, in whole sentences. */
  problems: string[];
}

/** A Brick is told by its place in a stack; a HAT has `i`. */
export const isBrick = ({ position }: Pick<Device, "position">): boolean => /^[0-9i]$/.test(position);

/** Whether Brickdeck can drive the signal now; undefined for a configurable pin of an offline device. */
export function isOutput(signal: SignalDefinition, settings: Settings): boolean | undefined {
  if (signal.role !== "configurable") return signal.role === "output";
  return settings[`${signal.key}.mode`]?.startsWith("output");
}
