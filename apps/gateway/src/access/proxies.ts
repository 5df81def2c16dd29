import type { IncomingMessage } from "node:http";
import { BlockList, isIP } from "node:net";
import { BrickdeckError, quote } from "@brickdeck/protocol";

const familyOf = (address: string): "ipv4" | "ipv6" => (isIP(address) === 6 ? "ipv6" : "ipv4");

/** The proxies whose word on a client's address is taken. Anybody can write X-Forwarded-For. */
export class TrustedProxies {
  private readonly networks = new BlockList();

  /** Each is an address, a network like `172.17.0.0/16`, or `localhost`. */
  constructor(names: readonly string[]) {
    const spelledOut = (name: string): string[] =>
      name.toLowerCase() === "localhost" ? ["127.0.0.1", "::1"] : [name];
    for (const name of names.flatMap((text) => spelledOut(text.trim()))) {
      const [, address = "", bits] = /^\[?([^/\]]+)\]?(?:\/(\d+))?$/.exec(name) ?? [];
      const allBits = isIP(address) === 6 ? 128 : 32;
      if (!isIP(address) || Number(bits ?? 0) > allBits)
        throw new BrickdeckError(
          "bad_request",
          `${quote(name)} is not an address. Write --trusted-proxy like 127.0.0.1 or 172.17.0.0/16.`,
        );
      this.networks.addSubnet(address, Number(bits ?? allBits), familyOf(address));
    }
  }

  /** Each proxy appends the address that it was asked from, so the list is read from its end. */
  clientOf({ socket, headers }: IncomingMessage): string {
    let client = socket.remoteAddress ?? "";
    for (const hop of headers["x-forwarded-for"]?.toString().split(",").reverse() ?? []) {
      // Some proxies add the port.
      const address = hop.trim().replace(/^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/, "$1$2");
      if (!isIP(address) || !this.networks.check(client, familyOf(client))) break;
      client = address;
    }
    return client;
  }
}
