import { BrickdeckError } from "@brickdeck/protocol";

const MAX_REGISTRATIONS = 2000;

/** The topics that want each callback. */
export class Registrations {
  private readonly topics = new Map<string, Set<string>>();
  private count = 0;

  set(callback: string, topic: string, wanted: boolean): void {
    const topics = this.topics.get(callback) ?? new Set();
    if (topics.has(topic) === wanted) return;
    if (wanted && this.count >= MAX_REGISTRATIONS)
      throw new BrickdeckError(
        "too_many",
        `There are ${MAX_REGISTRATIONS} registrations already. Drop some, or request bindings/reset_callbacks.`,
      );
    this.count += wanted ? 1 : -1;
    if (wanted) this.topics.set(callback, topics.add(topic));
    else if (topics.delete(topic) && topics.size === 0) this.topics.delete(callback);
  }

  of(callback: string): string[] {
    return [...(this.topics.get(callback) ?? [])];
  }
}
