import { createHash } from "node:crypto";
import { lstatSync, lutimesSync, rmSync, writeFileSync } from "node:fs";

/**
 * When the gateway was last alive, kept as the date of an empty file in Linux's shared memory. That
 * survives a kill and costs an SD card nothing. Without it, the database's own slower mark counts.
 */
export class SignOfLife {
  private readonly path: string;

  constructor(databasePath: string) {
    this.path = `/dev/shm/brickdeck-${createHash("sha256").update(databasePath).digest("hex").slice(0, 24)}`;
  }

  /** In milliseconds, or 0. */
  read(): number {
    const stats = attempt(() => lstatSync(this.path));
    return stats?.uid === process.getuid?.() ? (stats?.mtimeMs ?? 0) : 0;
  }

  write(time: number): void {
    if (this.read() === 0) attempt(() => writeFileSync(this.path, "", { flag: "wx", mode: 0o600 }));
    attempt(() => lutimesSync(this.path, time / 1000, time / 1000));
  }

  remove(): void {
    attempt(() => rmSync(this.path));
  }
}

function attempt<Result>(task: () => Result): Result | undefined {
  try {
    return task();
  } catch {
    return undefined;
  }
}
