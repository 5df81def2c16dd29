import {
  BrickdeckError,
  isOutput,
  type Level,
  ownEntry,
  parseUid,
  type RuleState,
  signalTitle,
  splitRuleSignal,
  splitSignalId,
} from "@brickdeck/protocol";
import type { Caller } from "../access/permits.ts";
import type { Log } from "../base/log.ts";
import { now } from "../base/time.ts";
import type { Arrival, Sender } from "../control/sender.ts";
import type { Proviso, Switching } from "../control/switching.ts";
import { type ActivityList, commandActivity } from "../history/activity-list.ts";
import type { Mirror } from "../mirror/mirror.ts";
import type { Registry } from "../mirror/registry.ts";
import type { SetupStore } from "../setup/store.ts";

export interface Deed {
  signal: string;
  do: "on" | "off" | "pulse";
}

/** The rule that a write is made for. */
export interface Author {
  readonly caller: Caller;
  /** Counts a switching of the output. It is false if that would be one too many. */
  maySwitch(signal: string): boolean;
  report(last: NonNullable<RuleState["last"]>): void;
}

/** How an output stands, as far as the gateway knows. */
export interface Standing {
  /** Of the load. Null while it is unknown. */
  on: boolean | null;
  timer: { time: number; ends_at: number } | undefined;
  hasTimer: boolean;
  /** Why a rule cannot drive it now. */
  obstacle: string | undefined;
}

export const DEED_TEXTS = { on: "switched on", off: "switched off", pulse: "pulsed" };

/** The outputs as rules see them: loads that are on or off, and are driven by ordinary commands. */
export class RuleOutputs {
  constructor(
    private readonly registry: Registry,
    private readonly setup: SetupStore,
    private readonly switching: Switching,
    private readonly activityList: ActivityList,
    private readonly log: Log,
  ) {}

  titleOf(signal: string): string {
    return signalTitle(signal, this.setup.current.names, (uid) => this.mirrorOf(uid)?.bricklet.type);
  }

  mirrorOf(uid: string): Mirror | undefined {
    const mirror = this.registry.byNumber(parseUid(uid) ?? 0)?.mirror;
    return mirror?.uid === uid ? mirror : undefined;
  }

  standingOf(signal: string): Standing {
    const ofRule = splitRuleSignal(signal);
    const rule = ofRule?.key === "enabled" ? ownEntry(this.setup.current.rules ?? {}, ofRule.id) : undefined;
    if (rule) return { on: rule.enabled !== false, timer: undefined, hasTimer: false, obstacle: undefined };
    const { uid, key } = splitSignalId(signal);
    const mirror = this.mirrorOf(uid);
    const level = mirror?.online ? mirror.state.levelOf(key) : null;
    return {
      on: level === null ? null : level !== mirror?.offLevel(key),
      timer: mirror?.state.status[`${key}.monoflop`],
      hasTimer: key.startsWith("pin."),
      obstacle: this.obstacleTo(signal, mirror),
    };
  }

  skip(author: Author, deed: Deed, reason: string): void {
    this.activityList.skipped(author.caller, commandActivity(deed.signal, DEED_TEXTS[deed.do]), reason);
    author.report({ ...deed, time: now(), outcome: "skipped", reason });
  }

  /** Resolves to whether it has not failed, and never rejects. */
  async drive(
    author: Author,
    sender: Sender,
    deeds: readonly Deed[],
    { pulseMs, proviso }: { pulseMs?: number | undefined; proviso?: Proviso } = {},
  ): Promise<boolean> {
    const values = Object.fromEntries(deeds.map((deed) => [deed.signal, this.levelFor(deed)]));
    // The stamp says that it has not waited in any socket.
    const arrival: Arrival = { sender, caller: author.caller, stamp: now(), bytes: 0 };
    let reported = true;
    const holds = (): boolean => {
      const held = proviso?.holds() ?? true;
      reported = held && !proviso?.routine;
      return held;
    };
    try {
      await this.switching.drive(arrival, values, pulseMs, proviso && { ...proviso, holds });
      for (const deed of reported ? deeds : [])
        author.report({ ...deed, time: now(), outcome: "done", reason: null });
      return true;
    } catch (error) {
      if (!(error instanceof BrickdeckError)) this.log.error("A rule failed.", error);
      const reason = error instanceof BrickdeckError ? error.message : "Brickdeck's log has the details.";
      for (const deed of deeds) {
        // What is wrong with a request is told only to its sender, and a rule has nobody to tell.
        if (error instanceof BrickdeckError && !error.sent && !["timeout", "offline"].includes(error.code))
          this.activityList.refused(author.caller, commandActivity(deed.signal, DEED_TEXTS[deed.do]), reason);
        author.report({ ...deed, time: now(), outcome: "failed", reason });
      }
      return false;
    }
  }

  private levelFor(deed: Deed): Level {
    const { uid, key } = splitSignalId(deed.signal);
    return (deed.do === "off") === (this.mirrorOf(uid)?.offLevel(key) === 1) ? 1 : 0;
  }

  private obstacleTo(signal: string, mirror: Mirror | undefined): string | undefined {
    const { uid, key } = splitSignalId(signal);
    const title = this.titleOf(signal);
    if (["rule", "element", "reading"].includes(uid)) return `${title} is no output. Choose another.`;
    if (!mirror) return `${title} is on ${uid}, which is not here. Plug it in, or replace it in Settings.`;
    const definition = mirror.bricklet.signals.find((each) => each.key === key);
    if (!definition) return `${uid} has no ${key}. Choose another output.`;
    if (!mirror.online) return `${title} is on ${uid}, which is offline.`;
    if (!isOutput(definition, mirror.state.settings))
      return `${title} is an input. ${definition.role === "configurable" ? "Make it an output, or choose another" : "Choose an output"}.`;
    if (!this.setup.optionsOf(uid).passive) return undefined;
    return `${this.setup.passive ? "The gateway" : uid} is passive, so no rule writes to ${title}.`;
  }
}
