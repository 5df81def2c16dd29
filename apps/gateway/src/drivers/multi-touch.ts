import type { BrickletDefinition, multiTouchV2 } from "@brickdeck/protocol";
import {
  hasBit,
  isAtLeast,
  type multiTouch,
  type Settings,
  type Signals,
  scannedElectrodes,
  settingEntries,
  toMask,
  touchSignals,
} from "@brickdeck/protocol";
import { listOf } from "../base/text.ts";
import { addPeriodicCallback, SHORTEST_PERIOD_MS, watchByPeriod } from "./channel-callbacks.ts";
import { addCoprocessor, addLed, ledConfigured } from "./coprocessor.ts";
import type { Driver, Effect, Kit, Like, Reading, Writer } from "./driver.ts";

const signalKeys = touchSignals.map(({ key }) => key);
const enabledKeys = signalKeys.map((key) => `${key}.enabled` as const);

function touchReading(state: number): Reading {
  const signals: Signals = {};
  signalKeys.forEach((key, bit) => {
    signals[key] = hasBit(state, bit) ? 1 : 0;
  });
  return { signals };
}

function enabledSettings(mask: number): Settings {
  return settingEntries(
    touchSignals,
    ({ key }) => key,
    "enabled",
    (_, bit) => hasBit(mask, bit),
  );
}

function enabledFlags(settings: Settings): boolean[] {
  return enabledKeys.map((key) => settings[key] === true);
}

function silencedNotice(settings: Settings): string[] {
  const enabled = enabledFlags(settings);
  const silenced = scannedElectrodes(enabled).flatMap((scanned, index) =>
    enabled[index] && !scanned ? [`${index}`] : [],
  );
  if (silenced.length === 0) return [];
  const subject = silenced.length > 1 ? `Electrodes ${listOf(silenced)} are` : `Electrode ${silenced[0]} is`;
  return [
    `${subject} enabled but probably not scanned, because of how the firmware sets up its chip. Enable electrodes 2 and 3 to get all twelve.`,
  ];
}

type AnyMultiTouch = Like<
  typeof multiTouch,
  "recalibrate" | "get_electrode_sensitivity" | "set_electrode_sensitivity"
>;

/** The original model packs its thirteen flags into a mask, the 2.0 into an array. */
interface TouchFunctions<B extends BrickletDefinition> {
  state(): Promise<number>;
  enabled(): Promise<number>;
  enable(writer: Writer<B>, flags: boolean[]): Promise<unknown>;
}

function addElectrodes<B extends BrickletDefinition>(
  kit: Kit<B>,
  { state, enabled, enable }: TouchFunctions<B>,
): void {
  kit.probe({ keys: signalKeys, pace: "level", read: async () => touchReading(await state()) });
  kit.probe({ keys: enabledKeys, read: async () => ({ settings: enabledSettings(await enabled()) }) });
  signalKeys.forEach((key, bit) => {
    kit.setting(key, "enabled", (on, writer) => enable(writer, enabledFlags(kit.settings).with(bit, on)));
  });
}

function addSensitivity(kit: Kit<AnyMultiTouch>): void {
  kit.probe({
    keys: ["sensitivity"],
    read: async () => ({ settings: await kit.ask("get_electrode_sensitivity", {}) }),
  });
  kit.effect("recalibrate", () => ({ reads: signalKeys }));
  kit.effect("set_electrode_sensitivity", (sets) => ({ sets }));
  kit.setting(null, "sensitivity", async (sensitivity, { send }) => {
    await send("set_electrode_sensitivity", { sensitivity });
    // The chip ignores a new sensitivity until it is recalibrated.
    await send("recalibrate", {});
  });
}

const electrodesEnabled = (mask: number): Effect => ({ sets: enabledSettings(mask), reads: signalKeys });

export const multiTouchDriver: Driver<typeof multiTouch> = (kit) => {
  addSensitivity(kit);
  addElectrodes(kit, {
    state: async () => (await kit.ask("get_touch_state", {})).state,
    enabled: async () => (await kit.ask("get_electrode_config", {})).enabled_electrodes,
    enable: ({ send }, flags) => send("set_electrode_config", { enabled_electrodes: toMask(flags) }),
  });
  kit.on("touch_state", ({ state }) => touchReading(state));
  kit.effect("set_electrode_config", ({ enabled_electrodes }) => electrodesEnabled(enabled_electrodes));
  return {
    watch: () => ({ mode: "every_change" }),
    notices: () => silencedNotice(kit.settings),
    unacknowledged: isAtLeast(kit.firmware, [2, 0, 1]) ? [] : ["set_electrode_sensitivity"],
  };
};

export const multiTouchV2Driver: Driver<typeof multiTouchV2> = (kit) => {
  addCoprocessor(kit);
  addSensitivity(kit);
  addElectrodes(kit, {
    state: async () => toMask((await kit.ask("get_touch_state", {})).state),
    enabled: async () => toMask((await kit.ask("get_electrode_config", {})).enabled_electrodes),
    enable: ({ send }, enabled_electrodes) => send("set_electrode_config", { enabled_electrodes }),
  });
  kit.on("touch_state", ({ state }) => touchReading(toMask(state)));
  kit.effect("set_electrode_config", ({ enabled_electrodes }) =>
    electrodesEnabled(toMask(enabled_electrodes)),
  );

  addLed(
    kit,
    "touch",
    () => kit.ask("get_touch_led_config", {}),
    ({ send }, config) => send("set_touch_led_config", { config }),
  );
  kit.effect("set_touch_led_config", ({ config }) => ledConfigured("touch", config));

  kit.effect(
    "set_touch_state_callback_configuration",
    addPeriodicCallback(kit, null, {
      period: () => SHORTEST_PERIOD_MS,
      read: () => kit.ask("get_touch_state_callback_configuration", {}),
      write: ({ send }, callback) => send("set_touch_state_callback_configuration", callback),
    }),
  );
  return {
    watch: () => watchByPeriod(kit, [kit.settings.callback?.period ?? 0]),
    notices: () => silencedNotice(kit.settings),
  };
};
