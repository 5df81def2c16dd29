import { existsSync, renameSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { BrickdeckError, validate } from "@brickdeck/protocol";
import type { z } from "zod";
import type { Problems } from "../base/problems.ts";
import { messageOf } from "../base/system-error.ts";
import { readJsonFile, writeJsonFile } from "./json-file.ts";

/** A versioned JSON file with a last good copy beside it. One that cannot be read is never overwritten. */
export class StoredFile<Content> {
  content: Content;
  /** Neither the file nor its copy can be read, so `content` is only a stand-in. */
  lost = false;
  private damaged = false;
  private readonly copyPath: string;

  constructor(
    private readonly path: string,
    private readonly schema: z.ZodType<Content>,
    private readonly problems: Problems,
  ) {
    this.copyPath = path.replace(/\.json$/, ".last-good.json");
    this.content = schema.parse({ version: 1 });
    try {
      this.content = this.read(path) ?? this.content;
    } catch (error) {
      this.damaged = true;
      const copy = this.readCopy();
      this.content = copy ?? this.content;
      this.lost = copy === undefined;
      const meanwhile = this.lost
        ? "There is no good copy, so nothing is saved until you repair or remove it and restart, or import a backup."
        : "Brickdeck runs on the last good copy. The next change puts the damaged file aside.";
      problems.report(path, `${messageOf(error)} ${meanwhile}`);
    }
  }

  /** `whole` says that `content` does not build on the stand-in for a lost file. */
  write(content: Content, whole = false): void {
    if (this.lost && !whole) {
      throw new BrickdeckError(
        "conflict",
        `${this.path} cannot be read, so nothing is saved. Repair or remove it and restart, or import a backup.`,
      );
    }
    if (!this.damaged && isDeepStrictEqual(content, this.content)) return;
    const stamp = new Date().toISOString().replaceAll(":", "-");
    for (const path of this.damaged ? [this.path, ...(this.lost ? [this.copyPath] : [])] : []) {
      if (existsSync(path)) renameSync(path, `${path}.unreadable-${stamp}`);
    }
    // The copy goes first: if the disk is full, the file itself stays as it was.
    writeJsonFile(this.copyPath, content);
    writeJsonFile(this.path, content);
    this.content = content;
    this.damaged = this.lost = false;
    this.problems.report(this.path, undefined);
  }

  private read(path: string): Content | undefined {
    const json = readJsonFile(path);
    return json === undefined ? undefined : validate(this.schema, json, path);
  }

  private readCopy(): Content | undefined {
    try {
      return this.read(this.copyPath);
    } catch {
      return undefined;
    }
  }
}
