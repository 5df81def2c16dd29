import type { Recipient } from "@brickdeck/protocol";
import type { Message } from "./message.ts";

export interface WebRequest {
  url: URL;
  method?: string | undefined;
  headers: Record<string, string>;
  body?: string;
}

export const JSON_TYPE = "application/json";
export const FORM_TYPE = "application/x-www-form-urlencoded";

export const inEntities = (text: string): string =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
/** Unlike `encodeURIComponent`, it takes half an emoji too. */
export const inUrl = (text: string): string =>
  new URLSearchParams({ "": text }).toString().slice(1).replaceAll("+", "%20");

const ESCAPES: [type: RegExp, escape: (text: string) => string][] = [
  [/json/i, (text) => JSON.stringify(text).slice(1, -1)],
  [/x-www-form-urlencoded/i, inUrl],
  [/xml|html/i, (text) => inEntities(text).replaceAll('"', "&quot;").replaceAll("'", "&#39;")],
];

/** In one pass, so that a name with braces in it stays a name. */
function filled(template: string, message: Message, write: (text: string) => string): string {
  return template.replace(/\{(rule|title|text|active|time)\}/g, (_, key: keyof Message) =>
    write(String(message[key])),
  );
}

export const plainJson = ({ rule, text, active, time }: Message): string =>
  JSON.stringify({ rule, text, active, time });

function typeOf(body: string): string {
  if (!body || /^(\[\s*)*\{\s*"|^(\[\s*)+"/.test(body)) return JSON_TYPE;
  if (body.startsWith("<")) return "application/xml";
  return /^[\w.[\]-]+=\S*$/.test(body) ? FORM_TYPE : "text/plain; charset=utf-8";
}

/** The user's own request, with the message put in as its content type wants it. */
export function webhookRequest(
  { url, method, headers = {}, body: template = "" }: Extract<Recipient, { kind: "webhook" }>,
  message: Message,
): WebRequest {
  const own = Object.fromEntries(Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]));
  // A name must not choose the server, so only what follows it is filled.
  const [, server = "", rest = ""] = /^(\w+:\/\/[^/?#]*)(.*)$/.exec(url) ?? [];
  const target = new URL(server + filled(rest, message, inUrl));
  if (method === "GET") return { url: target, method, headers: own };
  const body = template.trim();
  const type = own["content-type"] ?? typeOf(body);
  const write = ESCAPES.find(([pattern]) => pattern.test(type))?.[1] ?? String;
  return {
    url: target,
    method,
    headers: { ...own, "content-type": type },
    body: body ? filled(body, message, write) : plainJson(message),
  };
}
