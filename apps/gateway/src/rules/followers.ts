import { type Clock, FOLLOW_PULSE_MS, outputsOfRule } from "@brickdeck/protocol";
import type { Stalls } from "../base/stalls.ts";
import { Sender } from "../control/sender.ts";
import { Follower, type Leader } from "./follower.ts";
import type { RuleOutputs } from "./outputs.ts";
import type { RunningRule } from "./running-rule.ts";

/** One follower for each output that any rule follows into. */
export class Followers {
  private readonly bySignal = new Map<string, Follower>();

  constructor(
    private readonly outputs: RuleOutputs,
    private readonly stalls: Stalls,
    private readonly clock: Clock,
    private readonly changed: (leaders: readonly Leader[]) => void,
  ) {}

  get(signal: string): Follower | undefined {
    return this.bySignal.get(signal);
  }

  of({ rule }: RunningRule): Follower[] {
    return outputsOfRule(rule, "follow").flatMap((signal) => this.bySignal.get(signal) ?? []);
  }

  /** One whose last rule has gone stays until it has switched its output off. */
  assign(rules: Iterable<RunningRule>): void {
    for (const [signal, { done }] of this.bySignal) if (done) this.bySignal.delete(signal);
    const leaders = new Map<string, Leader[]>([...this.bySignal.keys()].map((signal) => [signal, []]));
    for (const running of rules)
      for (const signal of outputsOfRule(running.rule, "follow"))
        leaders.set(signal, [...(leaders.get(signal) ?? []), running]);
    for (const [signal, ofSignal] of leaders) {
      const { outputs, stalls, clock, changed } = this;
      const follower =
        this.bySignal.get(signal) ?? new Follower(signal, new Sender(stalls), outputs, clock, changed);
      this.bySignal.set(signal, follower);
      follower.follow(ofSignal);
    }
  }

  justStarted(): void {
    for (const follower of this.bySignal.values()) follower.mayBeLeftOn = true;
  }

  deviceChanged(uid: string): void {
    for (const [signal, follower] of this.bySignal) if (signal.startsWith(`${uid}.`)) follower.putRight();
  }

  /** Whether the monoflops on its outputs show that the rule was active when the gateway stopped. */
  wasKeepingOn({ rule }: RunningRule, uid: string): boolean {
    const signals = outputsOfRule(rule, "follow");
    const known = signals
      .map((signal) => this.outputs.standingOf(signal))
      .filter(({ on, hasTimer }) => hasTimer && on !== null);
    return (
      signals.some((signal) => signal.startsWith(`${uid}.`)) &&
      known.length > 0 &&
      known.every(({ timer }) => timer?.time === FOLLOW_PULSE_MS)
    );
  }

  stop(): void {
    for (const follower of this.bySignal.values()) follower.stop();
    this.bySignal.clear();
  }
}
