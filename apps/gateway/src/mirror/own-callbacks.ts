import { join } from "node:path";
import { z } from "zod";
import type { Problems } from "../base/problems.ts";
import { messageOf } from "../base/system-error.ts";
import type { SetupStore } from "../setup/store.ts";
import { StoredFile } from "../setup/stored-file.ts";

const FILE = "callbacks.json";
const RETRY_SAVE_MS = 10_000;

const claimSchema = z.strictObject({
  /** What Brickdeck has written, as its driver counts it. */
  value: z.int(),
  /** What was there before, for as long as the write may not have happened. */
  was: z.int().optional(),
  /** The bits of a mask that another program had set. */
  theirs: z.int().optional(),
  /** The user has made this setting, so it is neither another program's nor Brickdeck's to change. */
  asked: z.literal(true).optional(),
});
const fileSchema = z.strictObject({
  version: z.literal(1),
  devices: z.record(z.string(), z.record(z.string(), claimSchema)).default({}),
});

export type Claim = z.infer<typeof claimSchema>;
type Content = z.infer<typeof fileSchema>;

/** The callback settings that Brickdeck has made, on disk, because they outlive it on the devices. */
export class OwnCallbacks {
  private file: StoredFile<Content>;
  private devices: Content["devices"];
  private saveLater: NodeJS.Timeout | undefined;

  constructor(
    setup: SetupStore,
    private readonly problems: Problems,
  ) {
    const open = (): StoredFile<Content> => new StoredFile(join(setup.folder, FILE), fileSchema, problems);
    this.file = open();
    this.devices = this.file.content.devices;
    setup.on("moved", () => {
      this.flush();
      this.file = open();
      this.devices = this.file.content.devices;
    });
  }

  of(uid: string): Map<string, Claim> {
    return new Map(Object.entries(this.devices[uid] ?? {}));
  }

  close(): void {
    this.flush();
    clearTimeout(this.saveLater);
  }

  private flush(): void {
    clearTimeout(this.saveLater);
    this.saveLater = undefined;
    if (this.devices === this.file.content.devices) return;
    try {
      this.file.write({ version: 1, devices: this.devices }, true);
      this.problems.report(FILE, undefined);
    } catch (error) {
      this.problems.report(FILE, `${messageOf(error)} Brickdeck keeps trying.`);
      this.saveLater = setTimeout(() => this.flush(), RETRY_SAVE_MS).unref();
    }
  }
}
