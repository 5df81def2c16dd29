import { closeSync, fsyncSync, mkdirSync, openSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { BrickdeckError } from "@brickdeck/protocol";
import { messageOf, systemCode } from "../base/system-error.ts";
import { decodeText, parseJson } from "../base/text.ts";

/** Undefined if there is no such file. */
export function readJsonFile(path: string): unknown {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (cause) {
    if (systemCode(cause) === "ENOENT") return undefined;
    throw new BrickdeckError(
      "internal",
      `${path} cannot be read (${messageOf(cause)}). Check its permissions.`,
      { cause },
    );
  }
  return parseJson(decodeText(bytes, path), path);
}

/** After a power cut the file is the old one or the new one, never a part. Only its owner can read it. */
export function writeJsonFile(path: string, value: unknown): void {
  const draft = `${path}.new`;
  try {
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    writeFileSync(draft, `${JSON.stringify(value, null, 2)}\n`, { mode: 0o600 });
    sync(draft, "r+");
    renameSync(draft, path);
    // Windows cannot open a folder, and needs no such step.
    if (process.platform !== "win32") sync(dirname(path), "r");
  } catch (cause) {
    const advice = "Check the free space and permissions of the data folder.";
    throw new BrickdeckError("internal", `${path} cannot be written (${messageOf(cause)}). ${advice}`, {
      cause,
    });
  }
}

function sync(path: string, flags: string): void {
  const descriptor = openSync(path, flags);
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
