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
} from "./pins.ts";

const signals = pinSignals(16, "configurable");
const port = { type: "char", choices: ["a", "b"] } as const;
const selectedValues = { port, selection_mask: uint8, value_mask: uint8 };
// Only A0 and A1 count edges; a higher pin makes the firmware write beyond its counters.
const counterPin = upTo(1);

export const io16 = defineBricklet({
  type: "io16_bricklet",
  identifier: 28,
  displayName: "IO-16 Bricklet",
  family: "pins",
  signals,
  functions: {
    set_port: setter(1, { port, value_mask: uint8 }),
    get_port: getter(2, { value_mask: uint8 }, { port }),
    set_port_configuration: setter(3, { port, selection_mask: uint8, ...pinConfiguration }),
    get_port_configuration: getter(4, { direction_mask: uint8, value_mask: uint8 }, { port }),
    set_debounce_period: setter(5, debouncePeriod),
    get_debounce_period: getter(6, debouncePeriod),
    set_port_interrupt: setter(7, { port, interrupt_mask: uint8 }),
    get_port_interrupt: getter(8, { interrupt_mask: uint8 }, { port }),
    set_port_monoflop: setter(10, { ...selectedValues, time: milliseconds }),
    get_port_monoflop: getter(11, { value: uint8, ...monoflopTimes }, { port, pin: upTo(7) }),
    // The vendor documents 2.0.0, but that firmware answers "not supported".
    set_selected_values: since([2, 0, 1], setter(13, selectedValues)),
    get_edge_count: since([2, 0, 3], getter(14, edgeCount, { pin: counterPin, reset_counter: bool })),
    set_edge_count_config: since([2, 0, 3], setter(15, { pin: counterPin, ...edgeConfiguration })),
    get_edge_count_config: since([2, 0, 3], getter(16, edgeConfiguration, { pin: counterPin })),
    ...identityFunctions,
  },
  callbacks: {
    interrupt: callback(9, { port, interrupt_mask: uint8, value_mask: uint8 }),
    monoflop_done: callback(12, selectedValues),
  },
});

const channel = upTo(15);

export const io16V2 = defineBricklet({
  type: "io16_v2_bricklet",
  identifier: 2114,
  displayName: "IO-16 Bricklet 2.0",
  family: "pins",
  signals,
  functions: {
    ...ioV2Functions(16),
    ...coprocessorFunctions,
  },
  callbacks: {
    input_value: callback(15, { channel, changed: bool, value: bool }),
    all_input_value: callback(16, { changed: bools(16), value: bools(16) }),
    monoflop_done: callback(17, { channel, value: bool }),
  },
});
