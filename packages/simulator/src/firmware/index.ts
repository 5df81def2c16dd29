import type { BrickletOfType, BrickletType, Version } from "@brickdeck/protocol";
import type { Boot } from "../parts/board.ts";
import { bootDigitalOut4 } from "./digital-out-4.ts";
import { bootDualButton } from "./dual-button.ts";
import { bootIoV2 } from "./io-v2.ts";
import { bootIo4 } from "./io4.ts";
import { bootIo16 } from "./io16.ts";
import { bootMultiTouch } from "./multi-touch.ts";

const FIRMWARES: { [Type in BrickletType]: { boot: Boot<BrickletOfType<Type>>; latest: Version } } = {
  multi_touch_bricklet: { boot: bootMultiTouch, latest: [2, 0, 1] },
  dual_button_bricklet: { boot: bootDualButton, latest: [2, 0, 2] },
  io4_bricklet: { boot: bootIo4, latest: [2, 0, 1] },
  io16_bricklet: { boot: bootIo16, latest: [2, 0, 6] },
  io16_v2_bricklet: { boot: bootIoV2, latest: [2, 0, 2] },
  industrial_digital_out_4_bricklet: { boot: bootDigitalOut4, latest: [2, 0, 0] },
};

/** Firmwares are checked against their own definition above; the stack runs them all alike. */
export function firmwareFor(type: BrickletType): { boot: Boot; latest: Version } {
  return FIRMWARES[type] as unknown as { boot: Boot; latest: Version };
}
