import { FOLLOW_PULSE_MS, splitSignalId } from "@brickdeck/protocol";
import type { Alerts } from "../alerts/alerts.ts";
import type { Stalls } from "../base/stalls.ts";
import { now } from "../base/time.ts";
import { Sender } from "../control/sender.ts";
import type { Author, Deed, RuleOutputs } from "./outputs.ts";
import type { RunningRule } from "./running-rule.ts";

/** The actions that happen once, when a rule turns active. */
export class OnceActions {
  /** What rules have asked of each output and the device has not shown yet, for a second press right behind the first. */
  private readonly underWay = new Map<string, Deed>();
  private readonly senders = new Map<string, Sender>();

  constructor(
    private readonly outputs: RuleOutputs,
    private readonly alerts: Alerts,
    private readonly stalls: Stalls,
  ) {}

  run(author: RunningRule): void {
    const actions = author.rule.then;
    // As one command, so that its offs go first.
    const switchings = actions.flatMap((action) => {
      if (action.do !== "on" && action.do !== "off" && action.do !== "toggle") return [];
      const toggled = action.signals.some((signal) => this.isOn(signal)) ? "off" : "on";
      const verb = action.do === "toggle" ? toggled : action.do;
      return action.signals.map((signal): [string, Deed] => [signal, { signal, do: verb }]);
    });
    this.drive(author, [...new Map(switchings).values()]);
    for (const action of actions) {
      if (action.do === "send") for (const to of new Set(action.to)) void this.send(author, to, action.text);
      if (action.do !== "pulse") continue;
      const deeds = action.signals.map((signal): Deed => ({ signal, do: "pulse" }));
      this.drive(author, deeds, action.ms);
    }
  }

  private async send(author: RunningRule, to: string, text: string | undefined): Promise<void> {
    const paused = !author.maySwitch(to);
    const failure = paused ? "The rule is paused." : await this.alerts.send(author.id, author.rule, to, text);
    const outcome = paused ? "skipped" : failure ? "failed" : "done";
    author.report({ time: now(), signal: to, do: "send", outcome, reason: failure ?? null });
  }

  private isOn(signal: string): boolean {
    const asked = this.underWay.get(signal);
    return asked ? asked.do !== "off" : this.outputs.standingOf(signal).on === true;
  }

  private reasonToSkip(author: Author, { signal, do: verb }: Deed): string | undefined {
    const { obstacle, on, timer } = this.outputs.standingOf(signal);
    const asked = this.underWay.get(signal);
    if (obstacle) return obstacle;
    if (verb === "pulse" && (asked ? asked.do === "pulse" : on && timer))
      return timer?.time === FOLLOW_PULSE_MS ? "A rule is keeping it on." : "Its pulse is still running.";
    return author.maySwitch(signal) ? undefined : "The rule is paused.";
  }

  private drive(author: RunningRule, wanted: readonly Deed[], pulseMs?: number): void {
    const possible = wanted.filter((deed) => {
      const reason = this.reasonToSkip(author, deed);
      if (reason) this.outputs.skip(author, deed, reason);
      return !reason;
    });
    const commands = new Map<Sender, Deed[]>();
    for (const deed of possible) {
      const sender = this.senderFor(author, deed);
      commands.set(sender, [...(commands.get(sender) ?? []), deed]);
      this.underWay.set(deed.signal, deed);
    }
    for (const [sender, deeds] of commands)
      void this.outputs.drive(author, sender, deeds, { pulseMs }).then(() => {
        for (const deed of deeds)
          if (this.underWay.get(deed.signal) === deed) this.underWay.delete(deed.signal);
      });
  }

  /** Several actions keep their order. A single one has none to keep, so a silent device holds up no other. */
  private senderFor({ rule, sender }: RunningRule, { signal }: Deed): Sender {
    if (rule.then.filter((action) => "signals" in action && action.do !== "follow").length > 1) return sender;
    const { uid } = splitSignalId(signal);
    const ofDevice = this.senders.get(uid) ?? new Sender(this.stalls);
    this.senders.set(uid, ofDevice);
    return ofDevice;
  }
}
