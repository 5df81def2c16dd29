import type { ErrorBody } from "../errors.ts";
import type { Values } from "../wire/fields.ts";
import type { Alert } from "./answers/alerts.ts";
import type { Device } from "./answers/device.ts";
import type { Link } from "./answers/health.ts";
import type { Activity } from "./answers/history.ts";
import type { RuleState } from "./answers/rules.ts";
import type { Signals } from "./answers/signals.ts";
import type { ElementEvent } from "./elements.ts";
import type { Rights } from "./rights.ts";
import type { Setup } from "./setup.ts";
import type { Change } from "./signals.ts";

export const API_PATH = "/api/v1";
export const LIVE_PROTOCOL = 1;
/** When a request was sent, on the gateway's clock. */
export const SENT_AT_HEADER = "brickdeck-sent-at";

/** How long the example's occupants leave alone what the user has played or switched. */
export const EXAMPLE_TAKEOVER_MINUTES = 2;

export type RequestId = number | string;

export interface TrafficEntry {
  time: number;
  kind: "request" | "response" | "callback";
  name: string;
  values: Values;
  error?: string;
}

/** What the gateway sends on the live socket. Clients ignore types and keys that they don't know. */
export interface ServerMessages {
  hello: { protocol: number; build: string } & Rights;
  /** State, never news: it replaces all that the client knew, and none of it is an edge. */
  snapshot: {
    time: number;
    simulated: boolean;
    /** Whether the simulation is the example. */
    example?: boolean;
    links: Link[];
    devices: Device[];
    signals: Signals;
    /** Of the wired pins: 1 while active and 0 at rest, with their polarity and without their bounce. */
    states?: Signals;
    rule_states?: Record<string, RuleState>;
    alerts?: Alert[];
    setup: Setup;
    passive: boolean;
    problems: string[];
  };
  changes: { changes: Change[] };
  /** The wiring has changed. It replaces all states, and none of it is an edge. */
  states: { states: Signals };
  /** Each is dated to its first edge, which may be a moment ago. */
  state_changes: { changes: Change[] };
  /** A device that is new or has changed, whole. */
  device: { device: Device };
  links: { links: Link[] };
  setup: { setup: Setup };
  /** Of the rules whose state has changed, each whole. */
  rule_states: { rule_states: Record<string, RuleState> };
  /** All that are raised. It comes for each change, so the shortest alert is in one. */
  alerts: { alerts: Alert[] };
  element: ElementEvent;
  activity: { entry: Activity };
  problems: { problems: string[] };
  /** Only on request. `skipped` counts what was left out to keep up. */
  traffic: { uid: string; packets: TrafficEntry[]; skipped: number };
  result: { id?: RequestId; result: object };
  error: { id?: RequestId; error: ErrorBody };
}

export type ServerMessage = {
  [Type in keyof ServerMessages]: { type: Type } & ServerMessages[Type];
}[keyof ServerMessages];
