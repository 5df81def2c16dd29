import type { digitalIn4V2, digitalOut4V2, dualAcIn } from "@brickdeck/protocol";
import {
  addChannelCallbacks,
  addChannelSlots,
  SHORTEST_PERIOD_MS,
  watchByPeriod,
} from "./channel-callbacks.ts";
import { addCounters, addLevels, addOutputs, addPwm, channelsOf } from "./channels.ts";
import { addCoprocessor, addLed, ledConfigured } from "./coprocessor.ts";
import type { Driver, Kit, Like } from "./driver.ts";
import { pinKey } from "./pins.ts";

const always = (): boolean => true;

export function addChannelLeds(
  kit: Kit<Like<typeof digitalOut4V2, "get_channel_led_config" | "set_channel_led_config">>,
): void {
  for (const channel of channelsOf(kit)) {
    addLed(
      kit,
      pinKey(channel),
      () => kit.ask("get_channel_led_config", { channel }),
      ({ send }, config) => send("set_channel_led_config", { channel, config }),
    );
  }
  kit.effect("set_channel_led_config", ({ channel, config }) => ledConfigured(pinKey(channel), config));
}

export const digitalOut4V2Driver: Driver<typeof digitalOut4V2> = (kit) => {
  addCoprocessor(kit);
  addLevels(kit, () => kit.ask("get_value", {}));
  addChannelLeds(kit);
  addPwm(kit, always);
  return { ...addOutputs(kit, always), watch: () => ({ mode: "polled", ms: kit.timing.levelPoll }) };
};

export const digitalIn4V2Driver: Driver<typeof digitalIn4V2> = (kit) => {
  addCoprocessor(kit);
  addLevels(kit, () => kit.ask("get_value", {}));
  addChannelLeds(kit);
  const callbacks = addChannelCallbacks(kit, channelsOf(kit), {
    isInput: always,
    resumes: false,
    levels: () => kit.ask("get_value", {}),
    read: (channel) => kit.ask("get_value_callback_configuration", { channel }),
    write: ({ send }, args) => send("set_value_callback_configuration", args),
    readAllChannel: () => kit.ask("get_all_value_callback_configuration", {}),
  });
  kit.on("value", (_, record) => callbacks.ring.read(record));
  kit.effect("set_value_callback_configuration", callbacks.configured);
  kit.effect("set_all_value_callback_configuration", callbacks.allChannelConfigured);
  return { ...addCounters(kit, always), ...callbacks.abilities };
};

/** Its callbacks have no queue to overflow. */
export const dualAcInDriver: Driver<typeof dualAcIn> = (kit) => {
  addCoprocessor(kit);
  addChannelLeds(kit);
  addLevels(kit, () => kit.ask("get_value", {}));
  const slots = addChannelSlots(
    kit,
    channelsOf(kit),
    {
      isInput: always,
      resumes: false,
      read: (channel) => kit.ask("get_value_callback_configuration", { channel }),
      write: ({ send }, args) => send("set_value_callback_configuration", args),
      readAllChannel: () => kit.ask("get_all_value_callback_configuration", {}),
    },
    () => SHORTEST_PERIOD_MS,
  );
  kit.on("value", ({ channel, value }) => ({ signals: { [pinKey(channel)]: Number(value) } }));
  kit.effect("set_value_callback_configuration", slots.configured);
  kit.effect("set_all_value_callback_configuration", slots.allChannelConfigured);
  return { watch: () => watchByPeriod(kit, slots.periods()) };
};
