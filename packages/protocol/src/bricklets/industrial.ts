import { identityFunctions, milliseconds, uint16, upTo } from "./common.ts";
import { callback, defineBricklet, getter, setter } from "./define.ts";
import { monoflopTimes, pinSignals } from "./pins.ts";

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
