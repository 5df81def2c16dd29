import { ManualClock, ruleSchema } from "@brickdeck/protocol";
import { describe, expect, test } from "vitest";
import { WallClock } from "../../src/base/wall-clock.ts";
import { RuleSet } from "../../src/rules/logic/rule-set.ts";

const HOUR = 3_600_000;
const KEYPAD = { kind: "matrix", x: ["a", "b"], y: ["c", "d"], labels: ["1", "2", "*", ""] };
const active = (signal) => ({ signal, is: "active" });

/** Rules on a clock that moves when told to, in Berlin. All signals begin as `values`, or unknown. */
function house(values = {}, start = "2026-06-01T12:00+02:00") {
  const [clock, wall] = [new ManualClock(), new WallClock("Europe/Berlin")];
  const world = { date: Date.parse(start) };
  const date = () => world.date + clock.now();
  const set = new RuleSet({
    clock,
    date,
    wall: () => wall,
    element: () => KEYPAD,
    stateOf: (id) => values[id] ?? null,
  });
  return {
    world,
    wait: (ms) => clock.advance(ms),
    /** Each further argument is a value, or a wait as `[ms]`. */
    play(signal, ...steps) {
      for (const step of steps) Array.isArray(step) ? clock.advance(step[0]) : set.change(signal, step);
    },
    add(rule) {
      const [acted, changes] = [[], []];
      const logic = set.add(ruleSchema.parse({ then: [], ...rule }), {
        changed: () => changes.at(-1)?.[0] !== logic.value && changes.push([logic.value, date()]),
        began: (seen) => seen && acted.push(clock.now()),
      });
      logic.update();
      const shown = () =>
        changes.slice(1).map(([value, time]) => `${value} ${new Date(time).toISOString().slice(5, 16)}`);
      return { logic, acted, shown };
    },
  };
}

describe("what acts once needs a change that was seen", () => {
  test("a value that is there at the start, or appears after an outage, is none", () => {
    const { add, play } = house({ a: 1 });
    const { logic, acted } = add({ when: [active("a")] });
    expect(logic.value).toBe(1);
    play("a", null, 1, 0, null, 1);
    expect([acted, logic.value]).toEqual([[], 1]);
    play("a", 0, 1);
    expect(acted).toHaveLength(1);
  });

  test("nor is a condition of `if` that appears, though one that turns true is", () => {
    const { add, play } = house({ a: 0 });
    const { acted } = add({ when: [active("a")], if: [active("b")] });
    play("a", 1);
    play("b", 1);
    expect(acted).toEqual([]);
    play("b", 0, 1);
    expect(acted).toHaveLength(1);
  });

  test.each([[active], [(signal) => ({ signal, press: "short" })]])(
    "one of two buttons works while the other is away",
    (condition) => {
      const { add, play } = house({ a: 0 });
      const { acted } = add({ when: [condition("a"), condition("b")] });
      play("a", 1, [50], 0, [50], 1, [50], 0, [50], 1, [50], 0);
      expect(acted).toHaveLength(3);
    },
  );

  test("a rule can ask for an outage itself", () => {
    const { add, play } = house();
    const { acted } = add({ when: [{ signal: "a", is: "unknown" }] });
    play("a", 0, [5], null);
    expect(acted).toEqual([5]);
  });
});

describe("times", () => {
  test("for_ms needs an unbroken stretch, and stay_ms counts from the last end", () => {
    const { add, play } = house({ a: 0 });
    const { logic, acted } = add({ when: [active("a")], for_ms: 100, stay_ms: 1000 });
    play("a", 1, [99], 0, [1], 1, [100]);
    expect(acted).toEqual([200]);
    play("a", [5000], 0, [900], 1, [10], 0, [999]);
    expect([logic.value, logic.describe().phase, acted.length]).toEqual([1, "staying", 1]);
    play("a", [1]);
    expect(logic.value).toBe(0);
  });

  test("a short outage does not start for_ms anew, and a long one does", () => {
    const { add, play } = house({ a: 0 });
    const { logic } = add({ when: [active("a")], for_ms: 60_000 });
    play("a", 1, [50_000], null, [5000], 1, [5000]);
    expect(logic.value).toBe(1);
    play("a", 0, 1, [50_000], null, [20_000], 1, [59_000]);
    expect(logic.value).toBe(0);
  });

  test("a press keeps it active for stay_ms, and the next one lengthens that", () => {
    const { add, play } = house({ a: 0 });
    const { logic, acted } = add({ when: [{ signal: "a", press: "short" }], stay_ms: 1000 });
    play("a", 1, 0, [800], 1, 0, [999]);
    expect([logic.value, acted]).toEqual([1, [0]]);
  });
});

