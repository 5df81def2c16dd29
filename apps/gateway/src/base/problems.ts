import { Emitter } from "@brickdeck/protocol";
import type { Log } from "./log.ts";

/** What is wrong with the gateway itself, for the page, the health route and the log. */
export class Problems extends Emitter<{ changed: [] }> {
  private readonly bySource = new Map<string, string>();

  constructor(private readonly log: Log) {
    super();
  }

  list(): string[] {
    return [...this.bySource.values()];
  }

  /** Undefined says that `source` is well again. */
  report(source: string, message: string | undefined): void {
    if (this.bySource.get(source) === message) return;
    if (message === undefined) this.bySource.delete(source);
    else {
      this.bySource.set(source, message);
      this.log.warn(message);
    }
    this.emit("changed");
  }
}
