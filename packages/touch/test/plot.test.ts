import { MAX_KEPT_SAMPLES, sourceSettingsSchema } from "@brickdeck/protocol";
import { expect, test } from "vitest";
import { plotOf } from "../src/index.ts";
import { Chain } from "../src/readings/chain.ts";
import { Recording } from "../src/readings/recording.ts";

const NOW = 1.8e12;
const DEFAULTS = sourceSettingsSchema.parse({});

/** Each channel is a function of the row; undefined is a hole. */
function record(rows, channels, { time = (_) => undefined, direction = "rises" } = {}) {
  const recording = new Recording();
  const chains = Object.keys(channels).map(() => new Chain({ ...DEFAULTS, direction }));
  for (let row = 0; row < rows; row++) {
    recording.beginRow(time(row));
    for (const [index, [name, signal]] of Object.entries(channels).entries()) {
      const raw = signal(row);
      if (raw !== undefined) recording.add(name, chains[index].step(raw));
    }
  }
  const plot = (request = {}) => plotOf(recording, direction, { columns: 100, ...request }, NOW);
  return { recording, plot, quality: plot().quality };
}

/** Even noise of this size from peak to peak. */
function noise(size, seed = 1) {
  let state = seed * 7919;
  return () => {
    state = (state * 16807) % 2147483647;
    return (state / 2147483647 - 0.5) * size;
  };
}
const taps = (row, from = 100, to = 140) => Number(row % 300 >= from && row % 300 < to);
function pad(shape, size = 100, seed = 1) {
  const stray = noise(size, seed);
  return (row) => Math.round(20_000 + shape(row) + stray());
}
const near = (value) => expect.toSatisfy((actual) => Math.abs(actual / value - 1) < 0.12, `near ${value}`);

test("a channel that is left out is neither drawn nor judged", () => {
  const { traces, quality } = record(300, { a: pad(taps), b: pad(taps) }).plot({ leftOut: ["a"] });
  expect([...traces, ...quality].map(({ channel }) => channel)).toEqual(["b", "b"]);
});

test.each([
  [100, "good"],
  [900, "marginal"],
  [1600, "poor"],
])("a touch of 3,000 over noise of %i is %s", (size, verdict) => {
  const [quality] = record(1500, { a: pad((row) => 3000 * taps(row), size) }).quality;
  expect(quality).toMatchObject({ verdict, noise: near(size), touch: near(3000), ratio: near(3000 / size) });
});

test("falling values, drift, a stray sample and holes change no figure", () => {
  const falling = pad((row) => -3000 * taps(row) - row / 3 + (row === 50 ? -9000 : 0));
  const channels = { a: (row) => (row % 17 === 3 ? undefined : falling(row)) };
  expect(record(1500, channels, { direction: "falls" }).quality).toMatchObject([
    { verdict: "good", touches: 5, missed: 0, noise: near(105), touch: near(3000), sensitivity: near(0.15) },
  ]);
});

test("touches below the threshold are measured, and counted as missed", () => {
  expect(record(1500, { a: pad((row) => 600 * taps(row), 50) }).quality).toMatchObject([
    { verdict: "good", touches: 5, missed: 5, sensitivity: near(0.03) },
  ]);
});

test("a pad that is mostly held, or held at the start, is measured from its rest", () => {
  const { quality } = record(1500, {
    mostly: pad((row) => 3000 * taps(row, 60, 290)),
    early: pad((row) => 3000 * taps(row, 0, 30)),
  });
  expect(quality).toMatchObject(new Array(2).fill({ touch: near(3000), noise: near(100) }));
});

test("noise, a flickering digit and a few samples give no ratio; a clean touch is good without one", () => {
  const { quality } = record(900, {
    noisy: pad(() => 0, 1500),
    digit: (row) => 70 + taps(row),
    few: (row) => (row < 5 ? 70 : undefined),
    clean: (row) => 70 + 30 * taps(row, 200, 240),
  });
  expect(quality.map(({ verdict, ratio }) => [verdict, ratio])).toEqual([
    ["untouched", null],
    ["untouched", null],
    ["too_short", null],
    ["good", null],
  ]);
});

