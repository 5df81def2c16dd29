import { isDeepStrictEqual } from "node:util";
import {
  alertOf,
  type Clock,
  Emitter,
  inputsOfRule,
  outputsOfRule,
  ownEntry,
  type Rule,
  type RuleState,
  ruleSignal,
  ruleTitle,
} from "@brickdeck/protocol";
import type { Alerts } from "../alerts/alerts.ts";
import type { Log } from "../base/log.ts";
import type { Problems } from "../base/problems.ts";
import type { Stalls } from "../base/stalls.ts";
import { now, onClockJump } from "../base/time.ts";
import type { Timing } from "../base/timing.ts";
import { WallClock } from "../base/wall-clock.ts";
import { Sender } from "../control/sender.ts";
import type { Switching } from "../control/switching.ts";
import type { ActivityList } from "../history/activity-list.ts";
import type { Registry } from "../mirror/registry.ts";
import type { Recipients } from "../recipients/recipients.ts";
import type { SetupStore } from "../setup/store.ts";
import type { SignalBus } from "../signals/bus.ts";
import type { PinStates } from "../wiring/pin-states.ts";
import { findingsOf } from "./findings.ts";
import { Followers } from "./followers.ts";
import { RuleSet } from "./logic/rule-set.ts";
import { OnceActions } from "./once.ts";
import { RuleOutputs } from "./outputs.ts";
import { MAX_SWITCHINGS, PAUSE_MS, RunningRule, SWITCHINGS_WITHIN_MS } from "./running-rule.ts";

export interface RuleParts {
  bus: SignalBus;
  pinStates: PinStates;
  registry: Registry;
  setup: SetupStore;
  switching: Switching;
  alerts: Alerts;
  recipients: Recipients;
  activityList: ActivityList;
  stalls: Stalls;
  timing: Pick<Timing, "startGrace">;
  problems: Problems;
  log: Log;
}

const behaviourOf = ({ name: _, enabled = true, ...rest }: Rule): object => ({ enabled, ...rest });
const causeOf = (rule: Rule): object => [rule.when, rule.if ?? [], rule.enabled ?? true];

