import { bool, identityFunctions, milliseconds, uint16, upTo } from "./common.ts";
import { callback, defineBricklet, getter, setter, since } from "./define.ts";
import { debouncePeriod, edgeConfiguration, edgeCount, monoflopTimes, pinSignals } from "./pins.ts";

export const GROUP_PORTS = ["a", "b", "c", "d"] as const;
export const NO_MEMBER = "n";
export const TERMINALS_PER_BRICKLET = 4;

/**
 * The port behind each block of four pins, for a Bricklet at `position` that holds `group`.
 * Without a group, the first block is the Bricklet's own terminals.
 */
export function groupMembers(group: readonly string[], position: string): (string | undefined)[] {
  const ungrouped = group.every((port) => port === NO_MEMBER);
  return group.map((port, block) =>
    ungrouped && block === 0 ? position : port === NO_MEMBER ? undefined : port,
  );
}

const group = { group: { type: "char", count: 4, choices: [...GROUP_PORTS, NO_MEMBER] } } as const;
const selectedValues = { selection_mask: uint16, value_mask: uint16 };

export const digitalOut4 = defineBricklet({
  type: "industrial_digital_out_4_bricklet",
  identifier: 224,
  displayName: "Industrial Digital Out 4 Bricklet",
  family: "pins",
  signals: pinSignals(4, "output"),
  functions: {
    set_value: setter(1, { value_mask: uint16 }),
    get_value: getter(2, { value_mask: uint16 }),
    set_monoflop: setter(3, { ...selectedValues, time: milliseconds }),
    get_monoflop: getter(4, { value: { ...uint16, range: [0, 1] }, ...monoflopTimes }, { pin: upTo(15) }),
    set_group: setter(5, group),
    get_group: getter(6, group),
    get_available_for_group: getter(7, { available: upTo(15) }),
    set_selected_values: setter(9, selectedValues),
    ...identityFunctions,
  },
  callbacks: { monoflop_done: callback(8, selectedValues) },
});

// The vendor documents pins 0 to 3 for the counter, but the firmware counts on all 16 of a group.
const pin = upTo(15);

export const digitalIn4 = defineBricklet({
  type: "industrial_digital_in_4_bricklet",
  identifier: 223,
  displayName: "Industrial Digital In 4 Bricklet",
  family: "pins",
  signals: pinSignals(4, "input"),
  functions: {
    get_value: getter(1, { value_mask: uint16 }),
    set_group: setter(2, group),
    get_group: getter(3, group),
    get_available_for_group: getter(4, { available: upTo(15) }),
    set_debounce_period: setter(5, debouncePeriod),
    get_debounce_period: getter(6, debouncePeriod),
    set_interrupt: setter(7, { interrupt_mask: uint16 }),
    get_interrupt: getter(8, { interrupt_mask: uint16 }),
    get_edge_count: since([2, 0, 1], getter(10, edgeCount, { pin, reset_counter: bool })),
    set_edge_count_config: since([2, 0, 1], setter(11, { selection_mask: uint16, ...edgeConfiguration })),
    get_edge_count_config: since([2, 0, 1], getter(12, edgeConfiguration, { pin })),
    ...identityFunctions,
  },
  callbacks: { interrupt: callback(9, { interrupt_mask: uint16, value_mask: uint16 }) },
});
