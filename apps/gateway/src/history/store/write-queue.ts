import { causeOf } from "./faults.ts";
import type { Sql } from "./sqlite.ts";

/** Carries out writes in order. While another program holds the file's lock, they wait in memory. */
export class WriteQueue {
  private writes: { size: number; write(): void }[] = [];
  /** How many records wait. */
  size = 0;

  /** A write is one transaction at most, which it commits or leaves open. */
  constructor(
    private readonly sql: Sql,
    private readonly failed: (error: unknown) => void,
  ) {}

  get waiting(): boolean {
    return this.writes.length > 0;
  }

  add(write: () => void, size = 0): void {
    this.writes.push({ size, write });
    this.size += size;
    this.drain();
  }

  /** Only if nothing waits and the lock can be had. Says whether it was tried. */
  now(write: () => void): boolean {
    this.drain();
    return !this.waiting && this.attempt(write);
  }

  drain(): void {
    let done = 0;
    for (const { size, write } of this.writes) {
      if (!this.attempt(write)) break;
      this.size -= size;
      done++;
    }
    this.writes.splice(0, done);
  }

  private attempt(write: () => void): boolean {
    try {
      this.sql.begin();
    } catch (error) {
      if (causeOf(error) === "locked") return false;
      // The write still runs, since it may also keep track of things in memory.
      this.failed(error);
    }
    try {
      write();
    } catch (error) {
      this.sql.rollBack();
      this.failed(error);
    }
    return true;
  }
}
