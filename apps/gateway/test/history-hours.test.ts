import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { Debouncer } from "@brickdeck/protocol";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { finish } from "../src/history/store/rows.ts";
import { HistoryWorker } from "../src/history/store/worker.ts";
import { scratchFolder } from "./rig.ts";

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
/** A midnight in UTC. */
const T = 20_000 * DAY;
const [PIN, SENSOR] = ["io.pin.0", "tmp.temperature"];
const BELL = { activeLevel: 1, shortest_ms: 15, pause_ms: 50 };
const scratchPath = () => join(scratchFolder(), "history.sqlite");

function open({ path = ":memory:", now = T, contacts = { [PIN]: BELL }, ...limits } = {}) {
  const worker = new HistoryWorker((problem) => expect(problem).toBeUndefined());
  const retention = { days: 30, megabytes: 1000, memory_only: false, ...limits };
  worker.open(path, retention, now, contacts);
  onTestFinished(() => worker.close(now));
  return {
    worker,
    retention,
    record(changes, now) {
      worker.record(changes, [], now);
      finish(worker.upkeep());
    },
    stats: (from, to, id = PIN, low = [], raw = false) =>
      worker.query("stats", [{ signals: [id], from, to }, low, raw])[id],
    summary: (from, to, id, points = 500) =>
      worker.query("summary", [{ signals: [id], from, to }, points])[id],
    since: (raw = false) => worker.query("since", [[PIN], raw])[PIN],
  };
}

const edges = (times, id = PIN) => times.map((time, index) => [id, 1 - (index % 2), time]);
/** Pressed for 100 ms, and three pulses with its bounce. */
const ring = (at) => edges([0, 1, 2, 100, 101, 102].map((after) => at + after));
const onAc = (from, length) => edges(Array.from({ length: length / 10 }, (_, index) => from + index * 10));
const daily = (days, start = T) => [
  [PIN, 0, start],
  ...Array.from({ length: days }, (_, day) => ring(start + day * DAY + 1.5 * HOUR)).flat(),
];

test("a contact's figures are those of one debouncer that saw everything, in any range", () => {
  const wait = fc.constantFrom(1, 4, 10, 10, 10, 18, 30, 49, 70, 20_000, "hour");
  const steps = fc.array(fc.tuple(wait, fc.nat(40)), { minLength: 5, maxLength: 60, size: "max" });
  const property = fc.property(steps, fc.nat(1), fc.nat(), fc.nat(), (steps, activeLevel, a, b) => {
    const contact = { ...BELL, activeLevel };
    const [changes, steady] = [[[PIN, 0, T]], []];
    for (const [wait, dice] of steps) {
      const [, last, time] = changes.at(-1);
      const next = wait === "hour" ? (Math.floor((time + 12) / HOUR) + 1) * HOUR - 12 : time + wait;
      changes.push([PIN, last === null ? dice % 2 : dice === 7 ? null : 1 - last, next]);
    }
    const end = changes.at(-1)[2] + HOUR;
    const debouncer = new Debouncer(contact, (level, time) => steady.push([PIN, level, time]));
    for (const [, level, time] of changes) debouncer.add(level, time);
    debouncer.advance(end);
    const [bouncing, clean] = [open({ contacts: { [PIN]: contact } }), open({ contacts: {} })];
    bouncing.record(changes, end);
    clean.worker.record(steady, [], end);
    const moments = [a, b]
      .map((pick) => changes[pick % changes.length][2] + (pick % 3))
      .sort((x, y) => x - y);
    for (const [from, to] of [moments, [T, end], [T, moments[0]], [moments[0], end]])
      for (const low of [[], [PIN]])
        expect(bouncing.stats(from, to, PIN, low)).toEqual(clean.stats(from, to, PIN, low));
    expect(bouncing.since()).toEqual(clean.since());
  });
  fc.assert(property, { seed: 21, numRuns: 60 });
});

