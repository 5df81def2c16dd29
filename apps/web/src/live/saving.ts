import { BrickdeckError } from "@brickdeck/protocol";
import { client } from "./client.ts";
import { Clash } from "./merge.ts";

const ATTEMPTS = 4;

/** Applies `change` to what is stored at `path` now, so that nobody else's edit is overwritten. */
export async function saveChange<Value>(
  path: string,
  what: string,
  change: (stored: Value) => Value,
): Promise<void> {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    try {
      const { answer, etag } = await client.tagged<Value>("GET", path);
      await client.tagged("PUT", path, change(answer), etag ? { "if-match": etag } : {});
      return;
    } catch (error) {
      if (error instanceof Clash) break;
      if (!isStale(error)) throw error;
    }
  }
  throw new Clash(
    `Somebody else changed ${what} meanwhile, so your change was not saved. Look at theirs, and make yours again.`,
  );
}

/** Refused if somebody else has just made one at the same `path`. */
export async function saveNew(path: string, value: object): Promise<void> {
  await client.tagged("PUT", path, value, { "if-none-match": "*" });
}

export function isStale(error: unknown): boolean {
  return error instanceof BrickdeckError && error.code === "precondition_failed";
}
