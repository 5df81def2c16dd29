import {
  bool,
  bools,
  callbackConfiguration,
  coprocessorFunctions,
  ledConfigs,
  milliseconds,
  named,
  upTo,
} from "./common.ts";
import { callback, defineBricklet, getter, setter } from "./define.ts";
import { edgeConfiguration, edgeCount, monoflopTimes, pinSignals, pwmConfiguration } from "./pins.ts";

const channel = upTo(3);
export const channelLed = {
  config: { ...named("channel_led_config", { ...ledConfigs, show_channel_status: 3 }), default: 3 },
};

export const digitalOut4V2 = defineBricklet({
  type: "industrial_digital_out_4_v2_bricklet",
  identifier: 2124,
  displayName: "Industrial Digital Out 4 Bricklet 2.0",
  family: "pins",
  signals: pinSignals(4, "output"),
  functions: {
    set_value: setter(1, { value: bools(4) }),
    get_value: getter(2, { value: bools(4) }),
    set_selected_value: setter(3, { channel, value: bool }),
    set_monoflop: setter(4, { channel, value: bool, time: milliseconds }),
    get_monoflop: getter(5, { value: bool, ...monoflopTimes }, { channel }),
    set_channel_led_config: setter(7, { channel, ...channelLed }),
    get_channel_led_config: getter(8, channelLed, { channel }),
    set_pwm_configuration: setter(9, { channel, ...pwmConfiguration }),
    get_pwm_configuration: getter(10, pwmConfiguration, { channel }),
    ...coprocessorFunctions,
  },
  callbacks: { monoflop_done: callback(6, { channel, value: bool }) },
});

// On this model alone the vendor gives the channels symbols, which show in MQTT and on the command line.
const inChannel = { channel: { ...channel, ...named("channel", { "0": 0, "1": 1, "2": 2, "3": 3 }) } };

export const digitalIn4V2 = defineBricklet({
  type: "industrial_digital_in_4_v2_bricklet",
  identifier: 2100,
  displayName: "Industrial Digital In 4 Bricklet 2.0",
  family: "pins",
  signals: pinSignals(4, "input"),
  functions: {
    get_value: getter(1, { value: bools(4) }),
    set_value_callback_configuration: setter(2, { ...inChannel, ...callbackConfiguration }),
    get_value_callback_configuration: getter(3, callbackConfiguration, inChannel),
    set_all_value_callback_configuration: setter(4, callbackConfiguration),
    get_all_value_callback_configuration: getter(5, callbackConfiguration),
    get_edge_count: getter(6, edgeCount, { ...inChannel, reset_counter: bool }),
    set_edge_count_configuration: setter(7, { ...inChannel, ...edgeConfiguration }),
    get_edge_count_configuration: getter(8, edgeConfiguration, inChannel),
    set_channel_led_config: setter(9, { ...inChannel, ...channelLed }),
    get_channel_led_config: getter(10, channelLed, inChannel),
    ...coprocessorFunctions,
  },
  callbacks: {
    value: callback(11, { ...inChannel, changed: bool, value: bool }),
    all_value: callback(12, { changed: bools(4), value: bools(4) }),
  },
});
