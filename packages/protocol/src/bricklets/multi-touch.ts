import { indices } from "../bits.ts";
import {
  bools,
  callbackConfiguration,
  coprocessorFunctions,
  identityFunctions,
  ledConfigs,
  named,
} from "./common.ts";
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
 * Which electrodes the chip probably scans, going by its data sheet. The firmware writes the first four switches into a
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

const flags = bools(touchSignals.length);
const enabledFlags = { enabled_electrodes: { ...flags, default: touchSignals.map(() => true) } };
const touchLed = { config: { ...named("touch_led_config", { ...ledConfigs, show_touch: 3 }), default: 3 } };

export const multiTouchV2 = defineBricklet({
  type: "multi_touch_v2_bricklet",
  identifier: 2129,
  displayName: "Multi Touch Bricklet 2.0",
  family: "touch",
  signals: touchSignals,
  functions: {
    get_touch_state: getter(1, { state: flags }),
    set_touch_state_callback_configuration: setter(2, callbackConfiguration),
    get_touch_state_callback_configuration: getter(3, callbackConfiguration),
    recalibrate: setter(5),
    set_electrode_config: setter(6, enabledFlags),
    get_electrode_config: getter(7, enabledFlags),
    set_electrode_sensitivity: setter(8, sensitivity),
    get_electrode_sensitivity: getter(9, sensitivity),
    set_touch_led_config: setter(10, touchLed),
    get_touch_led_config: getter(11, touchLed),
    ...coprocessorFunctions,
  },
  callbacks: { touch_state: callback(4, { state: flags }) },
});
