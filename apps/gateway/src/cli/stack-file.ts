import { BrickdeckError } from "@brickdeck/protocol";
import { parseStack, type StackSpec } from "@brickdeck/simulator";
import { readJsonFile } from "../setup/json-file.ts";

export function readStackFile(path: string | undefined): StackSpec | undefined {
  if (path === undefined) return undefined;
  const json = readJsonFile(path);
  if (json === undefined) throw new BrickdeckError("not_found", `There is no file ${path}. Correct --stack.`);
  return parseStack(json, path);
}
