// The rules, and the Bricklets that only they use, so that each write to those is a rule's.

export const BUTTON = "rB2.button.l";
export const [ARM, MUTE] = ["rT2.electrode.0", "rT2.electrode.1"];
export const [BELL, MOTION, DOOR] = ["rN2.pin.0", "rN2.pin.1", "rN2.pin.2"];
export const [LAMP, CHIME, LIGHT] = ["rR1.pin.0", "rQ2.pin.0", "rQ2.pin.1"];
export const CHIME_MS = 40;
export const STAY_MS = 300;

const brick = (uid: string, type: string, models: Record<string, string>) => ({
  uid,
  type,
  bricklets: Object.entries(models).map(([uid, model], port) => ({
    uid,
    position: "abcd"[port],
    type: `${model}_bricklet`,
  })),
});

export const ruledBricks = [
  brick("mB9", "master", { rB2: "dual_button_v2", rN2: "industrial_digital_in_4_v2", rR1: "dual_relay" }),
  brick("mBa", "hat", { rT2: "multi_touch_v2", rQ2: "industrial_quad_relay_v2" }),
];
export const RULED = ruledBricks.flatMap(({ bricklets }) => bricklets.map(({ uid }) => uid));

const rule = (signal: string, verb: string, output: string, more = {}) => ({
  when: [{ signal, is: "active" }],
  then: [{ do: verb, signals: [output], ...more }],
});

export const ruledSetup = {
  version: 3,
  devices: {
    rN2: {
      type: "industrial_digital_in_4_v2_bricklet",
      kinds: { "pin.0": "button", "pin.1": "motion", "pin.2": "door" },
    },
  },
  rules: {
    lamp: rule(BUTTON, "toggle", LAMP),
    chime: rule(BELL, "pulse", CHIME, { ms: CHIME_MS }),
    arm: rule(ARM, "on", "rule.chime.enabled"),
    mute: rule(MUTE, "off", "rule.chime.enabled"),
    motion: { ...rule(MOTION, "follow", LIGHT), stay_ms: STAY_MS },
    door: rule(DOOR, "follow", LIGHT),
  },
};
