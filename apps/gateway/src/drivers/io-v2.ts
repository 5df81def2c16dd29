import {
  BrickdeckError,
  type FunctionName,
  type io4V2,
  type io16V2,
  settingEntry,
} from "@brickdeck/protocol";
import { addChannelCallbacks } from "./channel-callbacks.ts";
import { addCounters, addLevels, addOutputs, addPwm, channelsOf } from "./channels.ts";
import { addCoprocessor } from "./coprocessor.ts";
import type { Driver, Like } from "./driver.ts";
import { pinsConfigured } from "./io-port.ts";
import { isInput, isOutputPin, pinKey, pinKeys, reportedMode, toConfiguration } from "./pins.ts";

const CAPTURE_NOTICE =
  "While its inputs are being captured, their levels are unknown and no monoflop ends. Stop the capture in the program that started it, or on the Advanced tab.";

export const io16V2Driver: Driver<
  Like<typeof io16V2, FunctionName<typeof io16V2>, "input_value" | "monoflop_done">
> = (kit) => {
  const input = (channel: number): boolean => isInput(kit.settings, channel);
  addCoprocessor(kit);
  addLevels(kit, () => kit.ask("get_value", {}));
  for (const channel of channelsOf(kit)) {
    const key = `pin.${channel}.mode` as const;
    kit.probe({
      keys: [key],
      read: async () => ({
        settings: settingEntry(key, reportedMode(await kit.ask("get_configuration", { channel }))),
      }),
    });
    kit.setting(pinKey(channel), "mode", (mode, { send }) =>
      send("set_configuration", { channel, ...toConfiguration(mode) }),
    );
  }
  const callbacks = addChannelCallbacks(kit, channelsOf(kit), {
    isInput: input,
    // The IO-4 2.0 switches a channel's callback off when its direction changes.
    resumes: kit.bricklet.type === "io16_v2_bricklet",
    levels: () => kit.ask("get_value", {}),
    read: (channel) => kit.ask("get_input_value_callback_configuration", { channel }),
    write: ({ send }, args) => send("set_input_value_callback_configuration", args),
    readAllChannel: () => kit.ask("get_all_input_value_callback_configuration", {}),
  });
  kit.on("input_value", (_, record) => callbacks.ring.read(record));
  kit.effect("set_configuration", (args) => pinsConfigured([args.channel], args));
  kit.effect("set_input_value_callback_configuration", callbacks.configured);
  kit.effect("set_all_input_value_callback_configuration", callbacks.allChannelConfigured);
  return {
    ...addOutputs(kit, (channel) => isOutputPin(kit.settings, channel)),
    ...addCounters(kit, input),
    ...callbacks.abilities,
  };
};

/** An IO-16 2.0 with fewer channels, PWM and capture. */
export const io4V2Driver: Driver<typeof io4V2> = (kit) => {
  addPwm(kit, (channel) => isOutputPin(kit.settings, channel));
  if (kit.has("get_capture_input_callback_configuration")) {
    const capture = kit.slot({
      key: "capture",
      read: async () => Number((await kit.ask("get_capture_input_callback_configuration", {})).enable),
    });
    kit.probe({
      keys: ["capturing"],
      read: async () => ({ status: { capturing: (await capture.read()) === 1 } }),
    });
    kit.effect("set_capture_input_callback_configuration", () => ({
      reads: ["capturing", ...pinKeys(channelsOf(kit), "")],
    }));
  }
  const common = io16V2Driver(kit);
  return {
    ...common,
    async drive(writer, levels, pulseMs) {
      if (pulseMs !== undefined && kit.status.capturing)
        throw new BrickdeckError("conflict", `${kit.uid} cannot pulse now. ${CAPTURE_NOTICE}`);
      await common.drive?.(writer, levels, pulseMs);
    },
    notices: () => (kit.status.capturing ? [CAPTURE_NOTICE] : (common.notices?.() ?? [])),
  };
};
