import type { BrickletOfType, BrickletType } from "@brickdeck/protocol";
import { digitalOut4Driver } from "./digital-out-4.ts";
import type { Driver } from "./driver.ts";
import { dualButtonDriver } from "./dual-button.ts";
import { ioV2Driver } from "./io-v2.ts";
import { io4Driver } from "./io4.ts";
import { io16Driver } from "./io16.ts";
import { multiTouchDriver } from "./multi-touch.ts";

const DRIVERS: { [Type in BrickletType]: Driver<BrickletOfType<Type>> } = {
  multi_touch_bricklet: multiTouchDriver,
  dual_button_bricklet: dualButtonDriver,
  io4_bricklet: io4Driver,
  io16_bricklet: io16Driver,
  io16_v2_bricklet: ioV2Driver,
  industrial_digital_out_4_bricklet: digitalOut4Driver,
};

/** Drivers are checked against their own definition above; the mirror runs them all alike. */
export function driverFor(type: BrickletType): Driver {
  return DRIVERS[type] as unknown as Driver;
}
