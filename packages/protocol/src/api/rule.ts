import { z } from "zod";
import { ALERT_SOUNDS, isInstant, MAX_ALERT_TEXT, MAX_RULE_PARTS, WEEKDAYS } from "./rule-basics.ts";
import { signalText, slug, userName } from "./text.ts";
import { fieldSchema } from "./validate.ts";

const LONGEST_MS = 30 * 86_400_000;

const duration = (least: number): z.ZodInt =>
  fieldSchema({ type: "uint32", range: [least, LONGEST_MS], unit: "ms" });
const timeOfDay = z.string().regex(/^(([01]?\d|2[0-3]):[0-5]\d|24:00)$/, { error: "Write it like 07:30" });

function list<Item extends z.ZodType>(item: Item, least: number, what: string): z.ZodArray<Item> {
  const error = `Use a list of ${least} to ${MAX_RULE_PARTS} ${what}`;
  return z.array(item, { error }).min(least, { error }).max(MAX_RULE_PARTS, { error });
}

const signal = signalText;
const until = z.number().optional();

/** By the key that tells each from the others. */
const CONDITIONS = {
  is: z.strictObject({ signal, is: z.enum(["active", "rest", "unknown"]) }),
  above: z
    .strictObject({ signal, above: z.number(), until })
    .refine(({ above, until = above }) => until <= above, {
      path: ["until"],
      error: "Use at most the value of above",
    }),
  below: z
    .strictObject({ signal, below: z.number(), until })
    .refine(({ below, until = below }) => until >= below, {
      path: ["until"],
      error: "Use at least the value of below",
    }),
  from: z.strictObject({
    from: timeOfDay,
    to: timeOfDay,
    /** The days on which the window opens. */
    days: z.array(z.enum(WEEKDAYS)).min(1, { error: "Name a day, or leave days out" }).max(7).optional(),
  }),
  press: z.strictObject({ signal, press: z.enum(["short", "long", "double"]) }),
  element: z.strictObject({ element: slug, key: userName }),
};

const conditionSchema = z
  .union(Object.values(CONDITIONS), {
    // A union alone would not say what is wrong with the one that was meant.
    error({ input, errors }) {
      const meant = Object.keys(CONDITIONS).findIndex((key) => key in Object(input));
      const [issue] = (Array.isArray(errors) && errors[meant]) || [];
      if (!issue) return `Give it one of ${Object.keys(CONDITIONS).join(", ")}`;
      return issue.path.length > 0 ? `Check its ${String(issue.path[0])}. ${issue.message}` : issue.message;
    },
  })
  .meta({ id: "Condition" });

const signals = list(signal, 1, "outputs");

/** The rule's name unless given. */
const text = z
  .string()
  .trim()
  .max(MAX_ALERT_TEXT, { error: `Use at most ${MAX_ALERT_TEXT} characters` })
  .optional();

const actionSchema = z
  .discriminatedUnion(
    "do",
    [
      z.strictObject({ do: z.literal(["on", "off", "toggle", "follow"]), signals }),
      z.strictObject({ do: z.literal("pulse"), signals, ms: duration(1) }),
      z.strictObject({
        do: z.literal("alert"),
        text,
        sound: z.enum(ALERT_SOUNDS).optional(),
        notify: list(slug, 0, "recipients").optional(),
        /** After each message. */
        pause_ms: duration(0).optional(),
      }),
      z.strictObject({ do: z.literal("send"), to: list(slug, 1, "recipients"), text }),
    ],
    { error: "Use on, off, toggle, pulse, follow, alert or send" },
  )
  .meta({ id: "Action" });

export const ruleSchema = z
  .strictObject({
    name: userName.optional(),
    /** True unless given. */
    enabled: z.boolean().optional(),
    /** Any of these, */
    when: list(conditionSchema, 1, "conditions"),
    /** and all of these, */
    if: list(conditionSchema, 0, "conditions").optional(),
    /** from this long after that began, */
    for_ms: duration(0).optional(),
    /** until this long after it ended. */
    stay_ms: duration(0).optional(),
    then: list(actionSchema, 0, "actions"),
  })
  .superRefine((rule, context) => {
    const refuse = (key: "if" | "for_ms" | "then", message: string): void =>
      context.addIssue({ code: "custom", path: [key], input: rule[key], message });
    const instant = rule.when.every(isInstant);
    if (rule.if?.some(isInstant))
      refuse("if", "A press or a key holds only for an instant, so put it in when");
    if (rule.then.filter((action) => action.do === "alert").length > 1)
      refuse("then", "Use one alert in a rule");
    if (instant && rule.for_ms)
      refuse("for_ms", "A press or a key holds only for an instant, so leave it out");
    if (instant && !rule.stay_ms && rule.then.some((action) => action.do === "follow"))
      refuse(
        "then",
        "A press or a key holds only for an instant, so give follow a stay_ms, or use toggle or pulse",
      );
  })
  .meta({ id: "Rule" });

export type Rule = z.infer<typeof ruleSchema>;
export type Condition = z.infer<typeof conditionSchema>;
export type Action = z.infer<typeof actionSchema>;
