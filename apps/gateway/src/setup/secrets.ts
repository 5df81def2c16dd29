import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import type { Problems } from "../base/problems.ts";
import { StoredFile } from "./stored-file.ts";

const IF_LOST =
  "Repair it and restart, or enter every secret and the broker's password again, which puts it aside.";

const secretsSchema = z.strictObject({
  version: z.literal(1),
  hosts: z.record(z.string(), z.string()).default({}),
  /** With its address, so that an imported setup cannot send it to another broker. */
  mqtt: z.strictObject({ url: z.string(), password: z.string() }).optional(),
});

type Content = z.infer<typeof secretsSchema>;

/** What belongs to the setup but is never exported. */
export class Secrets extends StoredFile<Content> {
  constructor(folder: string, problems: Problems) {
    super(join(folder, "secrets.json"), secretsSchema, problems, IF_LOST);
  }

  /** Saves a change together with the one to the setup that it belongs to, or neither. */
  changeWith(part: Partial<Content>, saveSetup: () => void): void {
    const before = this.content;
    // An unreadable file gives way only to a secret that is entered again.
    const differs = Object.entries(part).some(
      ([key, value]) => !isDeepStrictEqual(value, Reflect.get(before, key)),
    );
    if (differs) this.write({ ...before, ...part }, true);
    try {
      saveSetup();
    } catch (error) {
      if (differs) this.write(before);
      throw error;
    }
  }
}
