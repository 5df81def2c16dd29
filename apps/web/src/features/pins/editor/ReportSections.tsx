import type { SettingOf } from "@brickdeck/protocol";
import type { ReactElement } from "react";
import { client, useCommand } from "../../../live/index.ts";
import { Segmented } from "../../../ui/index.ts";
import { common, LONGEST_TIME_MS, type PinWith, settingFor } from "../pin.ts";
import { type Scope, Section } from "./Section.tsx";
import { TimeSetting } from "./TimeSetting.tsx";

const INTERRUPT_CHOICES = [
  { value: "on", label: "Report changes" },
  { value: "off", label: "Stay silent" },
] as const;

const CALLBACK_CHOICES = [
  { value: "changes", label: "Only changes" },
  { value: "always", label: "Every period" },
] as const;

interface InterruptProps extends Scope<PinWith<"interrupt">> {
  uid: string;
  /** The device has one for all its pins. */
  debounce: number | undefined;
}

export function InterruptSection({ uid, debounce, ...scope }: InterruptProps): ReactElement {
  const { pins } = scope;
  const { pending, run } = useCommand();
  return (
    <Section title="Interrupt" hint="Shared with every program that uses this Bricklet." {...scope}>
      <Segmented
        label="Interrupt mode"
        options={INTERRUPT_CHOICES}
        value={common(pins.map(({ interrupt }) => (interrupt ? "on" : "off")))}
        pending={pending}
        onChange={(choice) =>
          run(() =>
            client.configure(
              uid,
              settingFor(pins, "interrupt", () => choice === "on"),
            ),
          )
        }
      />
      {debounce !== undefined && (
        <TimeSetting
          label="Debounce, all pins"
          values={[debounce]}
          max={LONGEST_TIME_MS}
          write={(ms) => client.configure(uid, { debounce: ms })}
        />
      )}
    </Section>
  );
}

export function CallbackSection({
  uid,
  ...scope
}: Scope<PinWith<"callback">> & { uid: string }): ReactElement {
  const { pins } = scope;
  const { pending, run } = useCommand();
  const change = (part: Partial<SettingOf<"callback">>): Promise<void> =>
    client.configure(
      uid,
      settingFor(pins, "callback", ({ callback }) => ({ ...callback, ...part })),
    );
  return (
    <Section
      title="Callback"
      hint="Period 0 is off. Shared with every program that uses this Bricklet."
      {...scope}
    >
      <Segmented
        label="What to report"
        options={CALLBACK_CHOICES}
        value={common(pins.map(({ callback }) => (callback.value_has_to_change ? "changes" : "always")))}
        pending={pending}
        onChange={(choice) => run(() => change({ value_has_to_change: choice === "changes" }))}
      />
      <TimeSetting
        label="Period"
        values={pins.map(({ callback }) => callback.period)}
        max={LONGEST_TIME_MS}
        write={(period) => change({ period })}
      />
    </Section>
  );
}
