const brick = (uid: string, models: Record<string, string>) => ({
  uid,
  bricklets: Object.entries(models).map(([uid, model], port) => ({
    uid,
    position: "abcd"[port],
    type: `${model}_bricklet`,
  })),
});

/** Every relay and detector, none of which is in the default stack. */
export const relayStack = {
  bricks: [
    brick("mB5", {
      qR1: "industrial_quad_relay",
      qS1: "industrial_quad_relay",
      dR1: "dual_relay",
      sR1: "solid_state_relay",
    }),
    brick("mB6", {
      qR2: "industrial_quad_relay_v2",
      dR2: "industrial_dual_relay",
      aR2: "industrial_dual_ac_relay",
      sR2: "solid_state_relay_v2",
    }),
    brick("mB7", { aN2: "industrial_dual_ac_in", mD1: "motion_detector", mD2: "motion_detector_v2" }),
  ],
};

/** How many relays each has. */
export const RELAY_COUNTS = { qR1: 4, qS1: 4, dR1: 2, sR1: 1, qR2: 4, dR2: 2, aR2: 2, sR2: 1 };

/** One Bricklet of that stack by itself. */
export function only(uid: string, firmware?: string) {
  const bricklet = relayStack.bricks.flatMap(({ bricklets }) => bricklets).find((one) => one.uid === uid);
  return { bricks: [{ uid: "mB9", bricklets: [{ ...bricklet, firmware }] }] };
}
