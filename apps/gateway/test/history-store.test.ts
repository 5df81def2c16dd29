import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { Archive } from "../src/history/store/archive.ts";
import { Sql } from "../src/history/store/sqlite.ts";
import { scratchFolder } from "./rig.ts";

const T = 1_800_000_000_000;
const DAY = 86_400_000;
const RETENTION = { days: 30, megabytes: 1000, memory_only: false };

function openArchive(path: string, now = T, retention = RETENTION) {
  const problems = [];
  const archive = new Archive((problem) => problem && problems.push(problem));
  const latest = archive.open(path, retention, now);
  onTestFinished(() => archive.close(now));
  const range = (from, to) => ({ signals: ["a"], from, to });
  return {
    archive,
    latest,
    problems,
    record: (samples, now = samples.at(-1)[0]) =>
      archive.record(
        samples.map(([time, value]) => ["a", value, time]),
        [],
        now,
      ),
    summary: (from, to, points = 10_000) => archive.query("summary", [range(from, to), points]).a,
    stats: (from, to) => archive.query("stats", [range(from, to)]).a,
  };
}

const scratchPath = () => join(scratchFolder(), "history.sqlite");
const toggling = (count, start, step) =>
  Array.from({ length: count }, (_, index) => [start + index * step, index % 2]);

test("a summary of 30 days keeps a 5 ms tap, even among gaps, and thins out a crowd", () => {
  const { record, summary } = openArchive(":memory:");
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
  const { record, stats } = openArchive(":memory:");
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
  const { record, summary, archive } = openArchive(":memory:");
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
  expect(archive.usage().oldest).toBe(T + 10 * DAY);
  expect(summary(T, T + 40 * DAY)).toEqual([
    [T, null],
    [T + 3 * DAY, 1],
    [T + 20 * DAY, 0],
  ]);
});

test("retention by size drops the oldest", () => {
  const { record, stats, archive } = openArchive(scratchPath(), T, { ...RETENTION, megabytes: 1 });
  record(toggling(200_000, T, 10));
  expect(archive.usage().bytes).toBeLessThan(1e6);
  expect(stats(T + 1_900_000, T + 2_000_000).count).toBe(5000);
  expect(stats(T, T + 2_000_000).count).toBeLessThan(50_000);
});

test("a clock that jumps ahead by years ages nothing, and leaves a gap", () => {
  const { record, summary, archive } = openArchive(":memory:", 5000);
  record([
    [6000, 0],
    [7000, 1],
  ]);
  archive.clockJumped(8000, T);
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
  const before = openArchive(path);
  before.record([[T + 10, 1]]);
  before.archive.close(T + 20);
  const after = openArchive(path, 5000);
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
  const { record, summary, archive, problems } = openArchive(scratchPath());
  record([[T + 1, 1]], T + 3000);
  const { sql } = archive.store;
  sql.exec(`PRAGMA max_page_count = ${sql.number("PRAGMA page_count")}`);
  record(toggling(10_000, T + 4000, 0.1));
  expect(problems).toEqual([expect.stringMatching(/cannot be written.*full.*Free some space/)]);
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
  const { record, summary, problems } = openArchive(path);
  record([[T + 1, 1]]);
  expect(summary(T, T + 2)).toEqual([
    [T, null],
    [T + 1, 1],
  ]);
  expect(problems).toEqual([expect.stringMatching(message)]);
  expect(readFileSync(path).equals(bytes)).toBe(true);
});
