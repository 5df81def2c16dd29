import { BrickdeckError, quote } from "../errors.ts";

export interface Address {
  /** Lower case; an IPv6 address has no brackets. */
  host: string;
  port: number;
}

const BRACKETED = /^\[([0-9a-f:.]+(?:%[\w.-]+)?)\](?::(.*))?$/;
const BARE_IPV6 = /^((?:[0-9a-f]*:){2,7}[0-9a-f.]*)$/;
const NAMED = /^([\p{L}\p{N}_][\p{L}\p{N}_.-]{0,252})(?::(.*))?$/u;

/** Reads an address as people type it: `pi.local`, ` tcp://pi.local:4223/ `, `[::1]:4223`, `::1`. */
export function parseAddress(text: string, defaultPort: number, lowestPort = 1): Address {
  const plain = text
    .trim()
    .toLowerCase()
    .replace(/^(tcp|http):\/\//, "")
    .replace(/\/$/, "");
  const [, host, portText] = BRACKETED.exec(plain) ?? BARE_IPV6.exec(plain) ?? NAMED.exec(plain) ?? [];
  if (host === undefined || portText?.includes("/")) {
    const examples = `pi.local, 192.168.1.20:${defaultPort} or [::1]:${defaultPort}`;
    throw new BrickdeckError("bad_request", `${quote(text)} is not an address. Write it like ${examples}.`);
  }
  if (portText === undefined) return { host, port: defaultPort };
  const port = /^\d+$/.test(portText) ? Number(portText) : -1;
  if (port < lowestPort || port > 65535) {
    throw new BrickdeckError(
      "bad_request",
      `${quote(portText)} is not a port. Use a number from 1 to 65535.`,
    );
  }
  return { host, port };
}

export function formatAddress({ host, port }: Address): string {
  return host.includes(":") ? `[${host}]:${port}` : `${host}:${port}`;
}

/** A broker as people write it: perhaps without a scheme, or with a user and password in it. */
export function splitBrokerUrl(text: string): { url: string; username?: string; password?: string } {
  const [, scheme = "mqtt", user, secret, rest = ""] =
    /^(?:(\w+):\/\/)?(?:([^:]*)(?::(.*))?@)?(.*)$/s.exec(text.trim()) ?? [];
  const decoded = (part: string | undefined): string | undefined => {
    try {
      return part && decodeURIComponent(part);
    } catch {
      return part;
    }
  };
  return {
    url: `${scheme.toLowerCase().replace(/^tcp$/, "mqtt")}://${rest}`,
    username: decoded(user),
    password: decoded(secret),
  };
}
