import { ruleSchema } from "@brickdeck/protocol";
import { expect, test } from "vitest";
import { flawOf } from "../src/features/rules/flaws.ts";
import { PATTERNS } from "../src/features/rules/patterns.ts";
import { sentenceOf } from "../src/features/rules/sentence.ts";
import { describeTrial, rowsOf } from "../src/features/rules/trial.ts";

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const known = {
  recipients: { p: { name: "Phone" } },
  devices: new Map([["hum", { type: "humidity_v2_bricklet", settings: {} }]]),
  setup: {
    names: {
      "mo.motion": "Hallway motion",
      "io.pin.0": "Door",
      "io.pin.1": "Smoke",
      "db.button.l": "Button",
      "re.pin.0": "Light",
      "re.pin.1": "Fan",
      "hum.temperature": "Cellar",
    },
    devices: {
      io: {
        type: "io4_v2_bricklet",
        kinds: { "pin.0": "door", "pin.1": "alarm" },
        active_low: [],
        settings: {},
      },
    },
    elements: { pad: { kind: "matrix", name: "Keypad" } },
    rules: { night: { name: "Night" } },
  },
};
const is = (signal, state = "active") => ({ signal, is: state });
const act = (verb, ...signals) => ({ do: verb, signals });
const follow = [act("follow", "re.pin.0")];
const MOTION = {
  when: [is("mo.motion")],
  if: [{ from: "17:00", to: "7:00" }],
  stay_ms: 2 * MINUTE,
  then: follow,
};

test.each([
  ["While Hallway motion is moving, between 17:00 and 07:00, keep Light on, and for 2 min after.", MOTION],
  [
    "When Button is pressed twice, toggle Light and Fan.",
    { when: [{ signal: "db.button.l", press: "double" }], then: [act("toggle", "re.pin.0", "re.pin.1")] },
  ],
  [
    "When key 5 of Keypad is pressed, keep Light on for 1 h 5 s.",
    { when: [{ element: "pad", key: "5" }], stay_ms: HOUR + 5000, then: follow },
  ],
  [
    "While Cellar is below −2.5 °C (until above 1 °C), keep Light on.",
    { when: [{ signal: "hum.temperature", below: -2.5, until: 1 }], then: follow },
  ],
  [
    "While it is between 22:00 and 06:00 starting on Mon and Fri, keep Light on.",
    { when: [{ from: "22:00", to: "06:00", days: ["fri", "mon"] }], then: follow },
  ],
  [
    "While it is any time on Sun or it is within 24 h from 06:00 starting on Mon, only be active.",
    {
      when: [
        { from: "0:00", to: "00:00", days: ["sun"] },
        { from: "06:00", to: "06:00", days: ["mon"] },
      ],
      then: [],
    },
  ],
  [
    "When Smoke is in alarm or gone.pin.2 is unknown, if Door is closed and if the rule Night is active, once that has held for 10 s, switch the rule Night off, and not again for 1 d after.",
    {
      when: [is("io.pin.1"), is("gone.pin.2", "unknown")],
      if: [is("io.pin.0", "rest"), is("rule.night.active")],
      for_ms: 10_000,
      stay_ms: DAY,
      then: [act("off", "rule.night.enabled")],
    },
  ],
  [
    "When io.pin.2 is low, pulse Fan for 0.005 s and keep Light on meanwhile.",
    { when: [is("io.pin.2", "rest")], then: [...follow, { ...act("pulse", "re.pin.1"), ms: 5 }] },
  ],
  [
    "When Door is open, send a message to Phone and show “Shut it” with a chime (and tell Phone and gone) meanwhile.",
    {
      when: [is("io.pin.0")],
      then: [
        { do: "alert", text: "Shut it", sound: "chime", notify: ["p", "gone"] },
        { do: "send", to: ["p"] },
      ],
    },
  ],
])("%s", (sentence, rule) => {
  expect(ruleSchema.safeParse(rule).error).toBeUndefined();
  expect(flawOf(rule)).toBeUndefined();
  expect(
    sentenceOf(rule, known)
      .map(({ text }) => text)
      .join("")
      .replaceAll("\u00a0", " "),
  ).toBe(sentence);
});

test("each part has its own truth, and none without a state", () => {
  const truths = (state) =>
    sentenceOf(MOTION, known, state).flatMap(({ role, holds }) => (role ? [holds] : []));
  const staying = { phase: "staying", when: [false], if: [true], keeps_on: ["re.pin.0"] };
  expect(truths(staying)).toEqual([false, true, true, true]);
  // Somebody has switched the light off.
  expect(truths({ ...staying, keeps_on: [] })).toEqual([false, true, false, true]);
  expect(truths(undefined)).toEqual([null, null, null, null]);
});

test("a pattern says what is left to choose", () => {
  for (const { rule } of PATTERNS) expect(flawOf(rule)).toMatch(/^Choose/);
  expect(flawOf({ when: [{ signal: "db.button.l", press: "long" }], then: follow })).toMatch(
    /only an instant/,
  );
});

test("a trial claims only the time that was recorded", () => {
  const week = { from: 0, to: 7 * DAY, count: 14, active_ms: 31 * MINUTE + 900, known_ms: 7 * DAY };
  expect(describeTrial(week, 7)).toEqual({ headline: "14 times in the last 7 days, 31 min in all" });
  expect(describeTrial({ ...week, known_ms: 5 * DAY }, 7).caveat).toMatch(/^For 2 d of that time/);
  expect(describeTrial({ ...week, to: 3 * HOUR, known_ms: 3 * HOUR }, 7)).toEqual({
    headline: "14 times in the last 3 h, 31 min in all",
    caveat: "The history goes back no further.",
  });
  expect(describeTrial({ ...week, count: 0, known_ms: 0 }, 7).headline).toBe("Nothing to go by");
});

test("a trial is drawn by days, with a press that has no length and without what is unknown", () => {
  const from = new Date(2026, 0, 5).getTime();
  const samples = [
    [0, null],
    [6, 0],
    [12, 1],
    [12, 0],
    [18, 1],
    [30, 0],
  ].map(([hour, value]) => [from + hour * HOUR, value]);
  const rows = rowsOf({ from, to: from + 36 * HOUR, samples });
  expect(
    rows.map(({ stretches }) =>
      stretches.map(({ start, width, active }) => [start * 24, width * 24, active]),
    ),
  ).toEqual([
    [
      [6, 6, false],
      [12, 0, true],
      [12, 6, false],
      [18, 6, true],
    ],
    [
      [0, 6, true],
      [6, 6, false],
    ],
  ]);
});