test("a bell on AC is one ring across an hour's end, and asking again reads only what is new", () => {
  const { record, stats, since, worker } = open();
  const [from, now] = [T + HOUR - 2 * MINUTE, T + HOUR + 5 * MINUTE];
  record([[PIN, 0, T], ...onAc(from, 7 * MINUTE)], now);
  expect(stats(T, now)).toMatchObject({ count: 1, on_ms: 7 * MINUTE });
  expect(stats(T, now, PIN, [], true).count).toBe(21_000);
  expect(worker.query("periods", [PIN, [T, T + HOUR, T + 2 * HOUR], 1])).toMatchObject([
    { count: 1, on_ms: 2 * MINUTE, known_ms: HOUR },
    { count: 0, on_ms: 5 * MINUTE, known_ms: 5 * MINUTE },
  ]);
  expect([since(), since(true)]).toEqual([
    { value: 1, time: from, edge: true },
    { value: 0, time: now - 10, edge: true },
  ]);
  worker.record(onAc(now, 10 * MINUTE), [], now + 10 * MINUTE);
  const stepsOfAsking = () =>
    [...worker.steps("stats", [{ signals: [PIN], from: T, to: now + 10 * MINUTE }])].length;
  expect(stepsOfAsking()).toBeGreaterThan(4 * stepsOfAsking());
});

test("figures outlive the detail, with a spike of one sample and a ring in a summary", () => {
  const { record, stats, summary, worker } = open({ days: 1 });
  const spike = T + DAY + 90 * MINUTE;
  const values = [20, 90, 20, null, 22].map((value, index) => [
    SENSOR,
    value,
    [T, spike, spike + 2000, T + 2.5 * DAY, T + 3 * DAY][index],
  ]);
  worker.record([...daily(5), ...values], [], T + 5 * DAY);
  const all = () => [stats(T, T + 5 * DAY), stats(T, T + 5 * DAY, PIN, [PIN]), stats(T, T + 5 * DAY, SENSOR)];
  const before = all();
  expect(before).toMatchObject([
    { count: 5, on_ms: 510 },
    { count: 5 },
    { min: 20, max: 90, known_ms: 4.5 * DAY },
  ]);
  record([], T + 5 * DAY);
  expect(worker.usage()).toMatchObject({ oldest: T + 4 * DAY, hourly_oldest: T, cut_short: false });
  expect(all()).toEqual(before);
  expect(stats(T, T + DAY + HOUR + 5).count + stats(T + DAY + HOUR + 5, T + 5 * DAY).count).toBe(5);
  for (const points of [3, 5000]) {
    const samples = summary(T, T + 5 * DAY, SENSOR, points).map(([time, value]) => [time, value]);
    expect(samples).toEqual(
      expect.arrayContaining([
        [T, 20],
        [spike, 90],
        [T + 2.5 * DAY, null],
        [T + 3 * DAY, 22],
      ]),
    );
  }
  expect(summary(T + DAY, T + 2 * DAY, PIN)).toEqual([
    [T + DAY, 0],
    [spike, 1],
    [spike + 102, 0],
  ]);
  expect(summary(T, T + 5 * DAY, PIN).filter(([, value]) => value === 1).length).toBeGreaterThanOrEqual(5);
});

test("new times for a contact change the hours that have detail, and an unreadable setup changes none", () => {
  const { record, stats, worker } = open({ days: 2 });
  record(daily(5), T + 5 * DAY);
  const counts = () => [stats(T, T + 3 * DAY).count, stats(T + 3 * DAY, T + 5 * DAY, PIN, [PIN]).count];
  for (const [contacts, expected] of [
    ["stored", [3, 2]],
    [{}, [3, 6]],
    [{ [PIN]: { ...BELL, shortest_ms: 200 } }, [3, 0]],
  ]) {
    worker.wire(contacts);
    expect(counts(), "at once").toEqual(expected);
    finish(worker.upkeep());
    expect(counts(), "when summed again").toEqual(expected);
  }
});

test("a kill at any step of summing loses no count and doubles none", () => {
  const path = scratchPath();
  const { worker } = open({ path, days: 1 });
  worker.record(daily(3), [], T + 3 * DAY);
  let [now, steps] = [T + 3 * DAY, 0];
  for (const _ of worker.upkeep()) {
    if (steps++ % 19) continue;
    now += 2000;
    worker.record([], [], now);
    const copy = scratchPath();
    for (const suffix of ["", "-wal"]) copyFileSync(path + suffix, copy + suffix);
    const after = open({ path: copy, now: T + 4 * DAY, days: 1 });
    after.record([], T + 6 * DAY);
    expect(after.worker.usage().oldest).toBe(T + 5 * DAY);
    expect(after.stats(T, T + 6 * DAY)).toMatchObject({ count: 3, on_ms: 306 });
  }
  expect(steps).toBeGreaterThan(57);
});

