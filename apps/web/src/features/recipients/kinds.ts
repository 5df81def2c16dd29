import type { RecipientKind } from "@brickdeck/protocol";

export interface Field {
  key: string;
  label: string;
  example?: string;
  optional?: boolean;
  hidden?: boolean;
}

interface Kind {
  title: string;
  hint: string;
  fields: readonly Field[];
}

const hook = (example: string): Field[] => [{ key: "url", label: "Address of the webhook", example }];
const chat = (title: string, example: string): Kind => ({
  title,
  hint: `Make an incoming webhook for a channel in ${title}, and copy its address.`,
  fields: hook(example),
});

export const RECIPIENT_KINDS: Record<RecipientKind, Kind> = {
  ntfy: {
    title: "ntfy",
    hint: "Subscribe to the same topic in ntfy's app. Whoever knows a public topic can read it, so make it hard to guess.",
    fields: [
      { key: "url", label: "Address with the topic", example: "https://ntfy.sh/your-topic" },
      { key: "token", label: "Access token", optional: true, hidden: true },
    ],
  },
  mail: {
    title: "Mail",
    hint: "Use the server that your mail program sends through. For port 465, begin with smtps://.",
    fields: [
      { key: "url", label: "Mail server", example: "smtp://mail.example.org:587" },
      { key: "login", label: "User", optional: true },
      { key: "password", label: "Password", optional: true, hidden: true },
      { key: "from", label: "From", example: "pi@example.org" },
      { key: "to", label: "To", example: "me@example.org, you@example.org" },
    ],
  },
  pushover: {
    title: "Pushover",
    hint: "Register an application in your Pushover account for its token.",
    fields: [
      { key: "token", label: "Application's token", hidden: true },
      { key: "user", label: "User key", hidden: true },
      { key: "url", label: "Other server", example: "https://api.pushover.net", optional: true },
    ],
  },
  telegram: {
    title: "Telegram",
    hint: "Make a bot with BotFather, and write to it once so that it may answer.",
    fields: [
      { key: "token", label: "Bot's token", hidden: true },
      { key: "chat_id", label: "Chat's id" },
      { key: "url", label: "Other server", example: "https://api.telegram.org", optional: true },
    ],
  },
  slack: chat("Slack", "https://hooks.slack.com/services/…"),
  mattermost: chat("Mattermost", "https://chat.example.org/hooks/…"),
  discord: chat("Discord", "https://discord.com/api/webhooks/…"),
  home_assistant: {
    title: "Home Assistant",
    hint: "Give an automation a webhook trigger. Home Assistant answers 200 for an unknown id too, so look at its trace.",
    fields: hook("http://homeassistant.local:8123/api/webhook/…"),
  },
  webhook: {
    title: "Plain webhook",
    hint: "Without a body, it posts JSON with rule, text, active and time. A body can hold {text}, {title}, {rule}, {active} and {time}.",
    fields: [
      ...hook("https://example.org/hook"),
      { key: "method", label: "Method", example: "POST", optional: true },
      { key: "authorization", label: "Authorization header", optional: true, hidden: true },
      { key: "type", label: "Content-Type header", optional: true },
      { key: "body", label: "Body", example: '{"text": "{text}"}', optional: true },
    ],
  },
};

/** The body for the gateway, which checks it. `form` may still hold what was typed for another kind. */
export function recipientOf(kind: RecipientKind, form: Record<string, string>): object {
  const keys = ["name", "ca", ...RECIPIENT_KINDS[kind].fields.map(({ key }) => key)];
  const filled = Object.fromEntries(Object.entries(form).filter(([key, text]) => text && keys.includes(key)));
  const { login, password = "", authorization, type, ...rest } = filled;
  const account = `${encodeURIComponent(login?.trim() ?? "")}:${encodeURIComponent(password)}@`;
  return {
    kind,
    ...rest,
    ...(login && { url: rest.url?.replace(/\/\/(.*@)?/, () => `//${account}`) }),
    ...((authorization || type) && { headers: { Authorization: authorization, "Content-Type": type } }),
  };
}
