import type { Clock } from "@brickdeck/protocol";
import { z } from "zod";
import { now } from "../base/time.ts";
import { type Message, messageSchema } from "./message.ts";
import type { Recipients } from "./recipients.ts";

export const TRY_FOR_HOURS = 6;
const FIRST_RETRY_MS = 2000;
const LONGEST_RETRY_MS = 300_000;
const MAX_WAITING = 100;
const HOUR_MS = 3_600_000;

export const letterSchema = z.strictObject({
  to: z.string(),
  message: messageSchema,
  /** When it is given up. */
  until: z.number(),
});
export type Letter = z.infer<typeof letterSchema>;

export interface OutboxListener {
  /** What `letters` holds is different. */
  changed(): void;
  /** `failure` says why it was given up. */
  ended(letter: Letter, failure?: string): void;
}

/** The messages of alerts, until they are delivered or given up. Each recipient has them in order, and by itself. */
export class Outbox {
  /** By recipient, while a message is under way to it or it is being left alone. The function ends a wait. */
  private readonly busy = new Map<string, (() => void) | undefined>();
  private readonly retryMs = new Map<string, number>();
  private stopped = false;

  constructor(
    readonly letters: Letter[],
    private readonly recipients: Recipients,
    private readonly clock: Clock,
    private readonly listener: OutboxListener,
  ) {}

  /** Goes on with what an earlier run has left. */
  start(): void {
    for (const { to } of this.letters) void this.sendNext(to);
  }

  waitingFor(to: string): Letter[] {
    return this.letters.filter((letter) => letter.to === to);
  }

  post(to: string, message: Message): void {
    // The first may be under way.
    const [, oldest, ...rest] = this.waitingFor(to);
    if (oldest && rest.length + 2 >= MAX_WAITING) this.end(oldest, `${MAX_WAITING} messages wait for it.`);
    this.letters.push({ to, message, until: now() + TRY_FOR_HOURS * HOUR_MS });
    this.listener.changed();
    setImmediate(() => this.sendNext(to));
  }

  /** The recipient has been changed, so what waits may get through now. */
  retry(to: string): void {
    const endWait = this.busy.get(to);
    if (!endWait) return;
    endWait();
    this.busy.delete(to);
    void this.sendNext(to);
  }

  stop(): void {
    this.stopped = true;
    for (const endWait of this.busy.values()) endWait?.();
  }

  private async sendNext(to: string): Promise<void> {
    const letter = this.letters.find((each) => each.to === to);
    if (!letter || this.busy.has(to) || this.stopped) return;
    this.busy.set(to, undefined);
    const attempt = now() < letter.until ? await this.recipients.deliver(to, letter.message) : undefined;
    if (this.stopped) return;
    const { gapMs = 0, retryMs = FIRST_RETRY_MS } = this.recipients.paceOf(to);
    let waitMs = attempt ? gapMs : 0;
    if (attempt?.retryAfterMs === undefined) {
      this.retryMs.delete(to);
      this.end(
        letter,
        attempt
          ? attempt.delivered
            ? undefined
            : attempt.outcome
          : `It could not be delivered in ${TRY_FOR_HOURS} hours.`,
      );
    } else {
      const backOffMs = this.retryMs.get(to) ?? retryMs;
      this.retryMs.set(to, Math.min(2 * backOffMs, LONGEST_RETRY_MS));
      waitMs = Math.min(Math.max(backOffMs, attempt.retryAfterMs), letter.until - now());
    }
    const goOn = (): void => {
      this.busy.delete(to);
      void this.sendNext(to);
    };
    if (waitMs > 0) this.busy.set(to, this.clock.after(waitMs, goOn));
    else goOn();
  }

  private end(letter: Letter, failure: string | undefined): void {
    this.letters.splice(this.letters.indexOf(letter), 1);
    this.listener.changed();
    this.listener.ended(letter, failure);
  }
}
