import { type AnswerOf, type BodyOf, BrickdeckError, type ParamsOf, toHttp } from "@brickdeck/protocol";
import { client } from "./client.ts";
import { Clash } from "./merge.ts";

const ATTEMPTS = 4;

/** The paths whose GET and PUT are of the same thing. */
type Stored = "/boards/:id" | "/elements/:id" | "/rules/:id" | "/readings/:source" | "/mqtt";

/** Applies `change` to what is stored at `path` now, so that nobody else's edit is overwritten. */
export async function saveChange<Path extends Stored>(
  path: Path,
  params: ParamsOf<`PUT ${Path}`>,
  what: string,
  change: (stored: AnswerOf<`GET ${Path}`>) => BodyOf<`PUT ${Path}`>,
): Promise<void> {
  const [, address] = toHttp(`GET ${path}`, { params });
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    try {
      const { answer, etag } = await client.tagged<AnswerOf<`GET ${Path}`>>("GET", address);
      await client.tagged("PUT", address, change(answer), etag ? { "if-match": etag } : {});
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
export async function saveNew<Path extends Stored>(
  path: Path,
  params: ParamsOf<`PUT ${Path}`>,
  body: BodyOf<`PUT ${Path}`>,
): Promise<void> {
  await client.tagged(...toHttp(`PUT ${path}`, { params, body }), { "if-none-match": "*" });
}

export function isStale(error: unknown): boolean {
  return error instanceof BrickdeckError && error.code === "precondition_failed";
}
