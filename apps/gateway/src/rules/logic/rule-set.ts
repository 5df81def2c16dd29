import {
  type Condition,
  type ElementConfig,
  inputsOfRule,
  type Rule,
  type SignalValue,
} from "@brickdeck/protocol";
import { LONG_PRESS_MS, Presses } from "@brickdeck/touch";
import type { RuleTime } from "./conditions.ts";
import { type RuleListener, RuleLogic } from "./rule-logic.ts";

export interface Surroundings extends RuleTime {
  element(id: string): ElementConfig | undefined;
  /** Asked when a signal is first needed. Its changes must follow through `change`. */
  stateOf(signal: string): SignalValue;
}

/** A signal that some rule looks at. */
interface Input {
  value: SignalValue;
  readers: Map<RuleLogic, Rule>;
  presses: Presses;
}

/** Hands the changes of signals, and the presses and keys that they make, to the rules that look at them. */
export class RuleSet {
  private readonly inputs = new Map<string, Input>();

  constructor(private readonly surroundings: Surroundings) {}

  /** Call its `update` to start it. */
  add(rule: Rule, listener: RuleListener): RuleLogic {
    const lastSeen = (signal: string): SignalValue => this.inputs.get(signal)?.value ?? null;
    const logic = new RuleLogic(rule, { ...this.surroundings, stateOf: lastSeen }, listener);
    for (const signal of inputsOfRule(rule)) this.inputOf(signal).readers.set(logic, rule);
    return logic;
  }

  remove(logic: RuleLogic): void {
    logic.stop();
    for (const [signal, { readers, presses }] of this.inputs) {
      if (!readers.delete(logic) || readers.size > 0) continue;
      presses.forget();
      this.inputs.delete(signal);
    }
  }

  change(signal: string, value: SignalValue): void {
    const input = this.inputs.get(signal);
    if (!input || input.value === value) return;
    const before = input.value;
    input.value = value;
    for (const logic of input.readers.keys()) logic.update();
    if (before === null || value === null) input.presses.forget();
    else if (value === 0) input.presses.up();
    else if (before === 0) {
      input.presses.down();
      this.strike(input, (condition) => this.isKeyOf(signal, condition));
    }
  }

  private inputOf(signal: string): Input {
    const isPress = (press: string) => (condition: Condition) =>
      "press" in condition && condition.signal === signal && condition.press === press;
    const awaitsSecond = (): boolean =>
      [...input.readers.values()].some(
        ({ when, enabled }) => enabled !== false && when.some(isPress("double")),
      );
    const input: Input = this.inputs.get(signal) ?? {
      value: this.surroundings.stateOf(signal),
      readers: new Map(),
      presses: new Presses(this.surroundings.clock, { longMs: LONG_PRESS_MS, awaitsSecond }, (press) =>
        this.strike(input, isPress(press)),
      ),
    };
    this.inputs.set(signal, input);
    return input;
  }

  private strike({ readers }: Input, matches: (condition: Condition) => boolean): void {
    for (const [logic, { when }] of readers) if (when.some(matches)) logic.strike();
  }

  /** A keypad shows which key it is before it shows that it is pressed. */
  private isKeyOf(signal: string, condition: Condition): boolean {
    if (!("element" in condition) || signal !== `element.${condition.element}.pressed`) return false;
    const keypad = this.surroundings.element(condition.element);
    const index = this.inputs.get(`element.${condition.element}.index`)?.value;
    return (
      keypad?.kind === "matrix" &&
      typeof index === "number" &&
      (keypad.labels?.[index] || String(index)) === condition.key
    );
  }
}
