import type { LinkProblem } from "@brickdeck/protocol";
import { systemCode } from "../base/system-error.ts";

const MESSAGES: Record<LinkProblem, (address: string) => string> = {
  refused: (address) =>
    `${address} refused the connection. Check that brickd is running there, on that port.`,
  unknown_host: (address) =>
    `The host name in ${address} is unknown. Check its spelling, or use the IP address.`,
  unreachable: (address) => `${address} cannot be reached. Check that it is switched on and on this network.`,
  wrong_secret: (address) =>
    `${address} rejected the secret. Copy authentication.secret from its brickd.conf.`,
  missing_secret: (address) =>
    `${address} needs a secret. Give the authentication.secret from its brickd.conf, or the one set on its network extension.`,
  unwanted_secret: (address) => `${address} has no secret set, but one was given. Leave the secret out.`,
  silent: (address) =>
    `${address} does not answer. Check the network, and that a running brickd is on that port.`,
  garbled: (address) =>
    `${address} sent data that is not the Tinkerforge protocol. Check that the port is brickd's.`,
  closed: (address) => `${address} closed the connection. Check that brickd is still running there.`,
};

export function describeProblem(code: LinkProblem, address: string): { code: LinkProblem; message: string } {
  return { code, message: MESSAGES[code](address) };
}

/** Why a connection could not be made. */
export function connectProblem(error: Error): LinkProblem {
  const code = systemCode(error);
  if (code === "ECONNREFUSED") return "refused";
  return code === "ENOTFOUND" || code?.startsWith("EAI_") ? "unknown_host" : "unreachable";
}
