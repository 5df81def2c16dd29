import type { Clock } from "@brickdeck/protocol";
import { z } from "zod";

export const pacedSchema = z.strictObject({
  /** Whether the last message was an alert, and not an all-clear. */
  told: z.boolean(),
  /** How often it was raised since the last message. */
  times: z.int(),
  /** When the pause after that message ends. */
  until: z.number(),
});
export type Paced = z.infer<typeof pacedSchema>;

/**
 * Decides which changes of one alert become messages. A pause follows each, and when it ends the state is sent
 * if it differs. The all-clear of a message is never held back, so a flapping value makes two in each pause.
 */
export class Pacing {
  private cancelTimer: (() => void) | undefined;

  constructor(
    private readonly time: { clock: Clock; date(): number },
    private readonly pauseMs: () => number,
    /** `times` leaves out the raising that the message itself tells of. */
    private readonly send: (raised: boolean, times: number) => void,
    private raised = false,
    readonly state: Paced = { told: false, times: 0, until: 0 },
  ) {
    this.pauseFor(Math.min(state.until - time.date(), pauseMs()));
  }

  change(raised: boolean): void {
    if (raised === this.raised) return;
    this.raised = raised;
    if (raised) this.state.times++;
    if (!raised || !this.cancelTimer) this.catchUp();
  }

  /** Sends the state if it differs from the last one sent, unless a pause holds it back. */
  resume(): void {
    if (!this.cancelTimer) this.catchUp();
  }

  stop(): void {
    this.cancelTimer?.();
    this.cancelTimer = undefined;
  }

  private catchUp(): void {
    const { state, raised } = this;
    if (state.told === raised) return;
    const times = state.times - Number(raised);
    Object.assign(state, { told: raised, times: 0, until: this.time.date() + this.pauseMs() });
    this.pauseFor(this.pauseMs());
    this.send(raised, Math.max(0, times));
  }

  private pauseFor(ms: number): void {
    this.stop();
    if (ms <= 0) return;
    this.cancelTimer = this.time.clock.after(ms, () => {
      this.cancelTimer = undefined;
      this.catchUp();
    });
  }
}
