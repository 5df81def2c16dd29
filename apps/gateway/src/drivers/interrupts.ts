import { type BrickletDefinition, hasBit, type Settings, type Watch, withBit } from "@brickdeck/protocol";
import type { Effect, Kit, Writer } from "./driver.ts";
import { type PinMask, pinKey, pinKeys, settingsFor } from "./pins.ts";

export interface InterruptFunctions<B extends BrickletDefinition> {
  read(): Promise<{ interrupt_mask: number }>;
  write(writer: Writer<B>, interrupt_mask: number): Promise<unknown>;
  /** Where the pins sit in the mask of a group; undefined while the group leaves them out. */
  shift?(): number | undefined;
}

/** One interrupt mask of an original (1.0) Bricklet, which every program on that Bricklet shares. */
export class InterruptMask<B extends BrickletDefinition> {
  /** The mask that Brickdeck wrote unasked, for as long as nobody else has changed it. */
  private own: number | undefined;

  constructor(
    kit: Kit<B>,
    private readonly run: PinMask,
    private readonly functions: InterruptFunctions<B>,
  ) {
    kit.probe({
      keys: pinKeys(run.pins, ".interrupt"),
      ...(functions.shift && { when: () => functions.shift?.() !== undefined }),
      read: async () => ({ settings: this.settingsOf(await this.read()) }),
    });
    for (const pin of run.pins) {
      kit.setting(pinKey(pin), "interrupt", async (on, writer) =>
        functions.write(writer, withBit(await this.read(), this.bitOf(pin), on)),
      );
    }
  }

  written(mask: number): Effect {
    this.own = undefined;
    return { sets: this.settingsOf(mask) };
  }

  /** Makes the mask cover exactly `inputs`, if it is ours; or if it is off and the device has just come into view. */
  async arm(writer: Writer<B>, inputs: number, justArrived: boolean): Promise<void> {
    const mask = await this.read();
    if (mask !== this.own && !(mask === 0 && justArrived)) return;
    if (mask !== inputs) await this.functions.write(writer, inputs);
    this.own = inputs;
  }

  private async read(): Promise<number> {
    const { interrupt_mask } = await this.functions.read();
    if (interrupt_mask !== this.own) this.own = undefined;
    return interrupt_mask;
  }

  private settingsOf(mask: number): Settings {
    return settingsFor(this.run.pins, "interrupt", (pin) => hasBit(mask, this.bitOf(pin)));
  }

  private bitOf(pin: number): number {
    return this.run.bitOf(pin) + (this.functions.shift?.() ?? 0);
  }
}

export function addDebounce<B extends BrickletDefinition>(
  kit: Kit<B>,
  read: () => Promise<{ debounce: number }>,
  write: (writer: Writer<B>, args: { debounce: number }) => Promise<unknown>,
): void {
  kit.probe({ keys: ["debounce"], read: async () => ({ settings: await read() }) });
  kit.setting(null, "debounce", (debounce, writer) => write(writer, { debounce }));
}

export function watchByInterrupt<B extends BrickletDefinition>(
  { settings, timing }: Kit<B>,
  inputs: readonly number[],
): Watch {
  if (inputs.length === 0) return { mode: "polled", ms: timing.levelPoll };
  if (!inputs.every((pin) => settings[`pin.${pin}.interrupt`]))
    return { mode: "polled", ms: timing.inputPoll };
  const debounce = settings.debounce ?? 0;
  return debounce > 1 ? { mode: "debounced", ms: debounce } : { mode: "every_change" };
}
