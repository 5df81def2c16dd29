import type { BrickletOfType, BrickletType, SensorType } from "@brickdeck/protocol";
import { digitalIn4Driver } from "./digital-in-4.ts";
import { digitalOut4Driver } from "./digital-out-4.ts";
import type { Driver } from "./driver.ts";
import { dualButtonDriver, dualButtonV2Driver } from "./dual-button.ts";
import { digitalIn4V2Driver, digitalOut4V2Driver, dualAcInDriver } from "./industrial-v2.ts";
import { io4V2Driver, io16V2Driver } from "./io-v2.ts";
import { io4Driver } from "./io4.ts";
import { io16Driver } from "./io16.ts";
import { motionDetectorDriver, motionDetectorV2Driver } from "./motion-detector.ts";
import { multiTouchDriver, multiTouchV2Driver } from "./multi-touch.ts";
import {
  dualAcRelayDriver,
  dualRelayDriver,
  industrialDualRelayDriver,
  quadRelayV2Driver,
  solidStateRelayDriver,
  solidStateRelayV2Driver,
} from "./relays.ts";

/** Sensors share one driver. */
type DrivenType = Exclude<BrickletType, SensorType>;

const DRIVERS: { [Type in DrivenType]: Driver<BrickletOfType<Type>> } = {
  multi_touch_bricklet: multiTouchDriver,
  multi_touch_v2_bricklet: multiTouchV2Driver,
  dual_button_bricklet: dualButtonDriver,
  dual_button_v2_bricklet: dualButtonV2Driver,
  io4_bricklet: io4Driver,
  io4_v2_bricklet: io4V2Driver,
  io16_bricklet: io16Driver,
  io16_v2_bricklet: io16V2Driver,
  industrial_digital_out_4_bricklet: digitalOut4Driver,
  industrial_digital_out_4_v2_bricklet: digitalOut4V2Driver,
  industrial_digital_in_4_bricklet: digitalIn4Driver,
  industrial_digital_in_4_v2_bricklet: digitalIn4V2Driver,
  dual_relay_bricklet: dualRelayDriver,
  industrial_dual_relay_bricklet: industrialDualRelayDriver,
  industrial_quad_relay_bricklet: digitalOut4Driver,
  industrial_quad_relay_v2_bricklet: quadRelayV2Driver,
  solid_state_relay_bricklet: solidStateRelayDriver,
  solid_state_relay_v2_bricklet: solidStateRelayV2Driver,
  industrial_dual_ac_relay_bricklet: dualAcRelayDriver,
  industrial_dual_ac_in_bricklet: dualAcInDriver,
  motion_detector_bricklet: motionDetectorDriver,
  motion_detector_v2_bricklet: motionDetectorV2Driver,
};

/** Drivers are checked against their own definition above; the mirror runs them all alike. */
export function driverFor(type: DrivenType): Driver {
  return DRIVERS[type] as unknown as Driver;
}
