import { isIP } from "node:net";
import { networkInterfaces } from "node:os";
import { isFullOperator } from "@brickdeck/protocol";
import type { Gateway } from "../gateway.ts";
import { parsePublicHost } from "./options.ts";
import { signInLink } from "./token.ts";

const FIRST_TOKEN = "First sign-in";
/** Bridges of containers and virtual machines, which no other machine reaches. */
const INNER_INTERFACE = /^(docker|br-|veth|virbr|podman|cni|vEthernet)/;

/** For as long as nobody could sign in and make one. */
export function firstLink(
  { gate: { required, tokens }, url }: Gateway,
  publicHost: string | undefined,
): string | undefined {
  if (!required || tokens.list().some((token) => isFullOperator(token) && token.expires === undefined))
    return undefined;
  for (const { id, name } of tokens.list()) if (name === FIRST_TOKEN) tokens.revoke(id);
  return signInLink(
    reachableUrl(url, publicHost),
    tokens.create({ role: "operator" }, FIRST_TOKEN, true).token,
  );
}

/** Where a browser finds the gateway that listens at `listenUrl`. `publicHost` is as the user wrote it. */
export function reachableUrl(
  listenUrl: string,
  publicHost: string | undefined,
  interfaces = networkInterfaces,
): string {
  const own = new URL(listenUrl);
  if (publicHost !== undefined)
    return `${schemeOf(publicHost, own)}//${parsePublicHost(publicHost)}${own.pathname}`;
  if (own.hostname === "0.0.0.0" || own.hostname === "[::]") {
    // The machine's name often means nothing to the others on its network.
    const outer = Object.entries(interfaces())
      .flatMap(([name, addresses = []]) => (INNER_INTERFACE.test(name) ? [] : addresses))
      .find(
        ({ family, internal, address }) => family === "IPv4" && !internal && !address.startsWith("169.254."),
      );
    own.hostname = outer?.address ?? "localhost";
  }
  return own.href;
}

function schemeOf(publicHost: string, own: URL): string {
  const stated = /^\s*(https?:)\/\//i.exec(publicHost)?.[1];
  if (stated) return stated.toLowerCase();
  const port = /:(\d+)\s*$/.exec(publicHost)?.[1];
  if (port === own.port || own.protocol === "https:") return own.protocol;
  if (port) return port.endsWith("443") ? "https:" : "http:";
  // A proxy has a certificate where the name is one of the internet's.
  const name = parsePublicHost(publicHost);
  return isIP(name) || /^[^.]+$|\.(local|localhost|lan|home|internal|home\.arpa)$/.test(name)
    ? "http:"
    : "https:";
}