/** Runs the rules of the setup: it feeds them the signals, shows theirs, and has their outputs driven. */
export class Rules extends Emitter<{
  /** The state of these may be different. */
  changed: [ids: readonly string[]];
}> {
  private readonly running = new Map<string, RunningRule>();
  private readonly followers: Followers;
  private readonly set: RuleSet;
  private readonly outputs: RuleOutputs;
  private readonly once: OnceActions;
  private zone: { name: string | undefined; wall: WallClock } | undefined;
  /** The devices that have been online since the start, each with all of it that a rule's findings depend on. */
  private readonly met = new Map<string, string>();
  private readonly stops: (() => void)[];
  private stopFeeding: (() => void)[] = [];
  private started = false;
  /** Set for a while after the start. */
  private endGrace: (() => void) | undefined;

  constructor(
    private readonly parts: RuleParts,
    private readonly clock: Clock,
  ) {
    super();
    const { bus, pinStates, registry, setup, switching, alerts, recipients, activityList, stalls, log } =
      parts;
    this.set = new RuleSet({
      clock,
      date: now,
      wall: () => this.wall(),
      starting: () => this.endGrace !== undefined,
      element: (id) => ownEntry(setup.current.elements, id),
      stateOf: (signal) => pinStates.stateOf(signal),
    });
    this.outputs = new RuleOutputs(registry, setup, switching, activityList, log);
    this.once = new OnceActions(this.outputs, alerts, stalls);
    this.followers = new Followers(this.outputs, stalls, clock, (leaders) =>
      this.emit(
        "changed",
        leaders.map(({ id }) => id),
      ),
    );
    const lookAgain = (): void => this.lookAgain();
    this.stops = [
      bus.on("removed", (signals) => {
        for (const signal of signals) this.set.change(signal, null);
      }),
      pinStates.on("rewired", (signals) => {
        // By way of unknown, since it is no change that was seen.
        for (const signal of signals)
          for (const state of [null, pinStates.stateOf(signal)]) this.set.change(signal, state);
      }),
      switching.on("driven", (signal, on, pulseMs, { sender }) => {
        const follower = this.followers.get(signal);
        if (follower && sender !== follower.sender) follower.overwritten(on, pulseMs);
      }),
      registry.on("overwritten", (signals) => {
        for (const signal of signals) this.followers.get(signal)?.overwritten();
      }),
      registry.on("changed", (uid) => this.deviceChanged(uid)),
      registry.on("removed", (uid) => this.deviceChanged(uid)),
      recipients.on("changed", () => this.emit("changed", [...this.running.keys()])),
      setup.on("moved", () => {
        // Once the next setup is in force.
        if (this.started) queueMicrotask(() => this.start());
        this.stopAll(true);
      }),
      setup.on("changed", (before) => {
        this.followSetup();
        if (before.time_zone !== setup.current.time_zone) lookAgain();
      }),
      bus.on("rewound", lookAgain),
      onClockJump(() => setImmediate(lookAgain)),
    ];
  }

  /** To be called once the gateway knows which stack it runs. */
  start(): void {
    const { alerts, bus, pinStates, registry, timing } = this.parts;
    this.started = true;
    // Only now, so that the screens hear of a change before the rules work on it.
    this.stopFeeding = [
      bus.on("changes", (changes) => {
        for (const [signal, value] of changes) {
          if (!pinStates.isWired(signal)) this.set.change(signal, value);
          this.followers.get(signal)?.putRight();
        }
      }),
      pinStates.on("changes", (changes) => {
        for (const [signal, state] of changes) this.set.change(signal, state);
      }),
    ];
    this.endGrace = this.clock.after(timing.startGrace, () => {
      this.endGrace = undefined;
      this.lookAgain();
    });
    alerts.open();
    this.followSetup();
    this.followers.justStarted();
    for (const { uid } of registry.mirrors()) this.deviceChanged(uid);
  }

  /** The clocks in the setup's time zone. */
  wall(): WallClock {
    const name = this.parts.setup.current.time_zone;
    if (!this.zone || this.zone.name !== name) this.zone = { name, wall: new WallClock(name) };
    return this.zone.wall;
  }

  states(ids: Iterable<string> = this.running.keys()): Record<string, RuleState> {
    const found = [...ids].flatMap((id) => this.running.get(id) ?? []);
    return Object.fromEntries(found.map((running) => [running.id, this.stateOf(running)]));
  }

  /** Writes nothing: the Bricklets end what was following, unless the gateway is back in time. */
  close(): void {
    for (const stop of this.stops) stop();
    this.stopAll(false);
  }

  private stopAll(forGood: boolean): void {
    this.started = false;
    for (const stop of this.stopFeeding) stop();
    this.endGrace?.();
    this.parts.alerts.close();
    this.followers.stop();
    this.met.clear();
    for (const running of [...this.running.values()]) this.stop(running, forGood);
  }

  private lookAgain(): void {
    for (const { logic } of this.running.values()) logic.update();
  }

  private stateOf(running: RunningRule): RuleState {
    const { rule, logic, enabled, last, pausedUntil } = running;
    const { bus, setup, recipients } = this.parts;
    return {
      ...logic.describe(),
      ...(!enabled && { phase: "disabled", until: null }),
      keeps_on: outputsOfRule(rule, "follow").filter((signal) =>
        this.followers.get(signal)?.keptOnBy(running),
      ),
      last,
      paused_until: pausedUntil,
      ...findingsOf(rule, { bus, outputs: this.outputs, recipients, setup: setup.current }),
    };
  }

  private followSetup(): void {
    const { bus, setup, alerts } = this.parts;
    const { rules = {} } = setup.current;
    if (!this.started) return;
    alerts.followSetup();
    if (this.running.size + Object.keys(rules).length === 0) return;
    bus.flush();
    const before = new Map(this.running);
    for (const running of before.values()) {
      const next = ownEntry(rules, running.id);
      if (next && isDeepStrictEqual(behaviourOf(next), behaviourOf(running.rule))) running.rule = next;
      else this.stop(running, next === undefined);
    }
    const fresh = Object.entries(rules).flatMap(([id, rule]) =>
      this.running.has(id) ? [] : this.create(id, rule, before.get(id)),
    );
    for (const { id, rule, logic } of fresh) {
      // Only its conditions may end an alert. Other rules go on through an edit that leaves those alone.
      const earlier = before.get(id);
      const unchanged = earlier?.logic.active && isDeepStrictEqual(causeOf(earlier.rule), causeOf(rule));
      if (unchanged || alerts.isRaised(id)) logic.resume();
      else logic.update();
    }
    for (const running of fresh) this.running.set(running.id, running);
    // Only now, so that an output does not blink between two versions of its rule.
    this.followers.assign(this.running.values());
    for (const running of fresh) this.show(running);
    this.emit("changed", [...this.running.keys()]);
  }

  private create(id: string, rule: Rule, before: RunningRule | undefined): RunningRule {
    const { stalls } = this.parts;
    const inForce = (): boolean => this.running.get(id) === running;
    // What an earlier version of the rule has asked for stays ahead.
    const running = new RunningRule(id, rule, before?.sender ?? new Sender(stalls), this.set, this.clock, {
      changed: () => inForce() && this.show(running),
      began: (seen) => {
        if (!inForce()) return;
        if (seen) this.once.run(running);
        for (const follower of this.followers.of(running)) follower.begins(running);
      },
      paused: (signal) => inForce() && this.reportPause(running, signal),
    });
    running.last = before?.last ?? null;
    return running;
  }

  private stop(running: RunningRule, forGood: boolean): void {
    const { bus, problems } = this.parts;
    running.stop();
    this.running.delete(running.id);
    problems.report(`rule ${running.id}`, undefined);
    if (!forGood) return;
    const signals = (["active", "enabled"] as const).map((key) => ruleSignal(running.id, key));
    for (const signal of signals) bus.set(signal, null, now());
    bus.remove(signals);
  }

  private show(running: RunningRule): void {
    const { bus, alerts } = this.parts;
    if (running.enabled && alertOf(running.rule)) alerts.set(running.id, running.logic.active);
    bus.set(ruleSignal(running.id, "enabled"), Number(running.enabled), now());
    bus.set(ruleSignal(running.id, "active"), running.value, now());
    if (running.wishIsNew()) for (const follower of this.followers.of(running)) follower.putRight();
    this.emit("changed", [running.id]);
  }

  private deviceChanged(uid: string): void {
    if (!this.started) return;
    const mirror = this.outputs.mirrorOf(uid);
    const before = this.met.get(uid);
    if (before === undefined && mirror?.online)
      for (const running of this.running.values())
        if (this.followers.wasKeepingOn(running, uid)) running.logic.resume();
    this.followers.deviceChanged(uid);
    if (before === undefined && !mirror?.online) return;
    const directions = Object.entries(mirror?.state.settings ?? {}).filter(([key]) => key.endsWith(".mode"));
    this.met.set(uid, `${mirror?.online} ${directions}`);
    if (this.met.get(uid) === before) return;
    const names = ({ rule }: RunningRule): boolean =>
      [...inputsOfRule(rule), ...outputsOfRule(rule)].some((signal) => signal.startsWith(`${uid}.`));
    this.emit(
      "changed",
      [...this.running.values()].filter(names).map(({ id }) => id),
    );
  }

  private reportPause(running: RunningRule, signal: string | undefined): void {
    const { problems, activityList } = this.parts;
    const { id, rule, caller } = running;
    const why =
      signal &&
      `has ${signal.includes(".") ? `switched ${this.outputs.titleOf(signal)}` : `sent to ${signal}`} over ${MAX_SWITCHINGS} times in ${SWITCHINGS_WITHIN_MS / 60_000} minutes, and is paused for ${PAUSE_MS / 60_000}. Check its input, and whether two rules work against each other.`;
    problems.report(`rule ${id}`, why && `The rule ${ruleTitle(id, rule)} ${why}`);
    activityList.write("command", caller, ruleSignal(id, "active"), why ?? "is no longer paused");
    this.show(running);
  }
}
