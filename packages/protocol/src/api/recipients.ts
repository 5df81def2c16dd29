import { z } from "zod";
import { slug, userName } from "./text.ts";

const MAX_RECIPIENTS = 50;
const MAX_HEADERS = 20;

function address(schemes: RegExp, example: string): z.ZodString {
  const error = `Write it like ${example}`;
  const parses = (text: string): boolean => {
    try {
      const { hostname, username, password } = new URL(text);
      return Boolean(hostname) && decodeURIComponent(username + password) !== undefined;
    } catch {
      return false;
    }
  };
  return z
    .string()
    .trim()
    .max(2000, { error: "Use at most 2000 characters" })
    .regex(schemes, { error })
    .refine(parses, { error });
}

const web = (example: string): z.ZodString => address(/^https?:\/\/\S+$/i, example);
const token = z
  .string()
  .trim()
  .regex(/^[!-~]{1,500}$/, { error: "Copy it from the service, without spaces" });
const MAIL_ADDRESS = '[^\\s@,;<>"\\p{Cc}]+@[^\\s@,;<>"\\p{Cc}]+';
const mailText = z.string().trim().max(1000);

const common = {
  name: userName.optional(),
  /** Your own certificate authority. */
  ca: z
    .string()
    .max(20_000)
    .includes("-----BEGIN CERTIFICATE-----", { error: "Use a certificate in PEM form" })
    .optional(),
};

export const recipientSchema = z
  .discriminatedUnion(
    "kind",
    [
      z.strictObject({
        kind: z.literal("mail"),
        url: address(
          /^smtps?:\/\/[^\s/?#]+\/?$/i,
          "smtp://mail.example.org:587. Where it holds user:password@, write %40 for an @ and %23 for a # in those",
        ),
        from: mailText.regex(new RegExp(`^${MAIL_ADDRESS}$`, "u"), { error: "Write it like pi@example.org" }),
        to: mailText.regex(new RegExp(`^${MAIL_ADDRESS}(, *${MAIL_ADDRESS})*$`, "u"), {
          error: "Write it like me@example.org, with commas between several",
        }),
        ...common,
      }),
      z.strictObject({
        kind: z.literal("webhook"),
        url: web("https://example.org/hook"),
        method: z
          .string()
          .trim()
          .toUpperCase()
          .pipe(z.enum(["POST", "PUT", "PATCH", "GET", "DELETE"]))
          .optional(),
        headers: z
          .record(
            z
              .string()
              .regex(/^[\w!#$%&'*+.^`|~-]{1,100}$/, { error: "Use a header's name, such as Authorization" }),
            z.string().regex(/^[ -~]{0,2000}$/, { error: "Use one line of plain ASCII" }),
          )
          .refine((headers) => Object.keys(headers).length <= MAX_HEADERS, {
            error: `Use at most ${MAX_HEADERS} headers`,
          })
          .optional(),
        body: z.string().max(10_000, { error: "Use at most 10000 characters" }).optional(),
        ...common,
      }),
      z.strictObject({
        kind: z.literal("ntfy"),
        url: web("https://ntfy.sh/your-topic").regex(/^[^?#]+\/\/[^/?#]+\/[^?#]*[\w-]\/?(\?.*)?$/, {
          error: "End it with the topic, like https://ntfy.sh/your-topic",
        }),
        token: token.optional(),
        ...common,
      }),
      z.strictObject({
        kind: z.literal("pushover"),
        url: web("https://api.pushover.net").optional(),
        token,
        user: token,
        ...common,
      }),
      z.strictObject({
        kind: z.literal("telegram"),
        url: web("https://api.telegram.org").optional(),
        token,
        chat_id: z.union([token, z.int()], { error: "Use the chat's number, or @ and a channel's name" }),
        ...common,
      }),
      z.strictObject({
        kind: z.literal(["slack", "mattermost", "discord", "home_assistant"]),
        url: web("https://example.org/hook"),
        ...common,
      }),
    ],
    {
      error:
        "Use the kind mail, webhook, ntfy, pushover, telegram, slack, mattermost, discord or home_assistant",
    },
  )
  .meta({ id: "Recipient" });

export const recipientsSchema = z
  .record(slug, recipientSchema)
  .refine((all) => Object.keys(all).length <= MAX_RECIPIENTS, {
    error: `Use at most ${MAX_RECIPIENTS} recipients`,
  });

export type Recipient = z.infer<typeof recipientSchema>;
export type RecipientKind = Recipient["kind"];
