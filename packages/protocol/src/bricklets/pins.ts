import { indices } from "../bits.ts";
import { bool, milliseconds, named, uint32 } from "./common.ts";
import type { SignalDefinition } from "./define.ts";

export const EdgeType = { rising: 0, falling: 1, both: 2 } as const;

export const pinConfiguration = {
  direction: { type: "char", default: "i", symbols: { name: "direction", values: { in: "i", out: "o" } } },
  value: { ...bool, default: true },
} as const;

export const edgeConfiguration = {
  edge_type: { ...named("edge_type", EdgeType), default: 0 },
  debounce: { type: "uint8", unit: "ms", default: 100 },
} as const;

export const edgeCount = { count: uint32 };
export const debouncePeriod = { debounce: { ...milliseconds, default: 100 } };
export const monoflopTimes = { time: milliseconds, time_remaining: milliseconds };

/** Sixteen pins are printed A0 to B7, four are printed 0 to 3. */
export function pinSignals(count: 4 | 16, role: SignalDefinition["role"]): SignalDefinition[] {
  return indices(count).map((pin) => ({
    key: `pin.${pin}`,
    kind: "pin",
    label: count === 16 ? `${pin < 8 ? "A" : "B"}${pin % 8}` : `${pin}`,
    role,
  }));
}
