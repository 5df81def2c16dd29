import { z } from "zod";
import { ALERT_SOUNDS } from "../rule-basics.ts";

export const alertSchema = z
  .object({
    /** A rule's id, or the signal of a pin of the kind `alarm`. */
    rule: z.string(),
    text: z.string(),
    since: z.number(),
    acknowledged_by: z.string().nullable(),
    sound: z.enum(ALERT_SOUNDS),
  })
  .meta({ id: "Alert" });
export type Alert = z.infer<typeof alertSchema>;

export const recipientStateSchema = z
  .object({
    kind: z.string(),
    name: z.string().optional(),
    /** How many messages wait for it. */
    waiting: z.int(),
    /** Of the last attempt since the gateway started. */
    last: z.object({ time: z.number(), delivered: z.boolean(), outcome: z.string() }).nullable(),
  })
  .meta({ id: "RecipientState" });
/** All that is ever told of a recipient. The rest may hold secrets. */
export type RecipientState = z.infer<typeof recipientStateSchema>;

export const recipientTestSchema = z
  .object({
    delivered: z.boolean(),
    /** A sentence. */
    outcome: z.string(),
    /** The HTTP or SMTP code, if the server answered. */
    status: z.int().nullable(),
    /** The start of what it answered, without the recipient's secrets. */
    answer: z.string(),
  })
  .meta({ id: "RecipientTest" });
export type RecipientTest = z.infer<typeof recipientTestSchema>;
