import type { BrickletDefinition, SettingOf, Watch } from "@brickdeck/protocol";
import { settingEntry } from "@brickdeck/protocol";
import type { Abilities, Effect, Kit, Writer } from "./driver.ts";
import { pinKey } from "./pins.ts";

type CallbackConfiguration = SettingOf<"callback">;

/** The shortest period, and only on a change. */
export const EVERY_CHANGE: CallbackConfiguration = { period: 1, value_has_to_change: true };

export interface CallbackFunctions<B extends BrickletDefinition> {
  isInput(channel: number): boolean;
  read(channel: number): Promise<CallbackConfiguration>;
  write(writer: Writer<B>, args: CallbackConfiguration & { channel: number }): Promise<unknown>;
}

/** How a 2.0 model is watched, given the callback period of each of its inputs. */
export function watchByPeriod<B extends BrickletDefinition>(
  { timing }: Kit<B>,
  periods: readonly number[],
): Watch {
  if (periods.length === 0) return { mode: "polled", ms: timing.levelPoll };
  const longest = Math.max(...periods);
  if (periods.includes(0) || longest > timing.inputPoll) return { mode: "polled", ms: timing.inputPoll };
  return longest > 1 ? { mode: "debounced", ms: longest } : { mode: "every_change" };
}

/** The per-channel input callbacks of a 2.0 model. The all-channel one is left to other programs. */
export function addChannelCallbacks<B extends BrickletDefinition>(
  kit: Kit<B>,
  channels: readonly number[],
  { isInput, read, write }: CallbackFunctions<B>,
): Pick<Abilities<B>, "arm" | "watch"> {
  for (const channel of channels) {
    const key = `pin.${channel}.callback` as const;
    kit.probe({
      keys: [key],
      when: () => isInput(channel),
      read: async () => ({ settings: settingEntry(key, await read(channel)) }),
    });
    kit.setting(pinKey(channel), "callback", (configuration, writer) =>
      write(writer, { channel, ...configuration }),
    );
  }
  const periodOf = (channel: number): number => kit.settings[`pin.${channel}.callback`]?.period ?? 0;
  return {
    watch: () => watchByPeriod(kit, channels.filter(isInput).map(periodOf)),
    async arm(writer, subjects) {
      for (const channel of channels.filter(isInput)) {
        if (subjects && !subjects.includes(pinKey(channel))) continue;
        // Asked again just before writing, to leave another program the least time to be overwritten.
        if (periodOf(channel) === 0 && (await read(channel)).period === 0)
          await write(writer, { channel, ...EVERY_CHANGE });
      }
    },
  };
}

export function callbackConfigured({
  channel,
  ...configuration
}: CallbackConfiguration & { channel: number }): Effect {
  return { sets: settingEntry(`pin.${channel}.callback`, configuration) };
}
