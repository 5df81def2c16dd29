import { bool, bools, coprocessorFunctions, identityFunctions, milliseconds, uint8, upTo } from "./common.ts";
import { callback, defineBricklet, getter, type SignalDefinition, setter } from "./define.ts";
import { digitalOut4 } from "./industrial.ts";
import { channelLed } from "./industrial-v2.ts";
import { monoflopTimes } from "./pins.ts";

/** Keys count from 0, whatever is printed beside the relays. */
function relays(...labels: string[]): { family: "pins"; signals: SignalDefinition[] } {
  return {
    family: "pins",
    signals: labels.map((label, pin) => ({ key: `pin.${pin}`, kind: "relay", label, role: "output" })),
  };
}

const off = { ...bool, default: false } as const;
const relay = { ...uint8, range: [1, 2] } as const;

export const dualRelay = defineBricklet({
  type: "dual_relay_bricklet",
  identifier: 26,
  displayName: "Dual Relay Bricklet",
  ...relays("1", "2"),
  functions: {
    set_state: setter(1, { relay1: off, relay2: off }),
    get_state: getter(2, { relay1: off, relay2: off }),
    set_monoflop: setter(3, { relay, state: bool, time: milliseconds }),
    get_monoflop: getter(4, { state: bool, ...monoflopTimes }, { relay }),
    set_selected_state: setter(6, { relay, state: bool }),
    ...identityFunctions,
  },
  callbacks: { monoflop_done: callback(5, { relay, state: bool }) },
});

const ofTwo = { channel: upTo(1) };
const ofFour = { channel: upTo(3) };
const pulse = { value: bool, time: milliseconds };
const timer = { value: bool, ...monoflopTimes };
const bothChannels = {
  set_value: setter(1, { channel0: off, channel1: off }),
  get_value: getter(2, { channel0: off, channel1: off }),
};

export const industrialDualRelay = defineBricklet({
  type: "industrial_dual_relay_bricklet",
  identifier: 284,
  displayName: "Industrial Dual Relay Bricklet",
  ...relays("0", "1"),
  functions: {
    ...bothChannels,
    set_monoflop: setter(3, { ...ofTwo, ...pulse }),
    get_monoflop: getter(4, timer, ofTwo),
    set_selected_value: setter(6, { ...ofTwo, value: bool }),
    ...coprocessorFunctions,
  },
  callbacks: { monoflop_done: callback(5, { ...ofTwo, value: bool }) },
});

export const dualAcRelay = defineBricklet({
  type: "industrial_dual_ac_relay_bricklet",
  identifier: 2162,
  displayName: "Industrial Dual AC Relay Bricklet",
  ...relays("0", "1"),
  functions: {
    ...bothChannels,
    set_channel_led_config: setter(3, { ...ofTwo, ...channelLed }),
    get_channel_led_config: getter(4, channelLed, ofTwo),
    set_monoflop: setter(5, { ...ofTwo, ...pulse }),
    get_monoflop: getter(6, timer, ofTwo),
    set_selected_value: setter(8, { ...ofTwo, value: bool }),
    ...coprocessorFunctions,
  },
  callbacks: { monoflop_done: callback(7, { ...ofTwo, value: bool }) },
});

export const quadRelay = defineBricklet({
  ...digitalOut4,
  type: "industrial_quad_relay_bricklet",
  identifier: 225,
  displayName: "Industrial Quad Relay Bricklet",
  ...relays("0", "1", "2", "3"),
});

export const quadRelayV2 = defineBricklet({
  type: "industrial_quad_relay_v2_bricklet",
  identifier: 2102,
  displayName: "Industrial Quad Relay Bricklet 2.0",
  ...relays("0", "1", "2", "3"),
  functions: {
    set_value: setter(1, { value: bools(4) }),
    get_value: getter(2, { value: bools(4) }),
    set_monoflop: setter(3, { ...ofFour, ...pulse }),
    get_monoflop: getter(4, timer, ofFour),
    set_selected_value: setter(5, { ...ofFour, value: bool }),
    set_channel_led_config: setter(6, { ...ofFour, ...channelLed }),
    get_channel_led_config: getter(7, channelLed, ofFour),
    ...coprocessorFunctions,
  },
  callbacks: { monoflop_done: callback(8, { ...ofFour, value: bool }) },
});

export const solidStateRelay = defineBricklet({
  type: "solid_state_relay_bricklet",
  identifier: 244,
  displayName: "Solid State Relay Bricklet",
  ...relays(""),
  functions: {
    set_state: setter(1, { state: off }),
    get_state: getter(2, { state: off }),
    set_monoflop: setter(3, { state: bool, time: milliseconds }),
    get_monoflop: getter(4, { state: bool, ...monoflopTimes }),
    ...identityFunctions,
  },
  callbacks: { monoflop_done: callback(5, { state: bool }) },
});

export const solidStateRelayV2 = defineBricklet({
  ...solidStateRelay,
  type: "solid_state_relay_v2_bricklet",
  identifier: 296,
  displayName: "Solid State Relay Bricklet 2.0",
  functions: { ...solidStateRelay.functions, ...coprocessorFunctions },
});
