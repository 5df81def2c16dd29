import {
  alertOf,
  BrickdeckError,
  type Change,
  DEFAULT_ALERT_PAUSE_MS,
  inputsOfRule,
  ManualClock,
  type Rule,
  type RuleTrial,
  type SignalValue,
} from "@brickdeck/protocol";
import { Pacing } from "../alerts/pacing.ts";
import { type PinMeaning, PinState } from "../wiring/pin-state.ts";
import { RuleSet, type Surroundings } from "./logic/rule-set.ts";

const MAX_CHANGES = 5_000_000;
/** Beyond this many samples, pauses that are shorter than this share of the time are not drawn. */
const FINE_SAMPLES = 2000;

export interface Past extends Pick<Surroundings, "wall" | "element"> {
  from: number;
  to: number;
  meaningOf(signal: string): PinMeaning | undefined;
  /** The values in force at `from`, and then every change, in their order and a page at a time. */
  changes(signals: readonly string[]): AsyncIterable<readonly Change[]>;
}

/** Runs the logic of a rule over a recording. */
export async function tryOnPast(rule: Rule, past: Past): Promise<RuleTrial> {
  const { from, to, wall, element } = past;
  const clock = new ManualClock();
  const advanceTo = (time: number): void => clock.advance(Math.max(0, time - clock.now()));
  advanceTo(from);
  const trial: RuleTrial = { from, to, count: 0, messages: 0, active_ms: 0, known_ms: 0, samples: [] };
  let shown: { value: SignalValue; since: number } = { value: null, since: from };
  const addUp = (value: SignalValue): void => {
    if (shown.value !== null) trial.known_ms += clock.now() - shown.since;
    if (shown.value === 1) trial.active_ms += clock.now() - shown.since;
    shown = { value, since: clock.now() };
  };

  const [alert, date] = [alertOf(rule), (): number => clock.now()];
  const pacing = new Pacing(
    { clock, date },
    () => alert?.pause_ms ?? DEFAULT_ALERT_PAUSE_MS,
    () => trial.messages++,
  );
  const set = new RuleSet({ clock, date, wall, element, stateOf: () => null });
  const logic = set.add(
    { ...rule, enabled: true },
    {
      began(seen) {
        trial.count++;
        if (seen) trial.messages += rule.then.filter((action) => action.do === "send").length;
      },
      changed() {
        if (alert) pacing.change(logic.active);
        if (logic.value === shown.value && trial.samples.length > 0) return;
        addUp(logic.value);
        draw(trial, clock.now(), logic.value);
      },
    },
  );
  const signals = inputsOfRule(rule);
  const pins = new Map(
    signals.flatMap((signal) => {
      const meaning = past.meaningOf(signal);
      return meaning
        ? [[signal, new PinState(meaning, clock, (state) => set.change(signal, state))] as const]
        : [];
    }),
  );

  let [count, started] = [0, false];
  // A rule that asks for `unknown` must first see the values that were in force.
  const start = (): void => {
    if (!started) logic.update();
    started = true;
  };
  for await (const changes of past.changes(signals)) {
    count += changes.length;
    if (count > MAX_CHANGES)
      throw new BrickdeckError(
        "too_large",
        `Its signals changed over ${MAX_CHANGES} times in these days. Try fewer days.`,
      );
    for (const [signal, value, time] of changes) {
      if (time > from) start();
      advanceTo(time);
      const pin = pins.get(signal);
      if (pin) pin.add(value, time);
      else set.change(signal, value);
    }
  }
  start();
  advanceTo(to);
  addUp(null);
  set.remove(logic);
  return trial;
}

function draw({ from, to, samples }: RuleTrial, time: number, value: SignalValue): void {
  const [before, last] = [samples.at(-2), samples.at(-1)];
  const tooFine =
    samples.length > FINE_SAMPLES && last && last[1] !== 1 && time - last[0] < (to - from) / FINE_SAMPLES;
  if (tooFine) samples.pop();
  if (!tooFine || before?.[1] !== value) samples.push([time, value]);
}
