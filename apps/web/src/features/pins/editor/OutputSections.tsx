import { type Level, splitSignalId } from "@brickdeck/protocol";
import type { ReactElement, ReactNode } from "react";
import { client, useCommand, useOptions } from "../../../live/index.ts";
import { Button, TextField } from "../../../ui/index.ts";
import { Countdown } from "../Countdown.tsx";
import { HoldButton } from "../HoldButton.tsx";
import { having, LONGEST_TIME_MS, type Pin, wordingOf } from "../pin.ts";
import styles from "./editor.module.css";
import { type Scope, Section } from "./Section.tsx";

export function LevelSection(scope: Scope): ReactElement {
  const { verb, words, noun } = wordingOf(scope.pins);
  return (
    <Section
      title={noun === "pin" ? "Level" : "State"}
      hint="Each of these ends a running monoflop. A hold ends by itself if the page or the network fails."
      {...scope}
    >
      <DriveButton pins={scope.pins} level={1}>
        {verb} {words[1]}
      </DriveButton>
      <DriveButton pins={scope.pins} level={0}>
        {verb} {words[0]}
      </DriveButton>
      <HoldButton signals={scope.pins.map(({ id }) => id)} />
    </Section>
  );
}

interface MonoflopProps extends Scope {
  /** As typed: a pulse is refused, rather than sent with an earlier length, while this is not a number. */
  length: string;
  onLengthChange(length: string): void;
}

export function MonoflopSection({ length, onLengthChange, ...scope }: MonoflopProps): ReactElement {
  const pulseMs = /^\s*\d+\s*$/.test(length) ? Number(length) : 0;
  const valid = pulseMs >= 1 && pulseMs <= LONGEST_TIME_MS;
  const { words, noun } = wordingOf(scope.pins);
  const pulse = { pins: scope.pins, pulseMs, disabled: !valid };
  return (
    <Section
      title="Monoflop"
      hint={`The Bricklet flips the ${noun} back itself, even if the link fails.`}
      {...scope}
    >
      <TextField
        label="Pulse length"
        hideLabel
        unit="ms"
        inputMode="numeric"
        className={styles.length}
        value={length}
        error={valid ? undefined : `Use a whole number from 1 to ${LONGEST_TIME_MS.toLocaleString("en")}.`}
        onChange={({ target }) => onLengthChange(target.value)}
      />
      <DriveButton level={1} {...pulse}>
        Pulse {words[1]}
      </DriveButton>
      <DriveButton level={0} {...pulse}>
        Pulse {words[0]}
      </DriveButton>
      {having(scope.pins, "monoflop").map((pin) => (
        <div key={pin.id} className={styles.running}>
          <b>{pin.label}</b>
          <Countdown pin={pin} monoflop={pin.monoflop} />
        </div>
      ))}
    </Section>
  );
}

interface DriveButtonProps {
  pins: readonly Pin[];
  level: Level;
  pulseMs?: number;
  disabled?: boolean;
  children: ReactNode;
}

function DriveButton({ pins, level, pulseMs, ...button }: DriveButtonProps): ReactElement {
  const { pending, run } = useCommand();
  const { active_low } = useOptions(splitSignalId(pins[0]?.id ?? "").uid);
  // High and low are the pin's. On and off are the load's, as on the tile and its switch.
  const levelOf = ({ kind, key }: Pin): Level =>
    kind === "relay" && active_low.includes(key) ? (level ? 0 : 1) : level;
  const values = Object.fromEntries(pins.map((pin) => [pin.id, levelOf(pin)]));
  return <Button pending={pending} onClick={() => run(() => client.setMany(values, pulseMs))} {...button} />;
}
