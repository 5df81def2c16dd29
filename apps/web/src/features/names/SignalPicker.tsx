import {
  brickletByType,
  type Device,
  inTreeOrder,
  isOutput,
  nameOf,
  plainSignalName,
  type SignalDefinition,
  signalId,
  splitRuleSignal,
  splitSignalId,
} from "@brickdeck/protocol";
import { type ReactElement, useState } from "react";
import { titleIn, titleOf, useLive } from "../../live/index.ts";
import { Hint, TextField } from "../../ui/index.ts";
import styles from "./picker.module.css";

const isLevel = ({ kind }: SignalDefinition): boolean => kind !== "measurement";

const FILTERS = {
  levels: isLevel,
  measurements: (signal) => !isLevel(signal),
  inputs: (signal, settings) => isLevel(signal) && !isOutput(signal, settings),
  outputs: isOutput,
} satisfies Record<string, (signal: SignalDefinition, settings: Device["settings"]) => boolean | undefined>;

interface SignalPickerProps {
  /** In the order in which they were picked. */
  chosen: readonly string[];
  onChange(chosen: string[]): void;
  most: number;
  only?: keyof typeof FILTERS;
  /** Shows each one's place in the order. */
  numbered?: boolean;
  /** Puts the devices first whose signals the user has named. */
  namedFirst?: boolean;
  /** Signals to offer beside those of the present devices. */
  further?: readonly string[];
}

/** With room for one, a pick takes the place of the last. */
export function SignalPicker({
  chosen,
  onChange,
  most,
  only,
  numbered,
  namedFirst,
  further = [],
}: SignalPickerProps): ReactElement {
  const [filter, setFilter] = useState("");
  const groups = useLive((state) => {
    const { devices, setup } = state;
    const { names } = setup;
    const present = inTreeOrder([...devices.values()]).map((device) => ({
      title: `${titleOf(device)} · ${device.uid}`,
      signals: (brickletByType(device.type)?.signals ?? [])
        .filter((signal) => !only || FILTERS[only](signal, device.settings))
        .map((signal) => ({
          id: signalId(device.uid, signal.key),
          label: signal.kind === "led" || !signal.label ? plainSignalName(signal) : signal.label,
        })),
    }));
    const others = [...new Set([...further, ...chosen])].filter((id) => !devices.has(splitSignalId(id).uid));
    const group = (title: string, ids: string[]): (typeof present)[number] => ({
      title,
      signals: ids.map((id) => ({ id, label: titleIn(state, id) })),
    });
    const hasNames = ({ signals }: (typeof present)[number]): number =>
      Number(signals.some(({ id }) => nameOf(names, id)));
    if (namedFirst) present.sort((a, b) => hasNames(b) - hasNames(a));
    return [
      ...present,
      group("Rules", others.filter(splitRuleSignal)),
      group(
        "Other signals",
        others.filter((id) => !splitRuleSignal(id)),
      ),
    ].map(({ title, signals }) => ({
      title,
      signals: signals.map(({ id, label }) => ({ id, label: nameOf(names, id) ?? label })),
    }));
  });
  const wanted = filter.trim().toLowerCase();
  const shown = groups
    .map(({ title, signals }) => ({
      title,
      signals: signals.filter(({ id, label }) => `${title} ${label} ${id}`.toLowerCase().includes(wanted)),
    }))
    .filter(({ signals }) => signals.length > 0);

  function toggle(ids: string[]): void {
    const all = ids.every((id) => chosen.includes(id));
    onChange(
      all
        ? chosen.filter((id) => !ids.includes(id))
        : most === 1
          ? ids
          : [...new Set([...chosen, ...ids])].slice(0, most),
    );
  }

  return (
    <>
      <TextField
        label="Find a signal"
        hideLabel
        type="search"
        placeholder="Find a signal"
        value={filter}
        onChange={({ target }) => setFilter(target.value)}
      />
      <div className={styles.groups}>
        {shown.length === 0 && <Hint>No signal matches. Try a device's name or UID.</Hint>}
        {shown.map(({ title, signals }) => (
          <fieldset key={title}>
            <legend>{title}</legend>
            {signals.map(({ id, label }) => (
              <button
                key={id}
                type="button"
                title={id}
                aria-pressed={chosen.includes(id)}
                onClick={() => toggle([id])}
              >
                {label}
                {numbered && chosen.includes(id) && <sup>{chosen.indexOf(id) + 1}</sup>}
              </button>
            ))}
            {most >= signals.length && signals.length > 1 && (
              <button
                type="button"
                className={styles.all}
                onClick={() => toggle(signals.map(({ id }) => id))}
              >
                All
              </button>
            )}
          </fieldset>
        ))}
      </div>
    </>
  );
}
