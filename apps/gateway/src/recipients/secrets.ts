import type { Recipient } from "@brickdeck/protocol";
import { inUrl } from "./webhook.ts";

const MAX_SHOWN = 300;
/** Anything shorter would blank out ordinary words. Passwords go whatever their length. */
const SHORTEST_SECRET = 4;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The start of a server's answer, without whatever it repeats of the recipient's address, headers and tokens. */
export function withoutSecrets(answer: string, recipient: Recipient): string {
  const {
    url = "",
    token = "",
    user = "",
    headers = {},
    body = "",
  }: Record<string, string> & { headers?: object } = Object(recipient);
  const { username = "", password = "" } = url ? new URL(url) : {};
  const basic = username && Buffer.from(decoded(`${username}:${password}`)).toString("base64");
  const wholes = [url, token, user, basic, ...Object.values(headers).map(String)];
  const parts = [
    ...wholes,
    ...wholes.flatMap((whole) => whole.split(/[\s/:@?&=#;,]+/)),
    ...body.split(/[^\w-]+/).filter((part) => part.length > 11),
  ];
  const secrets = [password, ...parts.filter(({ length }) => length >= SHORTEST_SECRET)]
    .flatMap((secret) => [
      secret,
      decoded(secret),
      inUrl(secret),
      JSON.stringify(decoded(secret)).slice(1, -1),
    ])
    .filter(Boolean)
    .sort((a, b) => b.length - a.length);
  return secrets
    .reduce((text, secret) => text.replaceAll(secret, "…"), answer)
    .trim()
    .slice(0, MAX_SHOWN);
}
