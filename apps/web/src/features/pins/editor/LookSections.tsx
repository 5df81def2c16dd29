import { contactsOf, PIN_KINDS } from "@brickdeck/protocol";
import type { ReactElement } from "react";
import { client, ledOptions, useCommand, useLive, useOptions } from "../../../live/index.ts";
import { Segmented, Switch } from "../../../ui/index.ts";
import { common, type PinWith, settingFor } from "../pin.ts";
import { type Scope, Section } from "./Section.tsx";

/** For loads that have no kind, and so no question that would find their polarity. */
export function ActiveLowSection({ uid, pins, of }: Scope & { uid: string }): ReactElement {
  const kinds = useLive(({ setup }) => setup.devices[uid]?.kinds);
  const scope = {
    of,
    pins: pins.filter(({ key }) => PIN_KINDS[kinds?.[key] ?? "unused"].direction !== "output"),
  };
  const { active_low } = useOptions(uid);
  const { pending, run } = useCommand();
  const keys = scope.pins.map(({ key }) => key);
  const others = active_low.filter((key) => !keys.includes(key));
  // Left from before another program made the pin an output.
  const contacts = useLive(({ setup }) => contactsOf(setup.devices[uid])).filter((key) => keys.includes(key));
  const [label, purpose] =
    scope.pins[0]?.kind === "relay"
      ? ["Inverted", "For a load that runs while the relay is released; on and off then mean the load."]
      : ["Active-low", "For a relay that pulls in while the pin is low."];
  return (
    <Section title="Another kind of load" hint={`${purpose} Changing this moves nothing.`} {...scope}>
      <Switch
        label={label}
        checked={contacts.length === 0 && keys.every((key) => active_low.includes(key))}
        pending={pending}
        onChange={(on) =>
          run(() =>
            client.setOptions(uid, {
              active_low: on ? [...others, ...keys] : others,
              kinds: Object.fromEntries(contacts.map((key) => [key, null])),
            }),
          )
        }
      />
    </Section>
  );
}

export function ChannelLedSection({ uid, ...scope }: Scope<PinWith<"led">> & { uid: string }): ReactElement {
  const { pending, run } = useCommand();
  return (
    <Section title="Channel LED" hint="The LED beside the terminal." {...scope}>
      <Segmented
        label="Channel LED"
        options={ledOptions(scope.pins[0]?.kind === "pin" ? "Level" : "State")}
        value={common(scope.pins.map(({ led }) => led))}
        pending={pending}
        onChange={(config) =>
          run(() =>
            client.configure(
              uid,
              settingFor(scope.pins, "led_config", () => config),
            ),
          )
        }
      />
    </Section>
  );
}
