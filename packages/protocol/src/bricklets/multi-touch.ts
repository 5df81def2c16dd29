import { indices } from "../bits.ts";
import { identityFunctions } from "./common.ts";
import { callback, defineBricklet, getter, type SignalDefinition, setter } from "./define.ts";

export const ELECTRODE_COUNT = 12;
export const sensitivityField = { type: "uint8", range: [5, 201], default: 181 } as const;

/** In the order of the bits on the wire: proximity is the thirteenth. */
export const touchSignals: readonly SignalDefinition[] = [
  ...indices(ELECTRODE_COUNT).map(
    (index): SignalDefinition => ({
      key: `electrode.${index}`,
      kind: "electrode",
      label: `${index}`,
      role: "input",
    }),
  ),
  { key: "proximity", kind: "proximity", label: "Proximity", role: "input" },
];

/**
 * Which electrodes the chip really scans. The firmware writes the first four switches into a
 * register that holds a count, so switching one of them off can silence others.
 */
export function scannedElectrodes(enabled: readonly boolean[]): boolean[] {
  const count = indices(4).reduce((sum, bit) => sum + (enabled[bit] ? 1 << bit : 0), 0);
  return indices(ELECTRODE_COUNT).map((index) => enabled[index] === true && index < count);
}

const sensitivity = { sensitivity: sensitivityField };
const mask = { type: "uint16", range: [0, 0x1fff] } as const;
const enabledMask = { enabled_electrodes: { ...mask, default: 0x1fff } };

export const multiTouch = defineBricklet({
  type: "multi_touch_bricklet",
  identifier: 234,
  displayName: "Multi Touch Bricklet",
  family: "touch",
  signals: touchSignals,
  functions: {
    get_touch_state: getter(1, { state: mask }),
    recalibrate: setter(2),
    set_electrode_config: setter(3, enabledMask),
    get_electrode_config: getter(4, enabledMask),
    set_electrode_sensitivity: setter(6, sensitivity),
    get_electrode_sensitivity: getter(7, sensitivity),
    ...identityFunctions,
  },
  callbacks: { touch_state: callback(5, { state: mask }) },
});
