import { setMaxListeners } from "node:events";
import { join } from "node:path";
import {
  BrickdeckError,
  Emitter,
  ownEntry,
  quote,
  type Recipient,
  type RecipientState,
  type RecipientTest,
  recipientsSchema,
  validate,
} from "@brickdeck/protocol";
import { z } from "zod";
import type { Problems } from "../base/problems.ts";
import { now } from "../base/time.ts";
import type { Timing } from "../base/timing.ts";
import type { SetupStore } from "../setup/store.ts";
import { StoredFile } from "../setup/stored-file.ts";
import { sendOverHttp } from "./http.ts";
import { sendByMail } from "./mail.ts";
import type { Attempt, Message } from "./message.ts";
import { withoutSecrets } from "./secrets.ts";
import { serviceOf } from "./services.ts";

const FILE = "recipients.json";
const IF_LOST = "No message is sent until you repair it, or remove it and its copy, and restart.";
const MAX_AT_ONCE = 8;

const fileSchema = z.strictObject({ version: z.literal(1), recipients: recipientsSchema.default({}) });
type Content = z.infer<typeof fileSchema>;

const unsent = (outcome: string): Attempt => ({ delivered: false, outcome, status: null, answer: "" });

/** Those who get messages. They are kept apart from the setup, which viewers see and exports hold. */
export class Recipients extends Emitter<{ changed: [id: string] }> {
  private file: StoredFile<Content>;
  private readonly last = new Map<string, RecipientState["last"]>();
  private readonly underWay = new Map<string, number>();
  private readonly closing = new AbortController();

  constructor(
    setup: SetupStore,
    problems: Problems,
    private readonly timing: Pick<Timing, "deliveryLimit">,
  ) {
    super();
    const open = (): StoredFile<Content> =>
      new StoredFile(join(setup.folder, FILE), fileSchema, problems, IF_LOST);
    this.file = open();
    setMaxListeners(0, this.closing.signal);
    setup.on("moved", () => {
      this.file.close();
      this.file = open();
      this.last.clear();
    });
  }

  has(id: string): boolean {
    return this.find(id) !== undefined;
  }

  titleOf(id: string): string {
    return this.find(id)?.name || id;
  }

  list(waitingFor: (id: string) => number): Record<string, RecipientState> {
    const entries = Object.entries(this.file.content.recipients).map(([id, { kind, name }]) => [
      id,
      { kind, name, waiting: waitingFor(id), last: this.last.get(id) ?? null },
    ]);
    return Object.fromEntries(entries);
  }

  put(id: string, recipient: Recipient): void {
    this.save(id, { ...this.file.content.recipients, [id]: recipient });
  }

  remove(id: string): void {
    this.demand(id);
    const { [id]: _, ...others } = this.file.content.recipients;
    this.save(id, others);
  }

  /** The least waits that its service wants between two messages, and before another try. */
  paceOf(id: string): { gapMs?: number; retryMs?: number } {
    const recipient = this.find(id);
    return recipient && recipient.kind !== "mail" ? serviceOf(recipient) : {};
  }

  /** One try, which never rejects. With `connectMs`, nothing is sent to a web server that takes longer to reach. */
  async deliver(id: string, message: Message, connectMs = this.timing.deliveryLimit): Promise<Attempt> {
    const recipient = this.find(id);
    const underWay = this.underWay.get(id) ?? 0;
    if (!recipient) {
      const outcome = this.file.lost
        ? `${FILE} cannot be read.`
        : "There is no such recipient. Add it in Settings.";
      return { ...unsent(outcome), ...(this.file.lost && { retryAfterMs: 0 }) };
    }
    if (underWay >= MAX_AT_ONCE)
      return { ...unsent(`${MAX_AT_ONCE} requests to it are unanswered.`), retryAfterMs: 0 };
    this.underWay.set(id, underWay + 1);
    const patience = { connectMs, wholeMs: this.timing.deliveryLimit, abandoned: this.closing.signal };
    const attempt = await (recipient.kind === "mail"
      ? sendByMail(recipient, message, patience)
      : sendOverHttp(recipient, message, patience)
    ).catch(() =>
      unsent(
        "The message could not be made. Check the recipient's address, and that nodemailer is installed.",
      ),
    );
    this.underWay.set(id, (this.underWay.get(id) ?? 1) - 1);
    this.last.set(id, { time: now(), delivered: attempt.delivered, outcome: attempt.outcome });
    return attempt;
  }

  async test(id: string, when: string): Promise<RecipientTest> {
    const recipient = this.demand(id);
    const text = `This is a test from Brickdeck. ${when}`;
    const { delivered, outcome, status, answer } = await this.deliver(id, {
      rule: "test",
      title: "Brickdeck test",
      text,
      active: true,
      time: Math.round(now()),
    });
    // What waits for it can go now.
    if (delivered) this.emit("changed", id);
    const caveat = delivered && recipient.kind !== "mail" && serviceOf(recipient).caveat;
    return {
      delivered,
      outcome: caveat ? `${outcome} ${caveat}` : outcome,
      status,
      answer: withoutSecrets(answer, recipient),
    };
  }

  close(): void {
    this.closing.abort();
  }

  private find(id: string): Recipient | undefined {
    return ownEntry(this.file.content.recipients, id);
  }

  private demand(id: string): Recipient {
    const recipient = this.find(id);
    if (recipient) return recipient;
    throw new BrickdeckError("not_found", `There is no recipient ${quote(id)}. GET /recipients lists them.`);
  }

  private save(id: string, recipients: Content["recipients"]): void {
    this.file.write(validate(fileSchema, { version: 1, recipients }, FILE));
    this.last.delete(id);
    this.emit("changed", id);
  }
}
