import type { BrickletType } from "@brickdeck/protocol";

export interface BrickletSpec {
  uid: string;
  position: string;
  /** A number is the identifier of a device that is only there to be listed. */
  type: BrickletType | number;
}

export interface StackSpec {
  bricks: { uid: string; bricklets: BrickletSpec[] }[];
}

export const defaultStack: StackSpec = {
  bricks: [
    {
      uid: "mB1",
      bricklets: [
        { uid: "mT1", position: "a", type: "multi_touch_bricklet" },
        { uid: "dB1", position: "b", type: "dual_button_bricklet" },
        { uid: "iA1", position: "c", type: "io4_bricklet" },
        { uid: "iB1", position: "d", type: "io16_bricklet" },
      ],
    },
    {
      uid: "mB2",
      bricklets: [
        { uid: "dU1", position: "a", type: "industrial_digital_out_4_bricklet" },
        { uid: "dV1", position: "b", type: "industrial_digital_out_4_bricklet" },
      ],
    },
    { uid: "mB3", bricklets: [{ uid: "iB2", position: "d", type: "io16_v2_bricklet" }] },
  ],
};
