import { type PinMode, suits } from "@brickdeck/protocol";
import { type ReactElement, useState } from "react";
import { client, useCommand, useLive, useOptions } from "../../../live/index.ts";
import { Button, Dialog, DialogActions, Hint, Notice, Segmented } from "../../../ui/index.ts";
import { common, namePins, type Pin, type PinWith, settingFor } from "../pin.ts";
import styles from "./editor.module.css";
import { type Scope, Section } from "./Section.tsx";

const MODES = [
  { value: "input_pull_up", label: "Input, pull-up", tone: "input" },
  { value: "input_floating", label: "Input, floating", tone: "input" },
  { value: "output", label: "Output", tone: "output" },
] as const;

const START_LEVELS = [
  { value: "output_low", label: "Low" },
  { value: "output_high", label: "High", tone: "output" },
] as const;

export function DirectionSection({ uid, ...scope }: Scope<PinWith<"mode">> & { uid: string }): ReactElement {
  const { pins } = scope;
  const { pending, run } = useCommand();
  const [asking, setAsking] = useState(false);
  // Configuring an output again would move its level and end its monoflop.
  const inputs = pins.filter(({ direction }) => direction === "input");
  const kinds = useLive(({ setup }) => setup.devices[uid]?.kinds);
  // The gateway forgets these, since the polarity of a door says nothing about the load that takes its place.
  const contacts = inputs.filter(({ key }) => !suits(kinds?.[key] ?? "unused", true));

  function configure(targets: readonly Pin[], mode: PinMode): void {
    setAsking(false);
    run(() =>
      client.configure(
        uid,
        settingFor(targets, "mode", () => mode),
      ),
    );
  }

  return (
    <Section title="Direction" hint="With the pull-up, an input that is left open reads high." {...scope}>
      <Segmented<PinMode>
        label="Pin mode"
        options={MODES}
        value={common(pins.map(({ mode }) => mode))}
        pending={pending}
        onChange={(mode) =>
          mode === "output"
            ? setAsking(true)
            : configure(
                pins.filter((pin) => pin.mode !== mode),
                mode,
              )
        }
      />
      {asking && (
        <OutputQuestion
          uid={uid}
          pins={inputs}
          contacts={contacts}
          onConfirm={(mode) => configure(inputs, mode)}
          onClose={() => setAsking(false)}
        />
      )}
    </Section>
  );
}

interface OutputQuestionProps {
  uid: string;
  pins: readonly Pin[];
  /** Those that have the kind of an input. */
  contacts: readonly Pin[];
  onConfirm(mode: PinMode): void;
  onClose(): void;
}

function OutputQuestion({ uid, pins, contacts, onConfirm, onClose }: OutputQuestionProps): ReactElement {
  const { active_low } = useOptions(uid);
  const onWhenLow = pins.filter((pin) => active_low.includes(pin.key) && !contacts.includes(pin));
  const [start, setStart] = useState<PinMode>(
    onWhenLow.length === pins.length ? "output_high" : "output_low",
  );
  const outputs = pins.length === 1 ? "an output" : "outputs";
  return (
    <Dialog title={`Make ${namePins(pins)} ${outputs}?`} onClose={onClose}>
      <Notice tone="warning" title="This can short a circuit.">
        An output drives its wire at once. Check that no switch, sensor or other output drives the same wire.
      </Notice>
      <div className={styles.controls}>
        Start level
        <Segmented<PinMode> label="Start level" options={START_LEVELS} value={start} onChange={setStart} />
      </div>
      {onWhenLow.length > 0 && <Hint>Marked active-low, so on while low: {namePins(onWhenLow)}.</Hint>}
      {contacts.length > 0 && <Hint>This forgets what is wired to {namePins(contacts)}.</Hint>}
      <DialogActions>
        <Button data-autofocus onClick={onClose}>
          Cancel
        </Button>
        <Button variant="primary" onClick={() => onConfirm(start)}>
          Make {outputs}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
