import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import type { Problems } from "../base/problems.ts";
import { RateLimit } from "../base/rate-limit.ts";
import { messageOf } from "../base/system-error.ts";
import { letterSchema } from "../recipients/outbox.ts";
import { StoredFile } from "../setup/stored-file.ts";
import { pacedSchema } from "./pacing.ts";

const FILE = "alerts.json";
const IF_LOST =
  "Alerts that were raised are raised anew, and messages that waited are lost. The next alert puts the file aside.";
/** A ring is over by then, and is never written. */
const LINGER_MS = 2000;
const RETRY_MS = 30_000;

const raisedSchema = z.strictObject({ since: z.number(), acknowledged_by: z.string().nullable() });
const fileSchema = z.strictObject({
  version: z.literal(1),
  raised: z.record(z.string(), raisedSchema).default({}),
  paced: z.record(z.string(), pacedSchema).default({}),
  informed: z.record(z.string(), z.array(z.string())).default({}),
  outbox: z.array(letterSchema).default([]),
});

export type Raised = z.infer<typeof raisedSchema>;
export type Saved = z.infer<typeof fileSchema>;

/** What of the alerts outlives a restart. */
export class SavedAlerts {
  private readonly file: StoredFile<Saved>;
  /** A value that flaps for days must not wear out an SD card. A message takes two saves for each recipient. */
  private readonly saves = new RateLimit(1000, 1000 / RETRY_MS);
  private later: NodeJS.Timeout | undefined;

  constructor(
    folder: string,
    private readonly problems: Problems,
    private readonly present: () => Omit<Saved, "version">,
  ) {
    this.file = new StoredFile(join(folder, FILE), fileSchema, problems, IF_LOST);
  }

  read(): Saved {
    return structuredClone(this.file.content);
  }

  saveSoon(): void {
    this.later ??= setTimeout(() => this.save(), LINGER_MS).unref();
  }

  /** What a person has done is saved whatever the rate. */
  save(byPerson = false): void {
    clearTimeout(this.later);
    this.later = undefined;
    if (!(byPerson || this.saves.take()) || !this.write())
      this.later = setTimeout(() => this.save(), RETRY_MS).unref();
  }

  close(): void {
    clearTimeout(this.later);
    this.write();
    this.file.close();
  }

  private write(): boolean {
    const content: Saved = structuredClone({ version: 1, ...this.present() });
    try {
      if (!isDeepStrictEqual(content, this.file.content)) this.file.write(content, true);
      this.problems.report(FILE, undefined);
      return true;
    } catch (error) {
      this.problems.report(FILE, `${messageOf(error)} Alerts go on, but a restart would repeat them.`);
      return false;
    }
  }
}
