import { join } from "node:path";
import { z } from "zod";
import type { Problems } from "../base/problems.ts";
import { messageOf } from "../base/system-error.ts";
import type { SetupStore } from "../setup/store.ts";
import { StoredFile } from "../setup/stored-file.ts";

const FILE = "tuning.json";
const IF_LOST =
  "A tuning that was cut off is not undone, so check your sensitivities. The next tuning puts the file aside.";

// Another program can have set any byte.
const sensitivity = z.int().min(0).max(255);
const noteSchema = z.strictObject({ original: sensitivity, tried: z.array(sensitivity) });
const fileSchema = z.strictObject({
  version: z.literal(1),
  trials: z.record(z.string(), noteSchema).default({}),
});

type Note = z.infer<typeof noteSchema>;
type NotesFile = StoredFile<z.infer<typeof fileSchema>>;

/** The tunings that are under way, on disk, so that one which a crash cuts off can still be undone. */
export class TrialNotes {
  private file: NotesFile;

  constructor(
    setup: SetupStore,
    private readonly problems: Problems,
  ) {
    const open = (): NotesFile => new StoredFile(join(setup.folder, FILE), fileSchema, problems, IF_LOST);
    this.file = open();
    setup.on("moved", () => {
      this.file.close();
      this.file = open();
    });
  }

  of(uid: string): Note | undefined {
    return this.file.content.trials[uid];
  }

  add(uid: string, original: number, tried: number): void {
    const note = { original, tried: [...new Set([...(this.of(uid)?.tried ?? []), tried])] };
    this.save({ ...this.file.content.trials, [uid]: note });
  }

  remove(uid: string): void {
    const { [uid]: note, ...others } = this.file.content.trials;
    if (note) this.save(others);
  }

  // A full disk must not stop a tuning, and least of all its end.
  private save(trials: Record<string, Note>): void {
    try {
      this.file.write({ version: 1, trials }, true);
      this.problems.report(FILE, undefined);
    } catch (error) {
      this.problems.report(FILE, messageOf(error));
    }
  }
}
