import { copyFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { csv } from "../src/history/export/csv.ts";
import { exportFile } from "../src/history/export/stream.ts";
import { vcd } from "../src/history/export/vcd.ts";
import { finish } from "../src/history/store/rows.ts";
import { HistoryWorker } from "../src/history/store/worker.ts";
import { scratchFolder } from "./rig.ts";

const T = 1_800_000_000_000;
const [MINUTE, DAY] = [60_000, 86_400_000];
const [ID, PIN] = ["tmp.temperature", "io.pin.0"];
const scratchPath = () => join(scratchFolder(), "history.sqlite");

function open(path = ":memory:", now = T, days = 30) {
  const worker = new HistoryWorker(() => {});
  worker.open(path, { days, megabytes: 1000, memory_only: false, hourly_years: 0 }, now);
  onTestFinished(() => worker.close(now));
  const range = (from, to, signals = [ID]) => ({ signals, from, to });
  return {
    worker,
    record(time, value, id = ID) {
      worker.record([[id, value, time]], [], time);
      finish(worker.upkeep());
    },
    summary: (from, to, points = 10_000, id = ID) =>
      worker.query("summary", [range(from, to, [id]), points])[id],
    stats: (from, to) => worker.query("stats", [range(from, to)])[ID],
    async file(from, to, signals, format) {
      const reader = { query: async (name, ...args) => worker.query(name, args) };
      let text = "";
      for await (const part of exportFile(reader, range(from, to, signals), format)) text += part;
      return text;
    },
  };
}

test("exports and statistics agree with what was recorded, saved or not", async () => {
  const step = fc.tuple(
    fc.constantFrom(1000, 20_000, 240_000, 700_000),
    fc.constantFrom(null, -3.5, 0, 21.25),
  );
  const property = fc.asyncProperty(
    fc.array(step, { minLength: 1, size: "medium" }),
    fc.nat(99),
    async (steps, share) => {
      const { record, stats, file } = open();
      const seconds = [];
      for (const [index, [length, value]] of steps.entries()) {
        record(T + seconds.length * 1000, value);
        record(T + seconds.length * 1000, index % 2, PIN);
        seconds.push(...Array(length / 1000).fill(value));
      }
      const first = Math.floor((seconds.length * share) / 100);
      const [from, to, seen] = [T + first * 1000, T + seconds.length * 1000, seconds.slice(first)];
      const known = seen.filter((value) => value !== null).sort((a, b) => a - b);
      expect(stats(from, to)).toEqual({
        min: known[0] ?? null,
        mean: known.length ? expect.closeTo(known.reduce((a, b) => a + b) / known.length, 8) : null,
        max: known.at(-1) ?? null,
        known_ms: known.length * 1000,
      });
      const lines = [];
      await file(from, to, [PIN, ID], { head: "", tail: () => "", line: (...line) => lines.push(line) });
      const times = lines.map(([, time]) => time);
      expect(times).toEqual(times.toSorted((a, b) => a - b));
      expect(lines.filter(([column]) => column === 1)).toEqual(
        seen.flatMap((value, second) =>
          value === seen[second - 1] ? [] : [[1, from + second * 1000, value]],
        ),
      );
    },
  );
  await fc.assert(property, { seed: 14, numRuns: 20 });
});

test("a kill leaves a gap of under 5 minutes, and on/off changes save no measurement early", () => {
  const [path, copy] = [scratchPath(), scratchPath()];
  const { record } = open(path);
  for (let step = 0; step <= 245; step++) {
    record(T + step * 2000, 20 + (step % 2));
    record(T + step * 2000 + 1, step % 2, PIN);
  }
  for (const suffix of ["", "-wal"]) copyFileSync(path + suffix, copy + suffix);
  const { summary } = open(copy, T + 10 * MINUTE);
  expect(summary(T, T + 11 * MINUTE).slice(-2)).toEqual([
    [T + 4 * MINUTE, 20],
    [T + 4 * MINUTE, null],
  ]);
  expect(summary(T, T + 11 * MINUTE, 10_000, PIN).at(-2)[0]).toBeGreaterThan(T + 487_000);
});

test("a clean stop loses nothing", () => {
  const path = scratchPath();
  const before = open(path);
  before.record(T + 1000, -0.25);
  before.worker.close(T + 5000);
  expect(open(path, T + 9000).summary(T + 1000, T + 9500)).toEqual([
    [T + 1000, -0.25],
    [T + 5000, null],
  ]);
});

test("a summary of 30 days keeps a spike of one sample either way, and a gap", () => {
  const { worker, summary } = open();
  const changes = Array.from({ length: 5000 }, (_, index) => [
    ID,
    20 + (index % 7),
    T + 9 * DAY + index * 2000,
  ]);
  const odd = { 1234: 90, 1240: -40, 3001: null };
  for (const [index, value] of Object.entries(odd)) changes[index][1] = value;
  worker.record([...changes, [ID, null, T + 9.2 * DAY]], [], T + 30 * DAY);
  const samples = summary(T, T + 30 * DAY, 500).map(([time, value]) => [ID, value, time]);
  for (const index of Object.keys(odd)) expect(samples).toContainEqual(changes[index]);
  expect(samples.length).toBeLessThan(20);
});

test("retention drops old measurements and keeps the value in force", () => {
  const { record, summary } = open(":memory:", T, 1);
  record(T, 5);
  record(T + 0.5 * DAY, 6);
  record(T + 2 * DAY, 7);
  expect(summary(T, T + 2 * DAY)).toEqual([
    [T, null],
    [T + DAY, 6],
    [T + 2 * DAY, 7],
  ]);
});

test("a jump of the clock is a gap, and rewinding moves saved and unsaved measurements back", () => {
  const { worker, record, summary } = open();
  record(T, 1);
  worker.clockJumped(T + MINUTE, T + DAY);
  record(T + DAY + MINUTE, 2);
  record(T + DAY + 6 * MINUTE, 3);
  expect(worker.rewind(T + DAY + 7 * MINUTE, T + 9 * MINUTE)).toBe(true);
  expect(summary(T, T + 10 * MINUTE)).toEqual([
    [T, 1],
    [T + MINUTE, null],
    [T + 2 * MINUTE, 1],
    [T + 3 * MINUTE, 2],
    [T + 8 * MINUTE, 3],
  ]);
});

test("CSV and VCD carry the values", async () => {
  const { record, file } = open();
  record(T, -1.25);
  const columns = [{ id: ID, name: "Cellar" }];
  expect(await file(T, T + 1, [ID], csv(columns, "de"))).toContain(`${ID};"Cellar";-1,25\r\n`);
  expect(await file(T, T + 1, [ID], vcd(columns, T, T + 1))).toMatch(/real 64 s0 Cellar.*\nr-1.25 s0\n/s);
});
