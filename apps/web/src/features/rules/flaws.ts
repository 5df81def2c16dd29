import { conditionsOf, isInstant, type Rule } from "@brickdeck/protocol";
import { kindOfAction } from "./actions.ts";
import { kindOfCondition } from "./conditions.ts";

/** What is left to do before a rule can be saved, in the words of the form. The gateway has the last word. */
export function flawOf(rule: Rule): string | undefined {
  const { when, then, for_ms = 0, stay_ms = 0 } = rule;
  const instant = when.every(isInstant);
  return [
    ...conditionsOf(rule).map((condition) => kindOfCondition(condition).flaw(condition)),
    ...then.map((action) => kindOfAction(action).flaw(action)),
    Number.isNaN(for_ms + stay_ms) ? "Correct the time that is marked." : undefined,
    instant && for_ms ? "A press lasts only an instant, so empty “Wait first”." : undefined,
    instant && !stay_ms && then.some((action) => action.do === "follow")
      ? "A press lasts only an instant, so say under “Stay active after” how long it goes on."
      : undefined,
  ].find(Boolean);
}
