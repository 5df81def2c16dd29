// The signals that a rule has, looks at and drives.
import type { Action, Condition, Rule } from "./rule.ts";

export const ruleSignal = (id: string, key: "active" | "enabled"): string => `rule.${id}.${key}`;

/** Undefined for a signal that is no rule's. */
export function splitRuleSignal(signal: string): { id: string; key: string } | undefined {
  const [, id, key] = /^rule\.([^.]+)\.(active|enabled)$/.exec(signal) ?? [];
  return id && key ? { id, key } : undefined;
}

export const conditionsOf = (rule: Rule): Condition[] => [...rule.when, ...(rule.if ?? [])];

/** The signals that a condition looks at. */
export function signalsOfCondition(condition: Condition): string[] {
  if ("element" in condition) return ["index", "pressed"].map((key) => `element.${condition.element}.${key}`);
  return "signal" in condition ? [condition.signal] : [];
}

export const inputsOfRule = (rule: Rule): string[] => [
  ...new Set(conditionsOf(rule).flatMap(signalsOfCondition)),
];

/** The outputs of all its actions, or of those that `do` one thing. */
export function outputsOfRule({ then }: Rule, only?: Action["do"]): string[] {
  const actions = then.filter((action) => action.do === (only ?? action.do));
  return [...new Set(actions.flatMap((action) => ("signals" in action ? action.signals : [])))];
}

export const ruleTitle = (id: string, rule: Pick<Rule, "name"> | undefined): string => rule?.name || id;

export const alertOf = (rule: Rule | undefined): Extract<Action, { do: "alert" }> | undefined =>
  rule?.then.find((action) => action.do === "alert");

export function recipientsOfRule({ then }: Rule): string[] {
  const named = then.flatMap((action) =>
    action.do === "send" ? action.to : action.do === "alert" ? (action.notify ?? []) : [],
  );
  return [...new Set(named)];
}
