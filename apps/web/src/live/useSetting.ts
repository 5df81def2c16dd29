import { type Device, type Settings, settingEntry } from "@brickdeck/protocol";
import { client } from "./client.ts";
import { useMayOperate } from "./session.ts";
import { useCommand } from "./useCommand.ts";

export interface SettingControl<Value> {
  value: Value | undefined;
  pending: boolean;
  disabled: boolean;
  onChange(value: Value): void;
}

/** What a control needs to show one setting and change it. */
export function useSetting<Key extends keyof Settings>(
  device: Device,
  key: Key,
): SettingControl<NonNullable<Settings[Key]>> {
  const { pending, run } = useCommand();
  const mayOperate = useMayOperate();
  return {
    value: device.settings[key] ?? undefined,
    pending,
    disabled: !device.online || !mayOperate,
    onChange: (value) => run(() => client.configure(device.uid, settingEntry(key, value))),
  };
}
