// The kinds of condition. A further one takes a row here, and one in editor/ConditionFields.tsx.
import { type Condition, ownEntry, WEEKDAYS } from "@brickdeck/protocol";
import type { Known } from "../../live/titles.ts";
import { formatQuantity } from "../plot/quantity.ts";
import { listOf, termOf } from "./vocabulary.ts";

export interface Conditions {
  state: Extract<Condition, { is: string }>;
  limit: Extract<Condition, { above: number } | { below: number }>;
  window: Extract<Condition, { from: string }>;
  press: Extract<Condition, { press: string }>;
  key: Extract<Condition, { element: string }>;
}

export interface ConditionKind<Of extends Condition = Condition> {
  title: string;
  /** Any of these tells it from the others. */
  keys: readonly string[];
  blank: Of;
  words(condition: Of, known: Known): string;
  /** What is left to do before it can be saved. */
  flaw(condition: Of): string | undefined;
}

export const PRESS_WORDS = { short: "pressed briefly", long: "held for a second", double: "pressed twice" };

export const dayTitle = (day: string): string => day.charAt(0).toUpperCase() + day.slice(1);
export const limitOf = (condition: Conditions["limit"]): number =>
  "above" in condition ? condition.above : condition.below;
export const clockOf = (time: string): string => time.replace(/^\d:/, "0$&");

const noInput = ({ signal }: { signal: string }): string | undefined =>
  signal ? undefined : "Choose an input.";

function daysInWords(days: readonly string[] = WEEKDAYS): string | undefined {
  const chosen = WEEKDAYS.filter((day) => days.includes(day));
  if (chosen.length === WEEKDAYS.length) return undefined;
  if (String(chosen) === String(WEEKDAYS.slice(0, 5))) return "weekdays";
  return listOf(chosen.map(dayTitle)) || "…";
}

export const CONDITIONS: { [Kind in keyof Conditions]: ConditionKind<Conditions[Kind]> } = {
  state: {
    title: "A state",
    keys: ["is"],
    blank: { signal: "", is: "active" },
    words({ signal, is }, known) {
      const term = termOf(known, signal);
      return `${term.title || "an input"} is ${is === "unknown" ? is : term[is]}`;
    },
    flaw: noInput,
  },
  limit: {
    title: "A value",
    keys: ["above", "below"],
    blank: { signal: "", above: Number.NaN },
    words(condition, known) {
      const { title, unit } = termOf(known, condition.signal);
      const amount = (value: number): string => (Number.isNaN(value) ? "…" : formatQuantity(value, { unit }));
      const [side, other] = "above" in condition ? ["above", "below"] : ["below", "above"];
      const until = condition.until === undefined ? "" : ` (until ${other} ${amount(condition.until)})`;
      return `${title || "a sensor"} is ${side} ${amount(limitOf(condition))}${until}`;
    },
    flaw(condition) {
      const limit = limitOf(condition);
      const { signal, until = limit } = condition;
      if (!signal) return "Choose a sensor.";
      if (Number.isNaN(limit + until)) return "Enter the limit as a number.";
      if ("above" in condition) return until > limit ? `Let it end at ${limit} or less.` : undefined;
      return until < limit ? `Let it end at ${limit} or more.` : undefined;
    },
  },
  window: {
    title: "A time of day",
    keys: ["from"],
    blank: { from: "17:00", to: "07:00" },
    words(window) {
      const [from, to, days] = [clockOf(window.from), clockOf(window.to), daysInWords(window.days)];
      const allDay = from === "00:00" && (to === from || to === "24:00");
      if (allDay) return days ? `any time on ${days}` : "any time of day";
      const times = from === to ? `within 24 h from ${from}` : `between ${from || "…"} and ${to || "…"}`;
      return days ? `${times}${to > from ? "" : " starting"} on ${days}` : times;
    },
    flaw: ({ from, to, days }) =>
      !from || !to ? "Enter both times." : days?.length === 0 ? "Choose at least one day." : undefined,
  },
  press: {
    title: "A kind of press",
    keys: ["press"],
    blank: { signal: "", press: "short" },
    words: ({ signal, press }, known) =>
      `${termOf(known, signal).title || "a button"} is ${PRESS_WORDS[press]}`,
    flaw: noInput,
  },
  key: {
    title: "A keypad's key",
    keys: ["element"],
    blank: { element: "", key: "" },
    words: ({ element, key }, { setup }) =>
      `key ${key || "…"} of ${ownEntry(setup.elements, element)?.name || element || "a keypad"} is pressed`,
    flaw: ({ element, key }) => (element && key ? undefined : "Choose a keypad and its key."),
  },
};

export const CONDITION_NAMES = Object.keys(CONDITIONS) as (keyof Conditions)[];

export const nameOfCondition = (condition: Condition): keyof Conditions =>
  CONDITION_NAMES.find((name) => CONDITIONS[name].keys.some((key) => key in condition)) ?? "state";

export const kindOfCondition = (condition: Condition): ConditionKind =>
  CONDITIONS[nameOfCondition(condition)];
