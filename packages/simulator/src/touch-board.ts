import { BrickdeckError, type Clock, indices, quote } from "@brickdeck/protocol";
import { seededRandom } from "./parts/random.ts";

const PADS = 4;
const PRINT_MS = 50;
const IDLE = 20_000;
const FINGER = 4000;
const NOISE = 120;
/** After this many lines without a finger the noise stops, so that an idle demo records nothing. */
const RESTLESS_LINES = 40;

/** An invented ESP32-S3 that prints the raw readings of four pads, as ESP-IDF's touch_pad_read does. */
export class SimulatedTouchBoard {
  private readonly random = seededRandom(3);
  private readonly pads = indices(PADS).map(() => ({ touched: false, level: 0 }));
  private restless = 0;
  private cancel: () => void = () => {};

  constructor(
    private readonly clock: Clock,
    private readonly print: (line: string) => void,
  ) {
    // A board that has been running for a while, so that its readings have settled.
    for (const _ of indices(10)) this.scan();
    this.schedule();
  }

  /** Channels are numbered from 1. */
  play(channel: string, touched: boolean): void {
    const pad = this.pads[Number(channel) - 1];
    if (!pad)
      throw new BrickdeckError(
        "not_found",
        `The simulated board has no channel ${quote(channel)}. Use 1 to ${PADS}.`,
      );
    pad.touched = touched;
  }

  stop(): void {
    this.cancel();
  }

  private schedule(): void {
    this.cancel = this.clock.after(PRINT_MS, () => {
      this.scan();
      this.schedule();
    });
  }

  private scan(): void {
    this.restless = this.pads.some(({ touched }) => touched)
      ? RESTLESS_LINES
      : Math.max(0, this.restless - 1);
    for (const pad of this.pads) pad.level += (Number(pad.touched) - pad.level) * 0.6;
    const noise = (): number => (this.restless > 0 ? (this.random() - 0.5) * NOISE : 0);
    this.print(
      this.pads
        .map(
          ({ level }, index) =>
            `T${index + 1}: [${Math.round(IDLE + index * 700 + level * FINGER + noise())}] `,
        )
        .join(""),
    );
  }
}
