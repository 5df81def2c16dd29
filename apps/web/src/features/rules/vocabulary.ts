import {
  brickletByType,
  ownEntry,
  PIN_KINDS,
  type SignalDefinition,
  splitRuleSignal,
  splitSignalId,
  wiringOf,
} from "@brickdeck/protocol";
import { type Known, ruleTitleIn, titleIn } from "../../live/titles.ts";
import { DAY, HOUR, MINUTE, SECOND } from "../plot/time-format.ts";

type Words = readonly [active: string, rest: string];

/** How a signal is spoken of in a sentence. */
export interface Term {
  title: string;
  /** Each follows "is". */
  active: string;
  rest: string;
  unit: string;
}

const ON_OFF: Words = ["on", "off"];
/** By the first or last word of a signal's key, for those without a kind. */
const WORDS: Record<string, Words> = {
  electrode: ["touched", "free"],
  touched: ["touched", "free"],
  proximity: ["sensing a hand", "sensing nothing"],
  button: ["pressed", "released"],
  pressed: ["pressed", "released"],
  led: ["lit", "dark"],
  motion: ["moving", "still"],
  active: ["active", "idle"],
};

export function definitionOf({ devices, setup }: Known, id: string): SignalDefinition | undefined {
  const { uid, key } = splitSignalId(id);
  const type = devices.get(uid)?.type ?? ownEntry(setup.devices, uid)?.type ?? null;
  return brickletByType(type)?.signals.find((signal) => signal.key === key);
}

function wordsOf(known: Known, id: string): Words {
  const { uid, key } = splitSignalId(id);
  const { kind, activeLevel } = wiringOf(known.setup, id, known.devices.get(uid));
  if (kind === "alarm") return ["in alarm", "OK"];
  if (kind && kind !== "unused") {
    const { active, rest } = PIN_KINDS[kind].words;
    return [active.toLowerCase(), rest.toLowerCase()];
  }
  if (definitionOf(known, id)?.kind === "pin" && activeLevel === 1) return ["high", "low"];
  const words = key.split(".");
  const word = ["rule", "element", "reading"].includes(uid) ? words.pop() : words[0];
  return ownEntry(WORDS, word ?? "") ?? ON_OFF;
}

export function termOf(known: Known, id: string): Term {
  const [definition, rule] = [definitionOf(known, id), splitRuleSignal(id)];
  const [active, rest] = wordsOf(known, id);
  const title = rule ? `the rule ${ruleTitleIn(known, rule.id)}` : titleIn(known, id);
  return { title, active, rest, unit: definition?.unit ?? "" };
}

/** `A`, `A and B`, `A, B and C`. */
export const listOf = (items: readonly string[]): string =>
  items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items[items.length - 1]}`;

export const TIME_UNITS = [
  { value: DAY, label: "d" },
  { value: HOUR, label: "h" },
  { value: MINUTE, label: "min" },
  { value: SECOND, label: "s" },
];

/** Exactly, and never in milliseconds: `0.5 s`, `1 h 5 s`. */
export function spellDuration(ms: number): string {
  if (Number.isNaN(ms)) return "…";
  const parts = TIME_UNITS.flatMap(({ value, label }, index) => {
    const count = (ms % (TIME_UNITS[index - 1]?.value ?? Number.POSITIVE_INFINITY)) / value;
    const shown = value === SECOND ? count : Math.floor(count);
    return shown > 0 ? `${shown}\u00a0${label}` : [];
  });
  return parts.join(" ") || "0\u00a0s";
}
