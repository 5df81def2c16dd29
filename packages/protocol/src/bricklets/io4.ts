import { bool, bools, coprocessorFunctions, identityFunctions, milliseconds, uint8, upTo } from "./common.ts";
import { callback, defineBricklet, getter, setter, since } from "./define.ts";
import {
  debouncePeriod,
  edgeConfiguration,
  edgeCount,
  ioV2Functions,
  monoflopTimes,
  pinConfiguration,
  pinSignals,
  pwmConfiguration,
} from "./pins.ts";

const mask = upTo(15);
const pin = upTo(3);
const selectedValues = { selection_mask: mask, value_mask: mask };

export const io4 = defineBricklet({
  type: "io4_bricklet",
  identifier: 29,
  displayName: "IO-4 Bricklet",
  family: "pins",
  signals: pinSignals(4, "configurable"),
  functions: {
    set_value: setter(1, { value_mask: mask }),
    get_value: getter(2, { value_mask: mask }),
    set_configuration: setter(3, { selection_mask: mask, ...pinConfiguration }),
    get_configuration: getter(4, { direction_mask: mask, value_mask: mask }),
    set_debounce_period: setter(5, debouncePeriod),
    get_debounce_period: getter(6, debouncePeriod),
    set_interrupt: setter(7, { interrupt_mask: mask }),
    get_interrupt: getter(8, { interrupt_mask: mask }),
    set_monoflop: setter(10, { ...selectedValues, time: milliseconds }),
    get_monoflop: getter(11, { value: upTo(1), ...monoflopTimes }, { pin }),
    set_selected_values: setter(13, selectedValues),
    get_edge_count: since([2, 0, 1], getter(14, edgeCount, { pin, reset_counter: bool })),
    set_edge_count_config: since([2, 0, 1], setter(15, { selection_mask: mask, ...edgeConfiguration })),
    get_edge_count_config: since([2, 0, 1], getter(16, edgeConfiguration, { pin })),
    ...identityFunctions,
  },
  callbacks: {
    interrupt: callback(9, { interrupt_mask: mask, value_mask: mask }),
    monoflop_done: callback(12, selectedValues),
  },
});

const channel = upTo(3);
const capture = {
  enable: bool,
  time_between_capture: { type: "uint16", range: [20, 0xffff], unit: "µs", default: 50 },
} as const;

export const io4V2 = defineBricklet({
  type: "io4_v2_bricklet",
  identifier: 2111,
  displayName: "IO-4 Bricklet 2.0",
  family: "pins",
  signals: io4.signals,
  functions: {
    ...ioV2Functions(4),
    set_pwm_configuration: setter(15, { channel, ...pwmConfiguration }),
    get_pwm_configuration: getter(16, pwmConfiguration, { channel }),
    set_capture_input_callback_configuration: since([2, 0, 5], setter(20, capture)),
    get_capture_input_callback_configuration: since([2, 0, 5], getter(21, capture)),
    ...coprocessorFunctions,
  },
  callbacks: {
    input_value: callback(17, { channel, changed: bool, value: bool }),
    all_input_value: callback(18, { changed: bools(4), value: bools(4) }),
    monoflop_done: callback(19, { channel, value: bool }),
    capture_input: since([2, 0, 5], callback(22, { data: { ...uint8, count: 64 } })),
  },
});
