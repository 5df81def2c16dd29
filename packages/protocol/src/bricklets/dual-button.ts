import { bool, coprocessorFunctions, identityFunctions, named } from "./common.ts";
import { callback, defineBricklet, getter, type SignalDefinition, setter } from "./define.ts";

export const LedState = { auto_toggle_on: 0, auto_toggle_off: 1, on: 2, off: 3 } as const;
export const ButtonState = { pressed: 0, released: 1 } as const;

const signals: readonly SignalDefinition[] = [
  { key: "button.l", kind: "button", label: "Left", role: "input" },
  { key: "button.r", kind: "button", label: "Right", role: "input" },
  { key: "led.l", kind: "led", label: "Left", role: "output" },
  { key: "led.r", kind: "led", label: "Right", role: "output" },
];

const led = named("led_state", LedState);
const button = named("button_state", ButtonState);
const leds = { led_l: { ...led, default: 1 }, led_r: { ...led, default: 1 } };
const buttons = { button_l: button, button_r: button };

export const dualButton = defineBricklet({
  type: "dual_button_bricklet",
  identifier: 230,
  displayName: "Dual Button Bricklet",
  family: "buttons",
  signals,
  functions: {
    set_led_state: setter(1, leds),
    get_led_state: getter(2, leds),
    get_button_state: getter(3, buttons),
    set_selected_led_state: setter(5, { led: named("led", { left: 0, right: 1 }), state: led }),
    ...identityFunctions,
  },
  callbacks: { state_changed: callback(4, { ...buttons, led_l: led, led_r: led }) },
});

const callbackSwitch = { enabled: { ...bool, default: false } };

export const dualButtonV2 = defineBricklet({
  ...dualButton,
  type: "dual_button_v2_bricklet",
  identifier: 2119,
  displayName: "Dual Button Bricklet 2.0",
  functions: {
    ...dualButton.functions,
    set_state_changed_callback_configuration: setter(6, callbackSwitch),
    get_state_changed_callback_configuration: getter(7, callbackSwitch),
    ...coprocessorFunctions,
  },
});
