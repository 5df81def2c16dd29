import type { FunctionName } from "@brickdeck/protocol";
import {
  BrickdeckError,
  ButtonState,
  type dualButton,
  type dualButtonV2,
  isAtLeast,
  LedState,
  type SettingOf,
  type Settings,
  type Signals,
  settingEntry,
} from "@brickdeck/protocol";
import type { Writer } from "./calls.ts";
import { addCoprocessor } from "./coprocessor.ts";
import type { Abilities, BrickletWith, Driver, DriverContext, StateUpdate } from "./driver.ts";

const LEDS = ["led.l", "led.r"] as const;

const isLit = (state: number): boolean => state === LedState.on || state === LedState.auto_toggle_on;

function modeOf(state: number): SettingOf<"led_mode"> {
  return state === LedState.on ? "on" : state === LedState.off ? "off" : "auto_toggle";
}

function ledUpdate({ led_l, led_r }: { led_l: number; led_r: number }): {
  signals: Signals;
  settings: Settings;
} {
  return {
    signals: { "led.l": Number(isLit(led_l)), "led.r": Number(isLit(led_r)) },
    settings: { "led.l.led_mode": modeOf(led_l), "led.r.led_mode": modeOf(led_r) },
  };
}

function buttonSignals({ button_l, button_r }: { button_l: number; button_r: number }): Signals {
  return {
    "button.l": Number(button_l === ButtonState.pressed),
    "button.r": Number(button_r === ButtonState.pressed),
  };
}

type AnyDualButton = BrickletWith<typeof dualButton, FunctionName<typeof dualButton>, "state_changed">;

function addButtonsAndLeds(context: DriverContext<AnyDualButton>): Pick<Abilities<AnyDualButton>, "drive"> {
  context.probe({
    keys: ["button.l", "button.r"],
    pace: "signal",
    read: async () => ({ signals: buttonSignals(await context.ask("get_button_state", {})) }),
  });
  context.probe({
    keys: LEDS.flatMap((led) => [led, `${led}.led_mode`]),
    pace: "signal",
    read: async () => ledUpdate(await context.ask("get_led_state", {})),
  });
  context.on("state_changed", (state): StateUpdate => {
    const { signals, settings } = ledUpdate(state);
    return { signals: { ...buttonSignals(state), ...signals }, settings };
  });

  context.effect("set_led_state", (states) => ({ sets: ledUpdate(states).settings }));
  context.effect("set_selected_led_state", ({ led, state }) => ({
    sets: settingEntry(`${LEDS[led]}.led_mode`, modeOf(state)),
  }));
  LEDS.forEach((key, led) => {
    context.setting(key, "led_mode", async (mode, { send }) => {
      if (mode !== "auto_toggle") return send("set_selected_led_state", { led, state: LedState[mode] });
      // Handing an LED over to its button leaves it as lit or dark as it is.
      const state = await context.ask("get_led_state", {});
      const lit = isLit(led === 0 ? state.led_l : state.led_r);
      return send("set_selected_led_state", {
        led,
        state: lit ? LedState.auto_toggle_on : LedState.auto_toggle_off,
      });
    });
  });

  return {
    drive(plan, levels, pulseMs) {
      if (pulseMs !== undefined) {
        throw new BrickdeckError(
          "conflict",
          `The LEDs of ${context.uid} have no monoflop. Leave pulse_ms out, and switch them twice.`,
        );
      }
      for (const [key, level] of levels) {
        plan("set_selected_led_state", {
          led: key === "led.l" ? 0 : 1,
          state: level ? LedState.on : LedState.off,
        });
      }
    },
  };
}

export const dualButtonDriver: Driver<typeof dualButton> = (context) => ({
  ...addButtonsAndLeds(context),
  watch: () => ({ mode: "every_change" }),
  notices: () =>
    isAtLeast(context.firmware, [2, 0, 2]) ? [] : ["This firmware swaps left and right. Update it to 2.0.2."],
});

export const dualButtonV2Driver: Driver<typeof dualButtonV2> = (context) => {
  const enable = ({ send }: Writer<typeof dualButtonV2>, enabled: boolean): Promise<unknown> =>
    send("set_state_changed_callback_configuration", { enabled });
  const slot = context.slot({
    key: "callback_enabled",
    read: async () => Number((await context.ask("get_state_changed_callback_configuration", {})).enabled),
    own: { wanted: () => 1, write: (writer, value) => enable(writer, value === 1) },
  });
  addCoprocessor(context);
  context.probe({
    keys: ["callback_enabled"],
    read: async () => ({ settings: { callback_enabled: (await slot.read()) === 1 } }),
  });
  context.setting(null, "callback_enabled", (on, writer) => slot.ask(Number(on), () => enable(writer, on)));
  context.effect("set_state_changed_callback_configuration", ({ enabled }) => {
    slot.called(Number(enabled));
    return { sets: { callback_enabled: enabled } };
  });
  return {
    ...addButtonsAndLeds(context),
    watch: () =>
      context.settings.callback_enabled
        ? { mode: "every_change" }
        : { mode: "polled", ms: context.timing.inputPoll },
  };
};
