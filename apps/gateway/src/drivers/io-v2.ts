import { indices, type io16V2, settingEntry } from "@brickdeck/protocol";
import { addChannelCallbacks, callbackConfigured } from "./channel-callbacks.ts";
import type { Driver } from "./driver.ts";
import { addEdgeCounter, counterConfigured, counterRead } from "./edge-counter.ts";
import { levelsWritten, pinsConfigured } from "./io-port.ts";
import {
  isInput,
  isOutputPin,
  monoflopReading,
  monoflopsDone,
  pinKey,
  pinKeys,
  pinOf,
  reportedMode,
  toConfiguration,
} from "./pins.ts";

export const ioV2Driver: Driver<typeof io16V2> = (kit) => {
  const channels = indices(kit.bricklet.signals.length);
  const input = (channel: number): boolean => isInput(kit.settings, channel);

  kit.probe({
    keys: pinKeys(channels, ""),
    pace: "level",
    async read() {
      const { value } = await kit.ask("get_value", {});
      return { signals: Object.fromEntries(value.map((high, channel) => [pinKey(channel), Number(high)])) };
    },
  });
  for (const channel of channels) {
    const key = pinKey(channel);
    kit.probe({
      keys: [`${key}.mode`],
      read: async () => ({
        settings: settingEntry(`${key}.mode`, reportedMode(await kit.ask("get_configuration", { channel }))),
      }),
    });
    kit.setting(key, "mode", (mode, { send }) =>
      send("set_configuration", { channel, ...toConfiguration(mode) }),
    );
    kit.probe({
      keys: [`${key}.monoflop`],
      when: () => isOutputPin(kit.settings, channel),
      read: async () => monoflopReading(kit.status, channel, await kit.ask("get_monoflop", { channel })),
    });
    addEdgeCounter(kit, channel, {
      counts: () => input(channel),
      count: () => kit.ask("get_edge_count", { channel, reset_counter: false }),
      configuration: () => kit.ask("get_edge_count_configuration", { channel }),
      configure: ({ send }, edge) => send("set_edge_count_configuration", { channel, ...edge }),
    });
  }
  const callbacks = addChannelCallbacks(kit, channels, {
    isInput: input,
    read: (channel) => kit.ask("get_input_value_callback_configuration", { channel }),
    write: ({ send }, args) => send("set_input_value_callback_configuration", args),
  });

  kit.on("input_value", ({ channel, value }) => ({ signals: { [pinKey(channel)]: Number(value) } }));
  kit.on("monoflop_done", ({ channel, value }) => monoflopsDone({ [pinKey(channel)]: Number(value) }));

  kit.effect("set_value", () => levelsWritten(channels));
  kit.effect("set_selected_value", ({ channel }) => levelsWritten([channel]));
  kit.effect("set_monoflop", ({ channel }) => levelsWritten([channel]));
  kit.effect("set_configuration", (args) => pinsConfigured([args.channel], args));
  kit.effect("set_input_value_callback_configuration", callbackConfigured);
  kit.effect("set_edge_count_configuration", (args) => counterConfigured([args.channel], args));
  kit.effect("get_edge_count", (args) => counterRead(args.channel, args.reset_counter));

  return {
    ...callbacks,
    drive: ({ send }, levels, time) =>
      Promise.all(
        [...levels]
          .map(([key, level]) => ({ channel: pinOf(key), value: level === 1 }))
          .map((args) =>
            time === undefined ? send("set_selected_value", args) : send("set_monoflop", { ...args, time }),
          ),
      ),
    resetCounter: ({ send }, subject) =>
      send("get_edge_count", { channel: pinOf(subject), reset_counter: true }),
  };
};
