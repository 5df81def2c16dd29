import { Circle, CircleDot, CircleHelp, Gauge } from "lucide-react";
import { memo, type ReactElement } from "react";
import { Link } from "wouter";
import { lookOf, useIndicator, useSignal } from "../../live/index.ts";
import { formatQuantity, type Quantity } from "../plot/quantity.ts";
import { KeptBy } from "../rules/KeptBy.tsx";
import { useDatedStates } from "./dated-states.ts";
import { describeDuration } from "./duration.ts";
import styles from "./things.module.css";
import type { Thing } from "./things.ts";

/** For signals without a kind, at 0 and at 1. The others are off or on. */
const LEVEL_WORDS: Partial<Record<Thing["signalKind"], readonly [string, string]>> = {
  pin: ["Low", "High"],
  electrode: ["Free", "Touched"],
  proximity: ["Nothing near", "Hand near"],
  button: ["Released", "Pressed"],
  led: ["Dark", "Lit"],
};

/** `data-signal` stays with the device's card, so that a test finds each signal once. */
export const ThingTile = memo(
  ({ thing, hidden }: { thing: Thing; hidden: boolean }): ReactElement => (
    <li hidden={hidden}>
      {thing.quantity ? <Measured thing={thing} quantity={thing.quantity} /> : <Switched thing={thing} />}
    </li>
  ),
);

function Switched({ thing }: { thing: Thing }): ReactElement {
  const { id, uid, title, kind, activeLevel, signalKind, output, pwm } = thing;
  const { words, colour, Icon = CircleDot, RestIcon = Circle } = lookOf(thing);
  const { value, active, attributes } = useIndicator(id);
  const levelWords = !kind && activeLevel === 1 ? LEVEL_WORDS[signalKind] : undefined;
  const word = levelWords?.[active ? 1 : 0] ?? (active ? words.active : words.rest);
  const Shown = value === null ? CircleHelp : active ? Icon : RestIcon;
  return (
    <Link
      href={`/devices/${uid}`}
      title={title}
      className={styles.thing}
      data-thing={id}
      data-kind-colour={kind ? colour : output ? "amber" : "green"}
      data-output={output || undefined}
      data-unknown={value === null || undefined}
      // Nobody has said whether a bare pin's high is news.
      data-soft={output || (!kind && signalKind === "pin") || undefined}
      data-active={attributes["data-lit"]}
    >
      <Shown />
      <b>{title}</b>{" "}
      <span>
        <strong>{value === null ? "Unknown" : pwm ? "PWM" : word}</strong>{" "}
        <KeptBy signal={id}>{!pwm && <Duration id={id} />}</KeptBy>
      </span>
    </Link>
  );
}

function Duration({ id }: { id: string }): string {
  return useDatedStates(({ states, now }) => {
    const { time, edge = false } = states.get(id) ?? {};
    return time === undefined ? "" : describeDuration(now - time, edge);
  });
}

function Measured({
  thing: { id, uid, title },
  quantity,
}: {
  thing: Thing;
  quantity: Quantity;
}): ReactElement {
  const value = useSignal(id);
  return (
    <Link
      href={`/devices/${uid}`}
      title={title}
      className={styles.thing}
      data-thing={id}
      data-unknown={value === null || undefined}
    >
      <Gauge />
      <b>{title}</b>{" "}
      <span>
        <strong>{value === null ? "Unknown" : formatQuantity(value, quantity)}</strong>
      </span>
    </Link>
  );
}
