import { indices, NO_MEMBER, type SettingOf, signalId, TERMINALS_PER_BRICKLET } from "@brickdeck/protocol";
import type { ReactElement } from "react";
import { Indicator, useName } from "../../../live/index.ts";
import { Select } from "../../../ui/index.ts";
import { OutputSwitch } from "../OutputSwitch.tsx";
import type { Wording } from "../pin.ts";
import styles from "./group.module.css";

export type Port = SettingOf<"group">[number];

interface GroupBlockProps {
  block: number;
  /** The port that the device has for this block, and the UID of the Bricklet there. */
  applied: Port;
  member: string | undefined;
  tone: "input" | "output";
  words: Wording["words"];
  chosen: Port;
  options: readonly { value: Port; label: string }[];
  onChoose(port: Port): void;
}

/** Four of a group's pins: the choice of their port, and the terminals that they are now. */
export function GroupBlock({
  block,
  applied,
  member,
  tone,
  words,
  chosen,
  options,
  onChoose,
}: GroupBlockProps): ReactElement {
  const first = block * TERMINALS_PER_BRICKLET;
  const gone = options.some(({ value }) => value === chosen)
    ? []
    : [{ value: chosen, label: `Port ${chosen} · not available`, disabled: true }];
  return (
    <div className={styles.block}>
      <Select
        label={`Pins ${first}–${first + TERMINALS_PER_BRICKLET - 1}`}
        options={[...options, ...gone]}
        value={chosen}
        onChange={onChoose}
      />
      {chosen === applied && member ? (
        <ul>
          {indices(TERMINALS_PER_BRICKLET).map((terminal) => (
            <GroupPin
              key={terminal}
              pin={first + terminal}
              member={member}
              tone={tone}
              words={words}
              terminal={terminal}
            />
          ))}
        </ul>
      ) : (
        <p className={styles.vacant}>{whyVacant(applied, chosen)}</p>
      )}
    </div>
  );
}

function whyVacant(applied: Port, chosen: Port): string {
  if (chosen !== applied) return "Not applied yet.";
  return applied === NO_MEMBER
    ? "Choose a port to use these pins."
    : `Check the Bricklet on port ${applied}.`;
}

function GroupPin({
  pin,
  member,
  terminal,
  tone,
  words,
}: {
  words: Wording["words"];
  tone: "input" | "output";
  pin: number;
  member: string;
  terminal: number;
}): ReactElement {
  const signal = signalId(member, `pin.${terminal}`);
  const name = useName(signal);
  return (
    <li className={styles.pin}>
      <b>{pin}</b>
      <span className={styles.terminal}>
        {member} terminal {terminal}
        {name && ` · ${name}`}
      </span>
      <Indicator
        signal={signal}
        label={`Group pin ${pin}`}
        tone={tone}
        words={words}
        className={styles.level}
      />
      {tone === "output" && <OutputSwitch signal={signal} label={`Group pin ${pin}`} />}
    </li>
  );
}
