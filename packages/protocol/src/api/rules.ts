import { z } from "zod";
import { type Rule, ruleSchema } from "./rule.ts";
import { MAX_RULES } from "./rule-basics.ts";
import { inputsOfRule, outputsOfRule, ruleSignal } from "./rule-signals.ts";
import { slug } from "./text.ts";

export type Rules = Record<string, Rule>;

/** The ids along a way from a rule back to itself, by its own signals or through an output that follows it. */
function circleIn(rules: Rules): string[] | undefined {
  const readers = new Map<string, string[]>();
  for (const [id, rule] of Object.entries(rules))
    for (const input of [...inputsOfRule(rule), ruleSignal(id, "enabled")])
      readers.set(input, [...(readers.get(input) ?? []), id]);
  const cleared = new Set<string>();
  const search = (way: string[], id: string): string[] | undefined => {
    const rule = rules[id];
    if (way.includes(id)) return [...way.slice(way.indexOf(id)), id];
    if (!rule || cleared.has(id)) return undefined;
    for (const output of [ruleSignal(id, "active"), ...outputsOfRule(rule, "follow")])
      for (const next of readers.get(output) ?? []) {
        const circle = search([...way, id], next);
        if (circle) return circle;
      }
    cleared.add(id);
    return undefined;
  };
  return Object.keys(rules).reduce<string[] | undefined>((found, id) => found ?? search([], id), undefined);
}

export const rulesSchema = z.record(slug, ruleSchema).superRefine((rules, context) => {
  const tooMany = Object.keys(rules).length > MAX_RULES;
  const circle = tooMany ? undefined : circleIn(rules);
  const message = circle
    ? `The rule ${circle[0]} depends on itself: ${circle.join(", then ")}. Take one of them out of that circle`
    : `Use at most ${MAX_RULES} rules`;
  if (tooMany || circle) context.addIssue({ code: "custom", input: rules, message });
});
