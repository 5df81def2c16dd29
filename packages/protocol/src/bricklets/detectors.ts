import {
  bool,
  bools,
  callbackConfiguration,
  coprocessorFunctions,
  identityFunctions,
  named,
  uint8,
  upTo,
} from "./common.ts";
import { callback, defineBricklet, getter, setter, since } from "./define.ts";
import { channelLed } from "./industrial-v2.ts";

const channel = { channel: { ...upTo(1), ...named("channel", { "0": 0, "1": 1 }) } };

export const dualAcIn = defineBricklet({
  type: "industrial_dual_ac_in_bricklet",
  identifier: 2174,
  displayName: "Industrial Dual AC In Bricklet",
  family: "pins",
  signals: [
    { key: "pin.0", kind: "ac_input", label: "0", role: "input" },
    { key: "pin.1", kind: "ac_input", label: "1", role: "input" },
  ],
  functions: {
    get_value: getter(1, { value: bools(2) }),
    set_value_callback_configuration: setter(2, { ...channel, ...callbackConfiguration }),
    get_value_callback_configuration: getter(3, callbackConfiguration, channel),
    set_all_value_callback_configuration: setter(4, callbackConfiguration),
    get_all_value_callback_configuration: getter(5, callbackConfiguration),
    set_channel_led_config: setter(6, { ...channel, ...channelLed }),
    get_channel_led_config: getter(7, channelLed, channel),
    ...coprocessorFunctions,
  },
  callbacks: {
    value: callback(8, { ...channel, changed: bool, value: bool }),
    all_value: callback(9, { changed: bools(2), value: bools(2) }),
  },
});

const get_motion_detected = getter(1, { motion: named("motion", { not_detected: 0, detected: 1 }) });

// Named like that of the 2.0 models, but with other ids and without a heartbeat.
const statusLed = {
  config: { ...named("status_led_config", { off: 0, on: 1, show_status: 2 }), default: 2 },
};

export const motionDetector = defineBricklet({
  type: "motion_detector_bricklet",
  identifier: 233,
  displayName: "Motion Detector Bricklet",
  family: "motion",
  signals: [{ key: "motion", kind: "motion", label: "Motion", role: "input" }],
  functions: {
    get_motion_detected,
    set_status_led_config: since([2, 0, 1], setter(4, statusLed)),
    get_status_led_config: since([2, 0, 1], getter(5, statusLed)),
    ...identityFunctions,
  },
  callbacks: { motion_detected: callback(2, {}), detection_cycle_ended: callback(3, {}) },
});

export const motionSensitivityField = { type: "uint8", range: [0, 100], default: 50 } as const;
const brightness = { ...uint8, default: 0 } as const;
export const indicatorFields = { top_left: brightness, top_right: brightness, bottom: brightness };

export const motionDetectorV2 = defineBricklet({
  ...motionDetector,
  type: "motion_detector_v2_bricklet",
  identifier: 292,
  displayName: "Motion Detector Bricklet 2.0",
  functions: {
    get_motion_detected,
    set_sensitivity: setter(2, { sensitivity: motionSensitivityField }),
    get_sensitivity: getter(3, { sensitivity: motionSensitivityField }),
    set_indicator: setter(4, indicatorFields),
    get_indicator: getter(5, indicatorFields),
    ...coprocessorFunctions,
  },
  callbacks: { motion_detected: callback(6, {}), detection_cycle_ended: callback(7, {}) },
});