test("a neighbour that moves along is named, and its echo is no touch of its own", () => {
  const { quality } = record(1500, {
    a: pad((row) => 3000 * taps(row)),
    strong: pad((row) => 1200 * taps(row), 100, 2),
    faint: pad((row) => 220 * taps(row), 100, 3),
  });
  expect(quality).toMatchObject([
    { neighbours: [{ channel: "strong", share: near(0.4) }] },
    { verdict: "untouched", neighbours: [] },
    { verdict: "untouched", neighbours: [] },
  ]);
});

test("a swipe, and a tap beside a held pad, are no crosstalk", () => {
  const { quality } = record(1500, {
    a: pad((row) => 3000 * taps(row)),
    next: pad((row) => 3000 * taps(row, 130, 170), 100, 2),
    held: pad((row) => 5000 * taps(row, 60, 230), 100, 3),
  });
  expect(quality).toMatchObject(new Array(3).fill({ touches: 5, neighbours: [] }));
});

test("a summary loses no peak and no touch, and zooming in gives the samples", () => {
  const { plot } = record(20_000, { a: (row) => (row === 7777 ? 5 : row > 9000 && row < 9010 ? 900 : 100) });
  const [all] = plot().traces;
  expect(all.at.length).toBeLessThan(105);
  expect([Math.min(...all.low), Math.max(...all.high), Math.max(...all.touched)]).toEqual([5, 900, 1]);
  const { detail } = plot({ to: 7783, span: 10, channel: "a" });
  expect(detail.high[detail.at.indexOf(7778)]).toBe(5);
  expect(plot({ to: -5, span: 1e-9 })).toMatchObject({ from: 1, to: 11 });
});

test.each([
  ["no times", () => undefined, { axis: "samples", from: 1, to: 2000 }],
  ["a board's clock", (row) => row * 10, { axis: "elapsed", from: 0, to: 19_990 }],
  ["whole seconds", (row) => Math.floor(row / 10) * 1000, { axis: "elapsed", step: 100 }],
  ["a clock that restarts", (row) => (row % 1500) * 10, { axis: "samples" }],
  ["an old log", (row) => 1.7e12 + row * 10, { axis: "clock", streaming: false, from: 1.7e12 }],
  ["a stream", (row) => NOW - (1999 - row) * 10, { axis: "clock", streaming: true, from: NOW - 10_000 }],
])("the axis of %s", (_, time, expected) => {
  expect(record(2000, { a: () => 70 }, { time }).plot()).toMatchObject(expected);
});

test("a silence is a gap, but a slower channel is a line", () => {
  const channels = {
    a: (row) => (row > 40 && row < 70 ? undefined : 70),
    slow: (row) => (row % 12 ? undefined : 70),
  };
  const { traces } = record(100, channels).plot();
  expect(traces.map(({ low }) => low.filter((value) => value === null).length)).toEqual([1, 0]);
});

test("a log is kept whole up to the limit, and beyond it the oldest rows make way", () => {
  const rows = MAX_KEPT_SAMPLES / 32;
  const channels = Object.fromEntries(Array.from({ length: 32 }, (_, index) => [`c${index}`, (row) => row]));
  const { recording, plot } = record(rows, channels);
  expect(plot()).toMatchObject({ first: 1, last: rows, trimmed: false });
  for (let row = 0; row < rows / 2; row++) recording.beginRow(undefined);
  const { first, last, trimmed } = plot();
  expect([last, trimmed]).toEqual([rows * 1.5, true]);
  expect(last - first + 1).toBeGreaterThanOrEqual(rows);
  expect(last - first).toBeLessThan(rows * 1.11);
  expect(recording.latest("c5").map(({ raw }) => raw)).toEqual(
    Array.from({ length: 1000 }, (_, index) => rows - 1000 + index),
  );
}, 20_000);
