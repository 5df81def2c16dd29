import type { IncomingMessage } from "node:http";
import { isIPv4 } from "node:net";
import { BrickdeckError, quote } from "@brickdeck/protocol";
import type { Caller } from "../control/control.ts";

export function isLoopback(host: string): boolean {
  return (
    host === "localhost" || host === "::1" || host === "[::1]" || (isIPv4(host) && host.startsWith("127."))
  );
}

function urlOf(text: string): URL | undefined {
  return URL.canParse(text) ? new URL(text) : undefined;
}

/**
 * Any web page can make a browser send requests to loopback, directly or by pointing a name of its own
 * there. The Origin header gives away the first, and the Host header the second.
 */
export function refuseForeign(
  { headers: { host = "", origin } }: IncomingMessage,
  allowedOrigins: readonly string[] = [],
): void {
  const target = /^[\w.:[\]-]+$/.test(host) ? urlOf(`http://${host}`) : undefined;
  if (!target || !isLoopback(target.hostname)) {
    throw new BrickdeckError(
      "forbidden",
      `Brickdeck does not answer to the host name ${quote(host)}. Use localhost or 127.0.0.1.`,
    );
  }
  if (origin !== undefined && !allowedOrigins.includes(origin) && urlOf(origin)?.host !== target.host) {
    throw new BrickdeckError(
      "forbidden",
      `A page from ${quote(origin)} may not use Brickdeck. Open ${target.origin} instead.`,
    );
  }
}

/** Only browsers send an Origin. */
export function callerOf({ headers }: IncomingMessage): Caller {
  return { origin: headers.origin === undefined ? "api" : "page" };
}
