import fc from "fast-check";
import { expect, test } from "vitest";
import { DEFAULT_CONTACT_TIMES, Debouncer, indices } from "../src/index.ts";

/** What counts of a contact that is active wherever `activeAt` says, looked at once a millisecond. */
function debounced(activeAt: (ms: number) => boolean | null, times = {}, activeLevel = 0) {
  const told = [];
  let [ms, last] = [0, undefined];
  const debouncer = new Debouncer({ ...DEFAULT_CONTACT_TIMES, ...times, activeLevel }, (level, time) =>
    told.push({ active: level === null ? null : level === activeLevel, time, toldAt: ms }),
  );
  for (; ms < 3000; ms++) {
    const active = activeAt(ms);
    if (active !== last) debouncer.add(active === null ? null : active ? activeLevel : 1 - activeLevel, ms);
    else debouncer.advance(ms);
    last = active;
  }
  return told.slice(1);
}

const during = (from, length) => (ms) => ms >= from && ms < from + length;
const bouncing = (from, length) => (ms) =>
  during(from, 6)(ms)
    ? (ms - from) % 2 === 0
    : during(from + length, 6)(ms)
      ? (ms - from - length) % 2 === 1
      : during(from, length)(ms);
const onAc = (pressed, hz, phase) => (ms) => pressed(ms) && Math.floor(((ms + phase) * hz) / 500) % 2 === 0;
const presses = (told) => told.filter(({ active }) => active);

test.each([0, 1])(
  "a bouncing press of 30 ms is one, dated to its first edge, with the active level %i",
  (level) => {
    expect(debounced(bouncing(100, 30), {}, level)).toEqual([
      { active: true, time: 100, toldAt: 115 },
      { active: false, time: 136, toldAt: 186 },
    ]);
  },
);

test.each([50, 60, 100])(
  "a press on %i Hz is one in every phase, and shows within 25 ms of its first edge",
  (hz) => {
    for (const length of [31, 1000])
      for (const phase of indices(20)) {
        const told = debounced(onAc(during(100, length), hz, phase));
        expect(told.map(({ active }) => active)).toEqual([true, false]);
        expect(told[0].toldAt - told[0].time).toBeLessThan(25);
      }
  },
);

test("two presses 100 ms apart are two, and spikes are none", () => {
  expect(presses(debounced((ms) => bouncing(100, 30)(ms) || bouncing(200, 30)(ms)))).toHaveLength(2);
  expect(debounced((ms) => ms > 100 && ms % 40 < 5)).toEqual([]);
  expect(debounced(bouncing(100, 7))).toEqual([]);
});

test("the times can be changed, down to every edge", () => {
  const blinking = (ms) => during(100, 2000)(ms) && ms % 500 < 250;
  expect(presses(debounced(blinking, { pause_ms: 300 }))).toHaveLength(1);
  expect(debounced(during(100, 400), { shortest_ms: 500 })).toEqual([]);
  expect(presses(debounced(bouncing(100, 30), { shortest_ms: 0, pause_ms: 0 }))).toHaveLength(7);
});

test("an unknown level shows at once, and so does the next known one", () => {
  expect(debounced((ms) => (during(105, 100)(ms) ? null : ms >= 100))).toEqual([
    { active: null, time: 105, toldAt: 105 },
    { active: true, time: 205, toldAt: 205 },
  ]);
});

test("a recording, of which only the changes are read, gives what was told live", () => {
  const lengths = fc.array(fc.integer({ min: 1, max: 70 }), { maxLength: 35 });
  const agree = (lengths) => {
    const edges = lengths.map((_, index) => lengths.slice(0, index + 1).reduce((a, b) => a + b));
    const live = debounced((ms) => edges.filter((edge) => edge <= ms).length % 2 === 1, {}, 1);
    const read = [];
    const debouncer = new Debouncer({ ...DEFAULT_CONTACT_TIMES, activeLevel: 1 }, (level, time) =>
      read.push([level, time]),
    );
    for (const [index, time] of [0, ...edges].entries()) debouncer.add(index % 2, time);
    debouncer.advance(3000);
    expect(read.slice(1)).toEqual(live.map(({ active, time }) => [Number(active), time]));
  };
  fc.assert(fc.property(lengths, agree), { seed: 1 });
});
