import { isInstant, type Rule, type RuleState } from "@brickdeck/protocol";
import { type KnownToActions, kindOfAction } from "./actions.ts";
import { kindOfCondition } from "./conditions.ts";
import { spellDuration } from "./vocabulary.ts";

/** A piece of a sentence. One without a role only joins the others. */
export interface Part {
  text: string;
  role?: "condition" | "time" | "action";
  /** Whether it holds, or is under way. Null is unknown, and what happens once has none. */
  holds?: boolean | null | undefined;
}

/** Without `state`, all that can hold is unknown. */
export function sentenceOf(rule: Rule, known: KnownToActions, state?: RuleState): Part[] {
  const { when, if: ifs = [], for_ms = 0, stay_ms = 0 } = rule;
  const parts: Part[] = [];
  const add = (joint: string, part: Part): number => parts.push({ text: joint }, part);
  const within = (...phases: RuleState["phase"][]): boolean | null =>
    !state || state.phase === "unknown" ? null : phases.includes(state.phase);
  const once = rule.then.filter((action) => !kindOfAction(action).lasts);
  const lasting = rule.then.filter((action) => kindOfAction(action).lasts);
  const instant = when.every(isInstant);

  when.forEach((condition, index) => {
    const lead = instant || once.length > 0 ? "When " : "While ";
    const text = ("from" in condition ? "it is " : "") + kindOfCondition(condition).words(condition, known);
    add(index === 0 ? lead : " or ", { text, role: "condition", holds: state?.when[index] ?? null });
  });
  ifs.forEach((condition, index) => {
    const joint = (index === 0 ? ", " : " and ") + ("from" in condition ? "" : "if ");
    const text = kindOfCondition(condition).words(condition, known);
    add(joint, { text, role: "condition", holds: state?.if[index] ?? null });
  });
  if (for_ms !== 0) {
    const text = `that has held for ${spellDuration(for_ms)}`;
    add(", once ", { text, role: "time", holds: within("active") });
  }

  // What lasts comes last, because the time after belongs to it.
  [...once, ...lasting].forEach((action, index) => {
    const { words, lasts } = kindOfAction(action);
    const keeps = action.do !== "follow" || action.signals.some((signal) => state?.keeps_on.includes(signal));
    const holds = !lasts
      ? undefined
      : action.do === "follow" && keeps
        ? true
        : within("active", "staying") && keeps;
    add(index === 0 ? ", " : " and ", { text: words(action, known), role: "action", holds });
  });
  if (rule.then.length === 0)
    add(", ", { text: "only be active", role: "action", holds: within("active", "staying") });
  if (once.length > 0 && lasting.length > 0 && !instant) parts.push({ text: " meanwhile" });

  if (stay_ms !== 0) {
    const text = `for ${spellDuration(stay_ms)}${instant ? "" : " after"}`;
    const onlyOnce = once.length > 0 && lasting.length === 0;
    const joint = onlyOnce ? ", and not again " : instant ? " " : ", and ";
    add(joint, { text, role: "time", holds: within("staying") });
  }
  return [...parts, { text: "." }];
}
