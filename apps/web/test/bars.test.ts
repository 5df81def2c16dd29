import { expect, test } from "vitest";
import { barChartOf } from "../src/features/plot/bars.ts";
import { periodOf } from "../src/features/timeline/periods.ts";

const HOUR = 3_600_000;
const DAY = 24 * HOUR;

test("one ring shows beside a thousand, and a quiet day differs from an unknown one and from half of one", () => {
  const days = [
    [1000, DAY],
    [1, DAY],
    [0, DAY],
    [0, 0],
    [500, DAY / 2],
    [0, HOUR],
  ];
  const periods = days.map(([count, known_ms], day) => ({
    from: day * DAY,
    to: (day + 1) * DAY,
    count,
    on_ms: 0,
    known_ms,
  }));
  const { bars, runs, ticks } = barChartOf(
    { per: "day", figure: "count", periods, loadedAt: 5 * DAY + HOUR },
    { from: -DAY, to: 6 * DAY, width: 70 },
  );
  expect(bars.map(({ left, height, partial }) => [left, height, partial])).toEqual([
    [10, 54, false],
    [20, 2, false],
    [30, 0, false],
    [50, 27, true],
    [60, 0, false],
  ]);
  expect(runs.map(({ left, right }) => [left, right])).toEqual([
    [0, 10],
    [40, 50],
  ]);
  expect(ticks.map(({ label }) => label)).toEqual(["0", "1,000"]);
});

test.each([
  ["a long view", 14 * DAY, 200 * DAY, 0, "day"],
  ["a week of detail", 7 * DAY, 200 * DAY, 0, undefined],
  ["a week that begins before the detail", 7 * DAY, 103 * DAY, 0, "hour"],
  ["a minute before the detail", 60_000, 50 * DAY, 0, "hour"],
  ["an hour with some detail", HOUR, 100 * DAY + 60_000, 0, undefined],
  ["the first week of a history", 7 * DAY, 103 * DAY, 100 * DAY - 60_000, undefined],
  ["a week without hourly figures", 7 * DAY, 103 * DAY, null, undefined],
])("the bars of %s", (_, span, to, hourly_oldest, per) => {
  expect(periodOf(span, to, { oldest: 100 * DAY, hourly_oldest })).toBe(per);
});
