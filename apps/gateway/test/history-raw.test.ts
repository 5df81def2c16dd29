import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { finish } from "../src/history/store/rows.ts";
import { Sql } from "../src/history/store/sqlite.ts";
import { HistoryWorker } from "../src/history/store/worker.ts";
import { scratchFolder } from "./rig.ts";

const T = 1_800_000_000_000;
const MINUTE = 60_000;
const [RAW, DOOR] = ["reading.pads.0.raw", "io.pin.0"];
const scratchPath = () => join(scratchFolder(), "history.sqlite");

function open(path, now = T, megabytes = 1000) {
  const worker = new HistoryWorker((problem) => expect(problem).toBeUndefined());
  worker.open(path, { days: 30, megabytes, memory_only: false }, now);
  onTestFinished(() => worker.close(now));
  return {
    worker,
    record(changes, now) {
      worker.record(changes, [], now);
      finish(worker.upkeep());
    },
    summary: (from, to, id = RAW) => worker.query("summary", [{ signals: [id], from, to }, 10_000])[id],
  };
}

const noise = (count, from, step, id = RAW) =>
  Array.from({ length: count }, (_, index) => [id, 1000 + Math.sin(index + from), from + index * step]);

/** As earlier releases stored them: a row for each change. */
function withRows(rows, end) {
  const path = scratchPath();
  const { worker } = open(path);
  worker.record(
    [[DOOR, 0, T], [DOOR, 1, T + 1], ...rows.map(([, value, time]) => ["old", value, time])],
    [],
    end,
  );
  worker.close(end);
  const sql = new Sql(path);
  sql.run("UPDATE signals SET name = ? WHERE name = 'old'", RAW);
  sql.close();
  return path;
}

test("a dropped log takes hardly any room, and its extremes are kept", () => {
  const { worker, record, summary } = open(scratchPath());
  const log = noise(100_000, T, 0.05);
  log[54_321][1] = 5000;
  record(log, T + 5 * MINUTE);
  expect(worker.usage().bytes).toBeLessThan(100_000);
  expect(summary(T, T + 5 * MINUTE).map(([, value]) => value)).toContain(5000);
});

test("raw readings of an earlier release are read together with new ones", () => {
  const { worker, record, summary } = open(
    withRows(
      [
        [RAW, 7, T + 10],
        [RAW, 8, T + 20],
      ],
      T + 30,
    ),
    T + 100,
  );
  record([[RAW, 9, T + 110]], T + 200);
  const samples = [
    [T + 15, 7],
    [T + 20, 8],
    [T + 30, null],
    [T + 110, 9],
  ];
  expect(summary(T + 15, T + 200)).toEqual(samples);
  expect([...worker.query("page", [{ signals: [RAW], from: T + 15, to: T + 200 }]).changes]).toEqual(
    samples.flatMap(([time, value]) => [0, time, value ?? Number.NaN]),
  );
});

test("raw readings, old and new, give way to the size limit before anything else", () => {
  const start = T + 20 * MINUTE;
  const { worker, record, summary } = open(withRows(noise(50_000, T + 10, 20), start), start, 1);
  const end = start + 3000 * MINUTE;
  record(noise(120_000, start, 1500), end);
  expect(worker.usage()).toMatchObject({ oldest: T, cut_short: false });
  expect(worker.usage().bytes).toBeLessThan(1e6);
  expect(summary(T, start - 1, DOOR)).toEqual([
    [T, 0],
    [T + 1, 1],
  ]);
  expect(summary(T, start + MINUTE)).toEqual([[T, null]]);
  expect(summary(end - 60 * MINUTE, end).length).toBeGreaterThan(2000);
});
