import { ManualClock } from "@brickdeck/protocol";
import { describe, expect, test } from "vitest";
import { analogueStrength, locate, PositionFilter } from "../src/elements/slider.ts";
import { findHints, TouchElement } from "../src/index.ts";

function panel(config) {
  const clock = new ManualClock();
  const values = {};
  const shown = {};
  const events = [];
  const element = new TouchElement(config, {
    clock,
    value: (id) => (id in values ? values[id] : 0),
    show: (key, value) => Object.assign(shown, { [key]: value }),
    emit: (event, detail) => events.push([clock.now(), event, ...Object.values(detail)].join(" ")),
  });
  element.update();
  function set(changes, ms = 0) {
    Object.assign(values, changes);
    element.update();
    clock.advance(ms);
  }
  return { set, shown, events, element };
}

const button = { kind: "button", channels: ["a"] };
const slider = { kind: "slider", channels: [..."abcde"], range: 100 };
const matrix = { kind: "matrix", x: ["x0", "x1"], y: ["y0", "y1", "y2"], labels: [..."123456"] };

test("a 3.5 s hold gives a press, three long presses and a release", () => {
  const { set, events } = panel(button);
  set({ a: 1 }, 3500);
  set({ a: 0 }, 5000);
  expect(events).toEqual([
    "0 press",
    "1000 long_press",
    "2000 long_press",
    "3000 long_press",
    "3500 release",
  ]);
});

test("a press straight after a release counts, on an active-low contact too", () => {
  const { set, events } = panel({ ...button, active_low: true });
  for (const a of [1, 0, 1, 0]) set({ a });
  expect(events).toEqual(["0 press", "0 release", "0 press"]);
});

test("a button also tells short and double presses, but none that was masked", () => {
  const { set, events } = panel({ ...button, guard: "g" });
  for (const [a, ms] of [
    [1, 100],
    [0, 900],
    [1, 100],
    [0, 300],
    [1, 100],
    [0, 500],
    [1, 100],
  ])
    set({ a }, ms);
  set({ g: 1 }, 1000);
  expect(events.filter((event) => event.includes("_"))).toEqual(["500 short_press", "1500 double_press"]);
});

describe("a slider", () => {
  const located = (...smooth) =>
    locate(
      smooth.map((value) => analogueStrength(value, 10_000, 0.25)),
      100,
    );

  test("meets the library's vectors", () => {
    expect(located(10_000, 12_500, 10_000, 10_000, 10_000)).toBe(25);
    expect(located(10_000, 12_500, 11_250, 10_000, 10_000)).toBe(32);
    const filter = new PositionFilter(25);
    expect(Array.from({ length: 13 }, () => filter.step(50))).toEqual([
      27, 28, 31, 33, 35, 38, 40, 43, 45, 48, 49, 49, 50,
    ]);
  });

  test("settles within 300 ms, and moves only when its position changes", () => {
    const { set, shown, events } = panel(slider);
    set({ b: 1 }, 300);
    expect(events).toEqual(["0 press 25"]);
    set({ c: 1 }, 300);
    expect(shown.position).toBe(37);
    set({ b: 0, c: 0, e: 1 }, 5000);
    set({ e: 0 });
    const positions = events.filter((event) => event.includes("move")).map((event) => event.split(" ")[2]);
    expect(positions).toEqual([...new Set(positions)]);
    expect(events.at(-1)).toBe("5600 release 100");
  });
});

test("a matrix takes one key at a time, and lets go when both lines do", () => {
  const { set, events } = panel(matrix);
  for (const changes of [{ x1: 1 }, { y1: 1, y2: 1 }, { x0: 1, y0: 1 }, { x1: 0, y1: 0, y2: 0 }, { x0: 0 }])
    set(changes, 1);
  set({ y0: 0 });
  expect(events).toEqual(["1 press 1 2 5 6", "5 release 1 2 5 6"]);
});

test.each([
  [button, { a: 1 }, { a: 0 }],
  [slider, { a: 1 }, { a: 0 }],
  [matrix, { x0: 1, y0: 1 }, { x0: 0, y0: 0 }],
])(
  "$kind: a guard releases it, a finger left on it counts for nothing, and a reconnect is no press",
  (config, down, up) => {
    const { set, events, shown } = panel({ ...config, guard: "water" });
    const kinds = () => events.splice(0).map((event) => event.split(" ")[1]);
    for (const changes of [down, { water: 1 }, { water: 0 }, up, down, up]) set(changes, 10);
    expect(kinds()).toEqual(["press", "release", "press", "release"]);

    const [line] = Object.keys(down);
    set({ [line]: null });
    expect(shown.pressed).toBeNull();
    set(down, 3000);
    expect(shown.pressed).toBe(1);
    set(up);
    expect(kinds()).toEqual([]);
  },
);

test("hints find chatter, a stuck electrode and neighbours that fire together, and leave ordinary use alone", () => {
  const touches = (count, length, offset = 0) => [
    [0, 0],
    ...Array.from({ length: count }, (_, index) => [
      [1000 * (index + 1) + offset, 1],
      [1000 * (index + 1) + offset + length, 0],
    ]).flat(),
  ];
  const hints = findHints(
    [
      touches(14, 64, 500),
      [
        [0, 0],
        [10, 1],
      ],
      touches(6, 300),
      touches(6, 300, 5),
      touches(20, 300, 600),
    ],
    100_000,
    "a while",
  );
  expect(hints.map(({ kind, electrodes }) => [kind, ...electrodes])).toEqual([
    ["chatter", 0],
    ["stuck", 1],
    ["together", 2, 3],
  ]);
});
