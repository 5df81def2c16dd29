import { mkdirSync, readFileSync, rmdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { vcd } from "../src/history/export/vcd.ts";
import { QueryQueue } from "../src/history/store/query-queue.ts";
import { finish } from "../src/history/store/rows.ts";
import { Sql } from "../src/history/store/sqlite.ts";
import { HistoryWorker } from "../src/history/store/worker.ts";
import { scratchFolder } from "./rig.ts";

const T = 1_800_000_000_000;
const DAY = 86_400_000;
const RETENTION = { days: 30, megabytes: 1000, memory_only: false, hourly_years: 0 };

function openWorker(path: string, now = T, retention = RETENTION) {
  const problems = [];
  const worker = new HistoryWorker((problem) => problem && problems.push(problem));
  const latest = worker.open(path, retention, now);
  onTestFinished(() => worker.close(now));
  const range = (from, to) => ({ signals: ["a"], from, to });
  return {
    worker,
    latest,
    problems,
    record(samples, now = samples.at(-1)[0]) {
      worker.record(
        samples.map(([time, value]) => ["a", value, time]),
        [],
        now,
      );
      finish(worker.upkeep());
    },
    summary: (from, to, points = 10_000) => worker.query("summary", [range(from, to), points]).a,
    stats: (from, to) => worker.query("stats", [range(from, to)]).a,
  };
}

const scratchPath = () => join(scratchFolder(), "history.sqlite");
const toggling = (count, start, step) =>
  Array.from({ length: count }, (_, index) => [start + index * step, index % 2]);

test("a summary of 30 days keeps a 5 ms tap, even among gaps, and thins out a crowd", () => {
  const { record, summary } = openWorker(":memory:");
  const tap = T + 9 * DAY + 10_000;
  record([
    [T, 0],
    [tap - 40, null],
    [tap - 30, 0],
    [tap - 20, null],
    [tap - 10, 0],
    [tap, 1],
    [tap + 5, 0],
    ...toggling(50_000, T + 20 * DAY + 1000, 1),
  ]);
  const samples = summary(T, T + 30 * DAY, 1000);
  expect(samples).toContainEqual([tap, 1]);
  expect(samples.length).toBeLessThan(15);
  expect(samples.at(-1)).toEqual([T + 20 * DAY + 50_999, 1, 1]);
});

test("pulse figures from stored blocks equal those counted change by change", () => {
  const { record, stats } = openWorker(":memory:");
  let [time, level] = [T, 0];
  const samples = fc
    .sample(fc.tuple(fc.nat(50), fc.nat(200)), { seed: 4, numRuns: 6000 })
    .map(([wait, dice]) => {
      time += wait;
      level = level === null ? dice % 2 : dice === 77 ? null : 1 - level;
      return [time, level];
    });
  record(samples);
  const counted = (from, to) => {
    const steps = [
      [from, samples.findLast(([at]) => at <= from)?.[1] ?? null],
      ...samples.filter(([at]) => at > from && at <= to),
    ];
    const highs = steps.flatMap(([at, value], i) =>
      value
        ? [
            {
              length: (steps[i + 1]?.[0] ?? to) - at,
              rose: steps[i - 1]?.[1] === 0,
              fell: steps[i + 1]?.[1] === 0,
            },
          ]
        : [],
    );
    const whole = highs.filter(({ rose, fell }) => rose && fell).map(({ length }) => length);
    return {
      count: highs.filter(({ rose }) => rose).length,
      on_ms: highs.reduce((sum, { length }) => sum + length, 0),
      shortest_ms: whole.length ? Math.min(...whole) : null,
      longest_ms: whole.length ? Math.max(...whole) : null,
    };
  };
  const moment = fc.integer({ min: T, max: time + 100 });
  fc.assert(
    fc.property(
      moment,
      moment,
      (a, b) =>
        void expect(stats(Math.min(a, b), Math.max(a, b))).toEqual(counted(Math.min(a, b), Math.max(a, b))),
    ),
    { seed: 4 },
  );
});

test("retention by age keeps the value in force at its edge", () => {
  const { record, summary, worker } = openWorker(":memory:");
  record(
    [
      [T, 0],
      [T + DAY, 1],
      [T + 2 * DAY, 0],
      [T + 3 * DAY, 1],
      [T + 20 * DAY, 0],
    ],
    T + 40 * DAY,
  );
  expect(worker.usage().oldest).toBe(T + 10 * DAY);
  expect(summary(T, T + 40 * DAY)).toEqual([
    [T, null],
    [T + 3 * DAY, 1],
    [T + 20 * DAY, 0],
  ]);
});

test("retention by size drops the oldest", () => {
  const { record, stats, worker } = openWorker(scratchPath(), T, { ...RETENTION, megabytes: 1 });
  record(toggling(200_000, T, 10));
  expect(worker.usage().bytes).toBeLessThan(1e6);
  expect(stats(T + 1_900_000, T + 2_000_000).count).toBe(5000);
  expect(stats(T, T + 2_000_000).count).toBeLessThan(50_000);
});

test("a clock that jumps ahead by years ages nothing, and leaves a gap", () => {
  const { record, summary, worker } = openWorker(":memory:", 5000);
  record([
    [6000, 0],
    [7000, 1],
  ]);
  worker.clockJumped(8000, T);
  record([[T + 1000, 0]], T + DAY);
  expect(summary(0, T + DAY, 1e9).slice(1)).toEqual([
    [6000, 0],
    [7000, 1],
    [8000, null],
    [T, 1],
    [T + 1000, 0],
  ]);
});

test("a clock that is behind after a restart reorders nothing", () => {
  const path = scratchPath();
  const before = openWorker(path);
  before.record([[T + 10, 1]]);
  before.worker.close(T + 20);
  const after = openWorker(path, 5000);
  expect(after.latest).toBe(T + 20);
  after.record([[T + 21, 0]]);
  expect(after.summary(T, T + 100)).toEqual([
    [T, null],
    [T + 10, 1],
    [T + 20, null],
    [T + 21, 0],
  ]);
});

test("a full disk is reported, leaves a gap, and recording resumes when there is room", () => {
  const { record, summary, stats, worker, problems } = openWorker(scratchPath());
  record([[T + 1, 1]], T + 3000);
  const { sql } = worker.store;
  sql.exec(`PRAGMA max_page_count = ${sql.number("PRAGMA page_count")}`);
  record(toggling(10_000, T + 4000, 0.1));
  expect(problems).toEqual([expect.stringMatching(/cannot be written.*full.*Free some space/)]);
  expect(stats(T, T + 9000).on_ms).toBe(2999);
  expect(stats(T + 5000, T + 9000).on_ms).toBe(0);
  expect(summary(T, T + 9000).at(-1)).toEqual([T + 3000, null]);
  expect(summary(T + 5000, T + 9000)).toEqual([[T + 5000, null]]);
  const page = (from) => [...worker.query("page", [{ signals: ["a"], from, to: T + 9000 }]).changes];
  expect(page(T + 2)).toEqual([0, T + 2, 1, 0, T + 3000, Number.NaN]);
  expect(page(T + 5000)).toEqual([0, T + 5000, Number.NaN]);
  sql.exec("PRAGMA max_page_count = 100000");
  record([[T + 19_000, 0]], T + 20_000);
  expect(summary(T, T + 30_000)).toEqual([
    [T, null],
    [T + 1, 1],
    [T + 3000, null],
    [T + 20_000, 0],
  ]);
});

test.each([
  ["damaged", (path) => writeFileSync(path, "not a database ".repeat(500)), /not a database/],
  [
    "from a newer release",
    (path) => [new Sql(path)].map((sql) => [sql.exec("PRAGMA user_version = 99"), sql.close()]),
    /newer Brickdeck/,
  ],
])("a file that is %s is reported and kept, and memory stands in", (_, make, message) => {
  const path = scratchPath();
  make(path);
  const bytes = readFileSync(path);
  const { record, summary, problems } = openWorker(path);
  record([[T + 1, 1]]);
  expect(summary(T, T + 2)).toEqual([
    [T, null],
    [T + 1, 1],
  ]);
  expect(problems).toEqual([expect.stringMatching(message)]);
  expect(readFileSync(path).equals(bytes)).toBe(true);
});

test("a file that cannot be made at the start is tried again", () => {
  const path = scratchPath();
  // SQLite fails at this as it does on a disk with no room for another file.
  mkdirSync(path);
  const { record, summary, worker, problems } = openWorker(path);
  expect(problems).toEqual([expect.stringMatching(/Free some space.*keeps trying/)]);
  record([[T + 1, 1]], T + 10_000);
  expect(worker.usage().storage).toBe("memory");
  rmdirSync(path);
  record([], T + 20_000);
  expect(worker.usage().storage).toBe("disk");
  expect(summary(T, T + 30_000)).toEqual([
    [T, null],
    [T + 20_000, 1],
  ]);
});

test("an edge is found, and shown in a summary, behind thousands of outages", () => {
  const { record, summary, worker } = openWorker(":memory:");
  const outages = (start) => toggling(5001, start, 1).map(([time, odd]) => [time, odd ? 0 : null]);
  record([...outages(T + 1), [T + 6000, 0], [T + 6001, 1], ...outages(T + 7000)]);
  const edge = (time, direction) => worker.query("edge", [["a"], time, direction])?.time;
  expect([edge(T, "after"), edge(T + DAY, "before")]).toEqual([T + 6001, T + 6001]);
  expect([edge(T + 6001, "after"), edge(T + 6001, "before")]).toEqual([undefined, undefined]);
  expect(summary(T, T + DAY, 1).slice(-3, -1)).toEqual([
    [T + 6000, 0, 1],
    [T + 6001, 1],
  ]);
});

test("a quiet device's activity is found behind pages of another's", () => {
  const { worker } = openWorker(":memory:");
  const entry = (time, subject) => ({ time, kind: "command", origin: "api", by: null, subject, text: "" });
  const noise = Array.from({ length: 5000 }, (_, index) => entry(T + 1 + (index >> 2), "loud"));
  worker.record([], [entry(T, "quiet"), ...noise], T + 5000);
  expect(worker.query("activity", [0, T + DAY, ["quiet"], 10])).toEqual([entry(T, "quiet")]);
  expect(worker.query("activity", [0, T + DAY, [], 10_000])).toHaveLength(5001);
});

test.each([
  ["a false jump ahead moves only what came after it", T + 4000, 0],
  ["a clock that was always ahead moves everything", T - DAY, DAY + 4000],
])("rewinding %s", (_, to, movedBy) => {
  const { record, summary, stats, worker } = openWorker(scratchPath());
  const ahead = T + 365 * DAY;
  record([
    [T + 100, 0],
    [T + 200, 1],
    [T + 300, 0],
  ]);
  worker.clockJumped(T + 1000, ahead);
  record(toggling(2501, ahead + 1, 1));
  const before = stats(0, ahead + 3000);
  expect(worker.rewind(ahead + 3000, to)).toBe(true);
  expect(stats(0, to)).toEqual(before);
  const start = T - movedBy;
  expect(summary(start, to).slice(1, 7)).toEqual([
    [start + 100, 0],
    [start + 200, 1],
    [start + 300, 0],
    [start + 1000, null],
    [start + 1000, 0],
    [start + 1002, 1],
  ]);
  expect(stats(start + 1500, start + 3000).count).toBe(750);
  record([[to + 5, 1]]);
  expect(summary(to, ahead + DAY)).toEqual([
    [to, 0],
    [to + 5, 1],
  ]);
});

test("an endless query lets others through, and ends when it is cancelled", async () => {
  const answers = [];
  const queue = new QueryQueue((_, result) => answers.push(result), expect.unreachable);
  let stepsTaken = 0;
  queue.add(
    1,
    (function* () {
      for (;;) yield void stepsTaken++;
    })(),
  );
  const { worker } = openWorker(":memory:");
  queue.add(2, worker.steps("signals", []));
  await expect.poll(() => answers).toEqual([[]]);
  queue.cancel(1);
  const atCancel = stepsTaken;
  queue.add(3, worker.steps("signals", []));
  await expect.poll(() => answers).toHaveLength(2);
  expect(stepsTaken).toBe(atCancel);
});

test("VCD names are distinct and never empty", () => {
  const names = ["a b", "a_b", "a$b", "", " ", "a_b_s1", "x[1]", "x(1)"];
  const { head } = vcd(
    names.map((name, index) => ({ id: `s${index}`, name })),
    T,
    T + 1,
  );
  const written = [...head.matchAll(/^\$var wire 1 \S+ (\S+) \$end$/gm)].map(([, name]) => name);
  expect(new Set(written).size).toBe(names.length);
});

test("the pulses of an active-low signal are those of its mirror image, across blocks and gaps", () => {
  const samples = toggling(3000, T, 10).map(([time, value], index) => [
    time + (index % 7),
    index % 101 === 50 ? null : value,
  ]);
  const [low, mirrored] = [openWorker(":memory:"), openWorker(":memory:")];
  low.record(samples);
  mirrored.record(samples.map(([time, value]) => [time, value === null ? null : 1 - value]));
  const [from, to] = [T + 25, T + 29_005];
  const figures = low.worker.query("stats", [{ signals: ["a"], from, to }, ["a"]]).a;
  expect(figures).toEqual(mirrored.stats(from, to));
  expect(figures).not.toEqual(low.stats(from, to));
});

test("a lock by another program loses nothing, whatever happens meanwhile", () => {
  const path = scratchPath();
  const { record, summary, stats, worker, problems } = openWorker(path);
  record([[T + 1, 0]], T + 3000);
  const other = new Sql(path);
  onTestFinished(() => other.close());
  other.exec("BEGIN IMMEDIATE");
  for (const sample of toggling(65, T + 4000, 20)) record([sample]);
  expect(problems).toEqual([]);
  expect(summary(T, T + 6000).at(-1)[1], "what waits is not shown as a level that lasts").toBeNull();
  worker.clockJumped(T + 6000, T + DAY);
  record([[T + DAY + 1, 1]], T + DAY + 60_000);
  expect(worker.rewind(T + DAY + 60_000, T + 70_000)).toBe(false);
  expect(problems.at(-1)).toMatch(/locked by another program/);
  expect(problems.join()).not.toMatch(/away/);
  other.exec("COMMIT");
  record([], T + DAY + 61_000);
  expect(stats(T, T + DAY + 61_000)).toMatchObject({ count: 33, on_ms: 32 * 20 + 60_999 });
  expect(other.number("SELECT count(*) FROM changes WHERE value = 1")).toBe(33);
});

test("a lock at the start loses nothing", () => {
  const path = scratchPath();
  openWorker(path).worker.close(T + 10);
  const other = new Sql(path);
  onTestFinished(() => other.close());
  other.exec("BEGIN IMMEDIATE");
  const { record, stats, latest } = openWorker(path, T + 5);
  expect(latest).toBe(T + 10);
  record(toggling(4, T + 100, 10));
  other.exec("COMMIT");
  record([], T + 200);
  expect(stats(T, T + 200).count).toBe(2);
});
