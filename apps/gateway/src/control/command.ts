import { BrickdeckError } from "@brickdeck/protocol";
import { type Caller, demandUnrevoked } from "../access/permits.ts";
import { Latch } from "../base/latch.ts";
import type { Mirror } from "../mirror/mirror.ts";
import type { CommandGuard } from "../mirror/writes.ts";
import type { Age } from "./age.ts";

/** What a command writes to one device in one go. */
export interface Part {
  mirror: Mirror;
  /** Where it is known, whatever follows waits only for these to leave, and not for `write` to end. */
  packets?: number;
  /** A further reason to keep a packet back. It throws. */
  lastCheck?(): void;
  write(guard: CommandGuard): Promise<unknown>;
}

/** How far a part has come. None of its promises fails: each is also fulfilled when the part does. */
export class Progress {
  sent = 0;
  acknowledged = 0;
  failure: { error: unknown } | undefined;
  readonly left = new Latch();
  readonly accepted = new Latch();
  readonly readBack = new Latch();
}

/** The last write of a sender to each device, until that is accepted. */
export type WritesUnderWay = Map<Mirror, Progress>;

/** One request to change something. It lets each packet leave only in order and in time. */
export class Command {
  /** A device must answer a question that left after this, on `performance.now()`. */
  readonly since = performance.now();
  /** Open once nothing more of it will leave, which makes it the next command's turn. */
  readonly passed = new Latch();
  /** How many of its packets have left. */
  sent = 0;
  private over = false;

  constructor(
    readonly caller: Caller,
    readonly age: Age,
    private readonly underWay: WritesUnderWay,
    private readonly senderHasGone?: () => boolean,
  ) {}

  demandTimely(): void {
    demandUnrevoked(this.caller);
    this.age.demandTimely(this.sent === 0 && this.senderHasGone?.() === true);
  }

  /** Called at the last moment. It throws to keep a packet back. */
  leaving(lastCheck?: () => void): void {
    if (this.over) throw new BrickdeckError("conflict", "An earlier part of the command has failed.");
    this.demandTimely();
    lastCheck?.();
    this.sent++;
  }

  /** Resolves once the part has left, or has failed. */
  async send({ mirror, packets, lastCheck, write }: Part): Promise<Progress> {
    for (const [other, { accepted }] of [...this.underWay])
      if (mirror.wire.couldOvertake(other.wire)) await this.age.excuse(accepted.opened);
    const progress = new Progress();
    this.underWay.set(mirror, progress);
    void progress.accepted.opened.then(
      () => this.underWay.get(mirror) === progress && this.underWay.delete(mirror),
    );
    let accepted = 0;
    const guard: CommandGuard = {
      since: this.since,
      leaving: () => {
        this.leaving(lastCheck);
        if (++progress.sent === packets) progress.left.open();
      },
      answered: (agreed) => {
        progress.acknowledged++;
        if (agreed && ++accepted === packets) progress.accepted.open();
      },
    };
    void (async () => write(guard))()
      .catch((error) => {
        progress.failure = { error };
        this.pass();
      })
      .then(() => {
        for (const latch of [progress.left, progress.accepted, progress.readBack]) latch.open();
      });
    await this.age.excuse(progress.left.opened);
    return progress;
  }

  pass(): void {
    this.over = true;
    this.passed.open();
  }
}