test.each([
  [{ above: 30, until: 28 }, [29, 30, 31, 28, null, 29, 27.9, 29], [0, 0, 1, 1, null, 1, 0, 0]],
  [{ below: 19, until: 21 }, [20, 18, 21, 21.1], [0, 1, 1, 0]],
  [{ above: 30 }, [31, 30], [1, 0]],
])("%o holds from passing the first value until passing the second", (limits, values, expected) => {
  const { add, play } = house();
  const { logic } = add({ when: [{ signal: "tE2.temperature", ...limits }] });
  expect(values.map((value) => play("tE2.temperature", value) ?? logic.value)).toEqual(expected);
});

describe("presses", () => {
  const rules = (add, ...kinds) => kinds.map((press) => add({ when: [{ signal: "a", press }] }).acted);

  test("a short one acts as it ends, unless a rule uses double", () => {
    const { add, play } = house({ a: 0 });
    const acted = rules(add, "short", "long");
    play("a", 1, [100], 0, [100], 1, [100], 0, [700], 1, [3000], 0);
    expect(acted).toEqual([[100, 300], [2000]]);
  });

  test("each is a part of exactly one kind", () => {
    const { add, play } = house({ a: 0 });
    const acted = rules(add, "short", "double", "long");
    play("a", 1, [100], 0, [900], 1, [100], 0, [399], 1, [2000], 0, [1000]);
    expect(acted).toEqual([[500], [1499], []]);
  });

  test("one that is found held, or cut by an outage, is none", () => {
    const { add, play } = house();
    const acted = rules(add, "short", "long");
    play("a", 1, [2000], 0, 1, [100], null, [2000], 0);
    expect(acted).toEqual([[], []]);
  });

  test("a key goes by its label, or else its number", () => {
    const { add, play } = house({ "element.pad.pressed": 0 });
    const acted = ["*", "3"].map((key) => add({ when: [{ element: "pad", key }] }).acted);
    for (const index of [2, 2, 0, 3]) {
      play("element.pad.index", index);
      play("element.pad.pressed", 1, [1], 0);
    }
    expect(acted).toEqual([[0, 1], [3]]);
  });
});

describe("a window of time", () => {
  test("goes over midnight, and days name the day on which it opens", () => {
    const { add, wait } = house();
    const { shown } = add({ when: [{ from: "22:00", to: "06:00", days: ["tue", "sun"] }] });
    wait(7 * 24 * HOUR);
    expect(shown()).toEqual(["1 06-02T20:00", "0 06-03T04:00", "1 06-07T20:00", "0 06-08T04:00"]);
  });

  test.each([
    ["2026-10-24T21:00+02:00", "02:15", "02:45", ["1 10-25T00:15", "0 10-25T00:45"]],
    ["2026-10-24T21:00+02:00", "22:00", "02:30", ["1 10-24T20:00", "0 10-25T00:30"]],
    ["2026-10-24T21:00+02:00", "02:30", "06:00", ["1 10-25T00:30", "0 10-25T05:00"]],
    ["2026-03-28T21:00+01:00", "02:30", "06:00", ["1 03-29T01:00", "0 03-29T04:00"]],
    ["2026-03-28T21:00+01:00", "22:00", "02:30", ["1 03-28T21:00", "0 03-29T01:00"]],
    ["2026-03-28T21:00+01:00", "02:15", "02:45", []],
  ])("opens at most once in the night after %s, from %s to %s", (start, from, to, expected) => {
    const { add, wait } = house({}, start);
    const { shown, acted } = add({ when: [{ from, to }] });
    wait(12 * HOUR);
    expect([shown(), acted.length]).toEqual([expected, expected.length / 2]);
  });

  test("is not caught up after a start within it, or a jump of the date into it", () => {
    const { add, wait, world } = house();
    const [open, later] = [
      add({ when: [{ from: "11:00", to: "13:00" }] }),
      add({ when: [{ from: "15:00", to: "18:00" }] }),
    ];
    expect(open.logic.value).toBe(1);
    world.date += 4 * HOUR;
    wait(60_000);
    expect([open.logic.value, later.logic.value, open.acted, later.acted]).toEqual([0, 1, [], []]);
  });
});