test("the size limit says that it cuts the detail short, and the count stays whole within one hour", () => {
  const { record, stats, worker, retention } = open({ path: scratchPath(), megabytes: 1, contacts: {} });
  record([[PIN, 0, T], ...onAc(T + 10, 15 * MINUTE)], T + 16 * MINUTE);
  expect(worker.usage()).toMatchObject({ cut_short: true, hourly_oldest: T });
  expect(worker.usage().bytes).toBeLessThan(1e6);
  expect(stats(T, T + 16 * MINUTE).count).toBe(45_000);
  worker.retain({ ...retention, megabytes: 10 }, T + 16 * MINUTE);
  expect(worker.usage().cut_short).toBe(false);
});

test("hourly figures end by their own retention, which a jump of the clock does not use up", () => {
  const { record, stats, worker, retention } = open({ days: 1, hourly_years: 1 });
  record(daily(3), T + 3 * DAY);
  const later = T + 3000 * DAY;
  worker.clockJumped(T + 3 * DAY, later);
  record([], later + 2 * DAY);
  expect(stats(T, later).count).toBe(3);
  record([], later + 363.5 * DAY);
  expect([stats(T, later).count, worker.usage().hourly_oldest]).toEqual([1, T + 2 * DAY]);
  worker.retain({ ...retention, hourly_years: 0 }, later + 364 * DAY);
  finish(worker.upkeep());
  expect([stats(T, later).count, worker.usage().hourly_oldest]).toEqual([0, null]);
});

test.each([
  ["what came after a false jump", T + 10 * DAY, T],
  ["everything", T - 10 * DAY, T - 16 * DAY],
])("rewinding moves the hours of %s", (_, to, start) => {
  const { record, stats, worker } = open({ days: 1 });
  const ahead = T + 365 * DAY;
  record(daily(3), T + 3 * DAY);
  worker.clockJumped(T + 3 * DAY, ahead);
  record(daily(3, ahead), ahead + 3 * DAY);
  expect(worker.rewind(ahead + 3 * DAY, to)).toBe(true);
  record(ring(to + MINUTE), to + 2 * HOUR);
  const counts = [stats(0, start + 3 * DAY), stats(to - 3 * DAY, to), stats(to, ahead + 3 * DAY)];
  expect(counts.map(({ count }) => count)).toEqual([3, 3, 1]);
  expect(worker.usage().hourly_oldest).toBeLessThanOrEqual(start);
});

test("a record that cannot be summed is reported, and neither deleted nor in the way of recording", () => {
  const problems = [];
  const worker = new HistoryWorker((problem) => problems.push(problem));
  worker.open(":memory:", { days: 1, megabytes: 1000, memory_only: false }, T);
  onTestFinished(() => worker.close(T));
  worker.record([[SENSOR, 20, T]], [], T + 2 * DAY);
  worker.store.sql.exec("UPDATE measurements SET outline = '[' WHERE batch = 3");
  finish(worker.upkeep());
  expect(problems.at(-1)).toMatch(/Hourly figures cannot be made.*nothing is deleted/);
  worker.record(daily(1, T + 2 * DAY), [], T + 3 * DAY);
  finish(worker.upkeep());
  expect(worker.query("stats", [{ signals: [PIN], from: T, to: T + 3 * DAY }])[PIN].count).toBe(3);
  expect(worker.usage().oldest).toBe(T);
});

test("a measurement's totals of days equal its hours, across a stop in mid-day and a rewind", () => {
  const { record, stats, summary, worker } = open({ days: 1 });
  record(
    [
      [SENSOR, 10, T],
      [SENSOR, 99, T + 1.25 * DAY],
      [SENSOR, 10, T + 1.25 * DAY + 1],
    ],
    T + 1.5 * DAY,
  );
  record([[SENSOR, null, T + 1.5 * DAY + 1]], T + 1.75 * DAY);
  worker.clockJumped(T + 1.75 * DAY, T + 100 * DAY);
  record([[SENSOR, 20, T + 100 * DAY]], T + 103 * DAY);
  const figures = { min: 10, max: 99, known_ms: 4.5 * DAY + 1 };
  expect(stats(T - DAY, T + 103 * DAY, SENSOR)).toMatchObject(figures);
  expect(summary(T, T + 103 * DAY, SENSOR, 500).map(([time, value]) => [time - T, value])).toEqual(
    expect.arrayContaining([
      [1.25 * DAY, 99],
      [1.5 * DAY + 1, null],
      [100 * DAY, 20],
    ]),
  );
  expect(worker.rewind(T + 103 * DAY, T + 10 * DAY)).toBe(true);
  record([[SENSOR, null, T + 10 * DAY]], T + 12 * DAY);
  expect(stats(T - DAY, T + 103 * DAY, SENSOR)).toMatchObject(figures);
});
