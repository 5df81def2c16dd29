import {
  alertOf,
  type Clock,
  DEFAULT_ALERT_PAUSE_MS,
  MAX_COMMAND_AGE_MS,
  ownEntry,
  type Rule,
  ruleSignal,
  ruleTitle,
} from "@brickdeck/protocol";
import type { Caller } from "../access/permits.ts";
import type { Problems } from "../base/problems.ts";
import { now } from "../base/time.ts";
import type { ActivityList } from "../history/activity-list.ts";
import { Outbox } from "../recipients/outbox.ts";
import type { Recipients } from "../recipients/recipients.ts";
import type { SetupStore } from "../setup/store.ts";
import { Pacing } from "./pacing.ts";
import type { Saved } from "./saved.ts";
import type { Wording } from "./wording.ts";

export interface MessengerParts {
  setup: SetupStore;
  recipients: Recipients;
  wording: Wording;
  activityList: ActivityList;
  problems: Problems;
  clock: Clock;
}

export const callerOf = (id: string, rule: Rule | undefined): Caller => ({
  origin: "rule",
  role: "operator",
  name: ruleTitle(id, rule),
});

/** Turns what rules do into messages, and says in the activity list what became of each. */
export class Messenger {
  readonly outbox: Outbox;
  private readonly pacings = new Map<string, Pacing>();
  /** By alert: who has had its message, and is owed its all-clear. */
  private readonly informed: Map<string, string[]>;
  /** When each alert was last raised or cleared. */
  private readonly changedAt = new Map<string, number>();

  constructor(
    private readonly parts: MessengerParts,
    saved: Saved,
    changed: () => void,
  ) {
    const { recipients, clock, problems } = parts;
    this.informed = new Map(Object.entries(saved.informed));
    this.outbox = new Outbox(saved.outbox, recipients, clock, {
      changed,
      ended: ({ to, message }, failure) => {
        const what = `${message.active ? "message" : "all-clear"} to ${recipients.titleOf(to)}`;
        this.list(message.rule, failure ? `${what}: given up. ${failure}` : `${what}: delivered`);
        const problem = failure && `A message to ${recipients.titleOf(to)} was given up. ${failure}`;
        problems.report(`recipient ${to}`, recipients.has(to) ? problem : undefined);
      },
    });
    for (const [id, state] of Object.entries(saved.paced))
      this.pacingOf(id, Object.hasOwn(saved.raised, id), state);
    for (const [id, { since }] of Object.entries(saved.raised)) this.changedAt.set(id, since);
  }

  /** Goes on with what an earlier run has left. */
  start(): void {
    this.outbox.start();
    for (const pacing of this.pacings.values()) pacing.resume();
  }

  saved(): Pick<Saved, "paced" | "informed" | "outbox"> {
    const paced = Object.fromEntries([...this.pacings].map(([id, { state }]) => [id, state]));
    return { paced, informed: Object.fromEntries(this.informed), outbox: this.outbox.letters };
  }

  alertChanged(id: string, raised: boolean): void {
    this.changedAt.set(id, now());
    if (this.pacings.has(id) || alertOf(this.ruleOf(id))?.notify?.length) this.pacingOf(id).change(raised);
  }

  /** Recipients that an edit has added to a raised alert hear of it now. */
  catchUp(id: string): void {
    if (!alertOf(this.ruleOf(id))?.notify?.length) return;
    const pacing = this.pacingOf(id);
    pacing.change(true);
    if (pacing.state.told) this.post(id, true, 0);
  }

  /** No all-clear follows for the others, since nothing says that all is well. */
  keepOnly(alerts: (id: string) => boolean): void {
    for (const [id, pacing] of this.pacings) {
      if (alerts(id)) continue;
      pacing.stop();
      this.pacings.delete(id);
      this.informed.delete(id);
      this.changedAt.delete(id);
    }
  }

  /** One request, now or never. It resolves to why it has failed, if it has. */
  async send(id: string, rule: Rule, to: string, text: string | undefined): Promise<string | undefined> {
    const { recipients, wording } = this.parts;
    const message = wording.message({ id, rule, text, active: true, time: now() });
    const { delivered, outcome } = await recipients.deliver(to, message, MAX_COMMAND_AGE_MS);
    this.list(
      id,
      `sent to ${recipients.titleOf(to)}${delivered ? "" : `: failed, and is not repeated. ${outcome}`}`,
    );
    return delivered ? undefined : outcome;
  }

  stop(): void {
    this.outbox.stop();
    for (const pacing of this.pacings.values()) pacing.stop();
  }

  private ruleOf(id: string): Rule | undefined {
    return ownEntry(this.parts.setup.current.rules ?? {}, id);
  }

  private list(id: string, text: string): void {
    this.parts.activityList.write("command", callerOf(id, this.ruleOf(id)), ruleSignal(id, "active"), text);
  }

  private post(id: string, active: boolean, times: number): void {
    const rule = this.ruleOf(id);
    const alert = alertOf(rule);
    if (!rule || !alert) return;
    const informed = this.informed.get(id) ?? [];
    const due = active ? [...new Set(alert.notify)].filter((to) => !informed.includes(to)) : informed;
    if (active) this.informed.set(id, [...informed, ...due]);
    else this.informed.delete(id);
    const time = this.changedAt.get(id) ?? now();
    const message = this.parts.wording.message({ id, rule, text: alert.text, active, times, time });
    for (const to of due) this.outbox.post(to, message);
  }

  private pacingOf(id: string, raised?: boolean, state?: Saved["paced"][string]): Pacing {
    const pauseMs = (): number => alertOf(this.ruleOf(id))?.pause_ms ?? DEFAULT_ALERT_PAUSE_MS;
    const post = (active: boolean, times: number): void => this.post(id, active, times);
    const pacing =
      this.pacings.get(id) ??
      new Pacing({ clock: this.parts.clock, date: now }, pauseMs, post, raised, state);
    this.pacings.set(id, pacing);
    return pacing;
  }
}
