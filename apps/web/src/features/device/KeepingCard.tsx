import { type Device, type DeviceOptions, kindOf, settingText, settingTitle } from "@brickdeck/protocol";
import type { ReactElement } from "react";
import { client, describeWatch, useCommand, useLive, useNames, useOptions } from "../../live/index.ts";
import { Card, Hint, Line, Rows, Switch } from "../../ui/index.ts";
import { ReplaceButton } from "./ReplaceButton.tsx";

export function KeepingCard({ device }: { device: Device }): ReactElement {
  const { uid, type, watch } = device;
  const options = useOptions(uid);
  const allPassive = useLive(({ passive }) => passive);
  const { pending, run } = useCommand();
  const set = (change: Partial<DeviceOptions>): Promise<boolean> => run(() => client.setOptions(uid, change));
  // A device with one callback for all its inputs has none to add to another program's.
  const hasCallbacks = Object.keys(device.settings).some((key) =>
    /^pin\.\d+\.(interrupt|callback)$/.test(key),
  );
  const watched = watch ? `Watched now: ${describeWatch(watch)}.` : "";
  return (
    <Card title="Care">
      <Rows>
        <Line
          title="Keep settings"
          hint="Puts your settings back after a power cut. Switching this off forgets them."
        >
          <Switch
            label="Keep settings"
            hideLabel
            checked={options.keep}
            pending={pending}
            onChange={(keep) => set({ keep })}
          />
        </Line>
        <Line
          title="Passive"
          hint={`${allPassive ? "Set for all devices by --passive." : "Switches on no callback and restores nothing."} ${watched}`}
        >
          <Switch
            label="Passive"
            hideLabel
            checked={options.passive || allPassive}
            disabled={allPassive}
            pending={pending}
            onChange={(passive) => set({ passive })}
          />
        </Line>
        {(hasCallbacks || options.arm_anyway) && (
          <Line
            title="Use callbacks anyway"
            hint="Catches short pulses even while another program uses callbacks here. That program then gets events of inputs that it did not ask for."
          >
            <Switch
              label="Use callbacks anyway"
              hideLabel
              checked={options.arm_anyway === true}
              disabled={options.passive || allPassive}
              pending={pending}
              onChange={(arm_anyway) => set({ arm_anyway })}
            />
          </Line>
        )}
        <Line title="Replace device" hint="Moves names and settings to another Bricklet.">
          <ReplaceButton uid={uid} type={type} />
        </Line>
      </Rows>
    </Card>
  );
}

export function KeptCard({ device }: { device: Device }): ReactElement {
  const names = useNames(device.uid);
  const kept = useLive(({ setup }) => setup.devices[device.uid]?.settings ?? {});
  // All thirteen electrode switches are kept together; only those that are off are news.
  const lines = Object.entries(kept).filter(([key, value]) => kindOf(key) !== "enabled" || !value);
  return (
    <Card title="Kept settings">
      {lines.length === 0 && (
        <Hint>
          None yet. Settings that you make in Brickdeck appear here; levels, monoflops and PWM never do.
        </Hint>
      )}
      <Rows>
        {lines.map(([key, value]) => (
          <Line key={key} title={settingTitle(device, key, names)}>
            {settingText(value)}
          </Line>
        ))}
      </Rows>
    </Card>
  );
}
