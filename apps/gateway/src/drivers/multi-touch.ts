import {
  hasBit,
  isAtLeast,
  type multiTouch,
  type Settings,
  type Signals,
  scannedElectrodes,
  settingEntries,
  toFlags,
  toMask,
  touchSignals,
} from "@brickdeck/protocol";
import { listOf } from "../base/text.ts";
import type { Driver, Reading } from "./driver.ts";

const signalKeys = touchSignals.map(({ key }) => key);
const enabledKeys = signalKeys.map((key) => `${key}.enabled` as const);

function touchReading(state: number): Reading {
  const signals: Signals = {};
  signalKeys.forEach((key, bit) => {
    signals[key] = hasBit(state, bit) ? 1 : 0;
  });
  return { signals };
}

function enabledSettings(flags: readonly boolean[]): Settings {
  return settingEntries(
    touchSignals,
    ({ key }) => key,
    "enabled",
    (_, bit) => flags[bit],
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

export const multiTouchDriver: Driver<typeof multiTouch> = (kit) => {
  kit.probe({
    keys: signalKeys,
    pace: "level",
    read: async () => touchReading((await kit.ask("get_touch_state", {})).state),
  });
  kit.on("touch_state", ({ state }) => touchReading(state));
  kit.effect("recalibrate", () => ({ reads: signalKeys }));

  const unpack = (mask: number): Settings => enabledSettings(toFlags(mask, signalKeys.length));
  kit.probe({
    keys: enabledKeys,
    read: async () => ({ settings: unpack((await kit.ask("get_electrode_config", {})).enabled_electrodes) }),
  });
  kit.effect("set_electrode_config", ({ enabled_electrodes }) => ({
    sets: unpack(enabled_electrodes),
    reads: signalKeys,
  }));
  signalKeys.forEach((key, bit) => {
    kit.setting(key, "enabled", (enabled, { send }) =>
      send("set_electrode_config", {
        enabled_electrodes: toMask(enabledFlags(kit.settings).with(bit, enabled)),
      }),
    );
  });

  kit.probe({
    keys: ["sensitivity"],
    read: async () => ({ settings: await kit.ask("get_electrode_sensitivity", {}) }),
  });
  kit.effect("set_electrode_sensitivity", (sets) => ({ sets }));
  kit.setting(null, "sensitivity", async (sensitivity, { send }) => {
    await send("set_electrode_sensitivity", { sensitivity });
    // The chip ignores a new sensitivity until it is recalibrated.
    await send("recalibrate", {});
  });

  return {
    watch: () => ({ mode: "every_change" }),
    notices: () => silencedNotice(kit.settings),
    unacknowledged: isAtLeast(kit.firmware, [2, 0, 1]) ? [] : ["set_electrode_sensitivity"],
  };
};
