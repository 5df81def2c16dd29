import {
  hasBit,
  type multiTouch,
  type Signals,
  scannedElectrodes,
  sensitivityField,
  toFlags,
  toMask,
  touchSignals,
} from "@brickdeck/protocol";
import type { Boot } from "../parts/board.ts";

const ALL = 0x1fff;

/** The touch chip, as both models drive it. */
class TouchChip {
  enabled = ALL;
  sensitivity: number = sensitivityField.default;
  state = 0;
  /** Fingers that were down at the last calibration, and so count as the baseline until lifted. */
  private baseline: number;

  constructor(
    private readonly touches: (key: string) => boolean,
    private readonly changed: () => void,
  ) {
    this.baseline = this.fingers();
  }

  setSensitivity(value: number): void {
    const [min, max] = sensitivityField.range;
    this.sensitivity = Math.min(max, Math.max(min, value));
  }

  recalibrate(): void {
    this.baseline = this.fingers();
    this.read();
  }

  read(): void {
    const fingers = this.fingers();
    this.baseline &= fingers;
    const flags = toFlags(this.enabled, touchSignals.length);
    const scanned = toMask([...scannedElectrodes(flags), flags.at(-1) === true]);
    const state = fingers & ~this.baseline & scanned;
    if (state === this.state) return;
    this.state = state;
    this.changed();
  }

  signals(): Signals {
    return Object.fromEntries(touchSignals.map(({ key }, bit) => [key, Number(hasBit(this.state, bit))]));
  }

  private fingers(): number {
    return toMask(touchSignals.map(({ key }) => this.touches(key)));
  }
}

export const bootMultiTouch: Boot<typeof multiTouch> = (board) => {
  const chip: TouchChip = new TouchChip(
    (key) => board.played(key) === 1,
    () => board.emit("touch_state", { state: chip.state }),
  );
  return {
    functions: {
      get_touch_state: () => ({ state: chip.state }),
      recalibrate: () => chip.recalibrate(),
      set_electrode_config({ enabled_electrodes }) {
        chip.enabled = enabled_electrodes & ALL;
      },
      get_electrode_config: () => ({ enabled_electrodes: chip.enabled }),
      set_electrode_sensitivity: ({ sensitivity }) => chip.setSensitivity(sensitivity),
      get_electrode_sensitivity: () => ({ sensitivity: chip.sensitivity }),
    },
    inputChanged: () => chip.read(),
    signals: () => chip.signals(),
  };
};
