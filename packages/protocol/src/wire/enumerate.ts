import type { Values } from "./fields.ts";

/** Function ids that mean the same on every device. */
export const FunctionId = {
  disconnectProbe: 128,
  enumerateCallback: 253,
  enumerate: 254,
  getIdentity: 255,
} as const;

export const EnumerationType = { available: 0, connected: 1, disconnected: 2 } as const;

export const identityFields = {
  uid: { type: "string", count: 8 },
  connected_uid: { type: "string", count: 8 },
  position: { type: "char" },
  hardware_version: { type: "uint8", count: 3 },
  firmware_version: { type: "uint8", count: 3 },
  device_identifier: { type: "uint16" },
} as const;

export const enumerateFields = {
  ...identityFields,
  enumeration_type: { type: "uint8", symbols: { name: "enumeration_type", values: EnumerationType } },
} as const;

export type Identity = Values<typeof identityFields>;
