import {
  type Alert,
  alertOf,
  BrickdeckError,
  Emitter,
  ownEntry,
  quote,
  type Rule,
  ruleSignal,
  ruleTitle,
  tokenTitle,
} from "@brickdeck/protocol";
import type { Caller } from "../access/permits.ts";
import { now } from "../base/time.ts";
import type { PinStates } from "../wiring/pin-states.ts";
import { callerOf, Messenger, type MessengerParts } from "./messenger.ts";
import { type Raised, SavedAlerts } from "./saved.ts";

/** A rule's id has no dot. */
const isPin = (key: string): boolean => key.includes(".");

interface Ledger {
  /** By a rule's id or a pin's signal. */
  raised: Map<string, Raised>;
  messenger: Messenger;
  file: SavedAlerts;
}

/** The alerts of rules, and of pins of the kind `alarm`. Being unknown neither raises nor clears one. */
export class Alerts extends Emitter<{ changed: [] }> {
  /** Undefined until the gateway knows which stack it runs, each of which has its own. */
  private ledger: Ledger | undefined;

  constructor(private readonly parts: MessengerParts & { pinStates: PinStates }) {
    super();
    const { pinStates, recipients, problems } = parts;
    pinStates.on("changes", (changes) => {
      for (const [signal, state] of changes)
        if (state !== null && this.isAlarm(signal)) this.set(signal, state === 1);
    });
    pinStates.on("rewired", () => this.followSetup());
    recipients.on("changed", (id) => {
      problems.report(`recipient ${id}`, undefined);
      this.ledger?.messenger.outbox.retry(id);
    });
  }

  /** Takes up what the present data folder holds. */
  open(): void {
    const { setup, problems } = this.parts;
    this.close();
    const file = new SavedAlerts(setup.folder, problems, () => ({
      raised: Object.fromEntries(raised),
      ...messenger.saved(),
    }));
    const saved = file.read();
    const raised = new Map(Object.entries(saved.raised));
    const messenger: Messenger = new Messenger(this.parts, saved, () => file.save());
    this.ledger = { raised, messenger, file };
    this.followSetup();
    messenger.start();
    this.emit("changed");
  }

  close(): void {
    this.ledger?.messenger.stop();
    this.ledger?.file.close();
    this.ledger = undefined;
  }

  list(): Alert[] {
    return [...(this.ledger?.raised ?? [])].map(([key, raised]) => {
      const { text, sound = "none" } = isPin(key)
        ? { text: this.parts.wording.titleOf(key), sound: "alarm" as const }
        : (alertOf(this.ruleOf(key)) ?? {});
      return { rule: key, text: text || ruleTitle(key, this.ruleOf(key)), sound, ...raised };
    });
  }

  isRaised(key: string): boolean {
    return this.ledger?.raised.has(key) ?? false;
  }

  waitingFor(recipient: string): number {
    return this.ledger?.messenger.outbox.waitingFor(recipient).length ?? 0;
  }

  set(key: string, raised: boolean): void {
    const { ledger } = this;
    if (!ledger || raised === ledger.raised.has(key)) return;
    if (raised) ledger.raised.set(key, { since: now(), acknowledged_by: null });
    else ledger.raised.delete(key);
    this.note(
      key,
      isPin(key) ? null : callerOf(key, this.ruleOf(key)),
      raised ? "alert raised" : "alert ended",
    );
    ledger.file.saveSoon();
    if (!isPin(key)) ledger.messenger.alertChanged(key, raised);
  }

  acknowledge(key: string, caller: Caller): void {
    const raised = this.ledger?.raised.get(key);
    if (!raised) throw new BrickdeckError("not_found", `There is no alert ${quote(key)}. It may have ended.`);
    if (raised.acknowledged_by !== null) return;
    raised.acknowledged_by = caller.token ? tokenTitle(caller.token) : "an operator";
    this.note(key, caller, "alert acknowledged");
    this.ledger?.file.save(true);
  }

  async send(id: string, rule: Rule, to: string, text: string | undefined): Promise<string | undefined> {
    return this.ledger?.messenger.send(id, rule, to, text);
  }

  /** Drops the alerts of rules that are gone or disabled, and follows which pins are alarms. */
  followSetup(): void {
    const { ledger } = this;
    const { setup, pinStates } = this.parts;
    // Defaults never stand in for a setup that cannot be read.
    if (!ledger || setup.lost) return;
    const alerts = (key: string): boolean =>
      isPin(key)
        ? this.isAlarm(key)
        : this.ruleOf(key)?.enabled !== false && alertOf(this.ruleOf(key)) !== undefined;
    ledger.messenger.keepOnly(alerts);
    for (const key of ledger.raised.keys()) if (!alerts(key)) ledger.raised.delete(key);
    for (const key of ledger.raised.keys()) if (!isPin(key)) ledger.messenger.catchUp(key);
    for (const [signal, state] of Object.entries(pinStates.all()))
      if (state !== null && this.isAlarm(signal)) this.set(signal, state === 1);
    ledger.file.saveSoon();
    this.emit("changed");
  }

  private ruleOf(id: string): Rule | undefined {
    return ownEntry(this.parts.setup.current.rules ?? {}, id);
  }

  private isAlarm(signal: string): boolean {
    return this.parts.pinStates.meaningOf(signal)?.kind === "alarm";
  }

  private note(key: string, author: Caller | null, text: string): void {
    this.parts.activityList.write("command", author, isPin(key) ? key : ruleSignal(key, "active"), text);
    this.emit("changed");
  }
}
