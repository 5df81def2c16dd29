import { type Clock, type Contact, Debouncer, type SignalValue, type Wiring } from "@brickdeck/protocol";

export type PinMeaning = Wiring & Contact;

/** One wired pin's state: 1 while it is active, 0 at rest and null if unknown. */
export class PinState {
  state: SignalValue = null;
  private readonly debouncer: Debouncer;
  private cancelTimer: (() => void) | undefined;

  constructor(
    readonly meaning: PinMeaning,
    /** On the time of the changes. */
    private readonly clock: Clock,
    changed: (state: SignalValue, time: number) => void,
  ) {
    this.debouncer = new Debouncer(meaning, (level, time) => {
      this.state = level === null ? null : Number(level === meaning.activeLevel);
      changed(this.state, time);
    });
  }

  add(level: SignalValue, time: number): void {
    this.debouncer.add(level, time);
    this.awaitVerdict();
  }

  stop(): void {
    this.cancelTimer?.();
  }

  private awaitVerdict(): void {
    const { dueAt } = this.debouncer;
    this.stop();
    if (dueAt === undefined) return;
    this.cancelTimer = this.clock.after(Math.ceil(dueAt - this.clock.now()), () => {
      this.debouncer.advance(this.clock.now());
      this.awaitVerdict();
    });
  }
}
