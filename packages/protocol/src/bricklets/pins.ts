import { indices } from "../bits.ts";
import { bool, bools, callbackConfiguration, milliseconds, named, uint32, upTo } from "./common.ts";
import type { SignalDefinition } from "./define.ts";
import { getter, setter } from "./define.ts";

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

export const MAX_PWM_FREQUENCY = 320_000_000;

export const pwmConfiguration = {
  frequency: { ...uint32, range: [0, MAX_PWM_FREQUENCY], unit: "1/10 Hz", default: 0 },
  duty_cycle: { type: "uint16", range: [0, 10_000], unit: "1/100 %", default: 0 },
} as const;

/** Functions 1 to 14, which the IO-4 2.0 and the IO-16 2.0 share. Its type is inferred, as that of a definition. */
export function ioV2Functions(count: 4 | 16) {
  const channel = upTo(count - 1);
  return {
    set_value: setter(1, { value: bools(count) }),
    get_value: getter(2, { value: bools(count) }),
    set_selected_value: setter(3, { channel, value: bool }),
    set_configuration: setter(4, { channel, ...pinConfiguration }),
    get_configuration: getter(5, pinConfiguration, { channel }),
    set_input_value_callback_configuration: setter(6, { channel, ...callbackConfiguration }),
    get_input_value_callback_configuration: getter(7, callbackConfiguration, { channel }),
    set_all_input_value_callback_configuration: setter(8, callbackConfiguration),
    get_all_input_value_callback_configuration: getter(9, callbackConfiguration),
    set_monoflop: setter(10, { channel, value: bool, time: milliseconds }),
    get_monoflop: getter(11, { value: bool, ...monoflopTimes }, { channel }),
    get_edge_count: getter(12, edgeCount, { channel, reset_counter: bool }),
    set_edge_count_configuration: setter(13, { channel, ...edgeConfiguration }),
    get_edge_count_configuration: getter(14, edgeConfiguration, { channel }),
  };
}
