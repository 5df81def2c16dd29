import { homedir } from "node:os";
import { join } from "node:path";
import { type Address, BrickdeckError, parseAddress, secretProblem } from "@brickdeck/protocol";
import { type Command, Option } from "commander";

export const LOOPBACK = "127.0.0.1";

export function defaultDataDir(): string {
  return join(process.env.XDG_DATA_HOME || join(homedir(), ".local", "share"), "brickdeck");
}

/** A bare port means that port on loopback, and port 0 any free one. */
export function parseListen(text: string, defaultPort: number): Address {
  return parseAddress(
    /^\s*:?\d+\s*$/.test(text) ? `${LOOPBACK}:${text.replace(":", "").trim()}` : text,
    defaultPort,
    0,
  );
}

export function checkSecret(secret: string | undefined): string | undefined {
  const problem = secretProblem(secret ?? "");
  if (problem) throw new BrickdeckError("bad_request", problem);
  return secret;
}

/** Collects a repeated option; an environment variable separates its values with commas. */
export function repeated(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(",").filter((part) => part.trim() !== "")];
}

/** Adds an option that can also be given as `BRICKDECK_<NAME>`. */
export function addOption(command: Command, flags: string, description: string): Option {
  const option = new Option(flags, description);
  const variable = `BRICKDECK_${option.name().toUpperCase().replaceAll("-", "_")}`;
  // Commander takes any value of a switch's variable for "on", and an empty one for a value.
  const unset = option.isBoolean() ? /^(|0|false|no|off)$/i : /^$/;
  if (unset.test(process.env[variable]?.trim() ?? "")) delete process.env[variable];
  command.addOption(option.env(variable));
  return option;
}

/** `null` is the origin of a page opened from a file. */
export function parseOrigin(text: string): string {
  if (text.trim() === "null") return "null";
  if (/^\s*https?:\/\//i.test(text) && URL.canParse(text)) return new URL(text).origin;
  throw new BrickdeckError("bad_request", `"${text}" is not an origin. Write it like http://localhost:3000.`);
}

/** `pi.example.org`, `pi.local:8443` or a whole address, as the Origin of its pages would have it. */
export function parsePublicHost(text: string): string {
  const url = text.includes("://") ? text.trim() : `http://${text.trim()}`;
  if (URL.canParse(url) && /^[\w.:[\]-]+$/.test(new URL(url).host))
    return new URL(url).host.replace(/:443$/, "");
  throw new BrickdeckError(
    "bad_request",
    `"${text}" is not a host name. Write --public-host like home.example.org or pi.local:8443.`,
  );
}

export function parseBasePath(text = ""): string {
  const parts = text.trim().split("/").filter(Boolean);
  if (parts.every((part) => /^\w[\w.-]*$/.test(part))) return parts.map((part) => `/${part}`).join("");
  throw new BrickdeckError(
    "bad_request",
    `"${text}" cannot be the base path. Write it like /brickdeck, with letters, digits, - and _.`,
  );
}
