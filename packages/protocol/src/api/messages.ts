import type { ErrorBody } from "../errors.ts";
import type { Device, Link } from "./device.ts";
import type { Change, Signals } from "./signals.ts";

export const API_PATH = "/api/v1";
export const LIVE_PROTOCOL = 1;

export type RequestId = number | string;

/** What the gateway sends on the live socket. Clients ignore types and keys that they don't know. */
export interface ServerMessages {
  hello: { protocol: number; build: string; role: "operator" };
  /** State, never news: it replaces all that the client knew, and none of it is an edge. */
  snapshot: { time: number; simulated: boolean; links: Link[]; devices: Device[]; signals: Signals };
  changes: { changes: Change[] };
  /** A device that is new or has changed, whole. */
  device: { device: Device };
  links: { links: Link[] };
  result: { id?: RequestId; result: object };
  error: { id?: RequestId; error: ErrorBody };
}

export type ServerMessage = {
  [Type in keyof ServerMessages]: { type: Type } & ServerMessages[Type];
}[keyof ServerMessages];
