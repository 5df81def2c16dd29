/** Fewer than any common broker lets a client have unacknowledged. */
const MAX_CHECKS = 10;
/** A message that is not retained cannot be tried again, so its refusal is reported for this long. */
const REMEMBER_MS = 60_000;

const kindOf = (topic: string): string => topic.split("/", 3).join("/");

/**
 * Which publishes a broker refuses. It says so only in version 5 and at QoS 1, so one message of each
 * kind at a time is sent that way.
 */
export class Refusals {
  private readonly checking = new Set<string>();
  private readonly refused = new Map<string, { topic: string; expiry: NodeJS.Timeout | undefined }>();

  constructor(private readonly changed: () => void) {}

  topics(): string[] {
    return [...this.refused.values()].map(({ topic }) => topic);
  }

  /** If this message is to be checked, the function that takes the broker's verdict. */
  check(topic: string, retained: boolean): ((accepted: boolean) => void) | undefined {
    const kind = kindOf(topic);
    if (this.checking.has(kind) || this.checking.size >= MAX_CHECKS) return undefined;
    this.checking.add(kind);
    return (accepted) => {
      this.checking.delete(kind);
      const before = this.refused.get(kind);
      if (accepted) {
        if (before && (!retained || before.topic === topic)) this.lift(kind);
      } else if (before) before.expiry?.refresh();
      else if (this.refused.size < MAX_CHECKS) {
        const expiry = retained ? undefined : setTimeout(() => this.lift(kind), REMEMBER_MS).unref();
        this.refused.set(kind, { topic, expiry });
        this.changed();
      }
    };
  }

  clear(): void {
    for (const { expiry } of this.refused.values()) clearTimeout(expiry);
    this.refused.clear();
    this.checking.clear();
  }

  private lift(kind: string): void {
    clearTimeout(this.refused.get(kind)?.expiry);
    this.refused.delete(kind);
    this.changed();
  }
}
