import { afterEach, expect, test, vi } from "vitest";

const YEAR = 365 * 86_400_000;

afterEach(() => void vi.restoreAllMocks());

/** A fresh clock on a machine whose time passes only when told to. */
async function machine() {
  const state = { elapsed: 0, wrongBy: 0, slept: 0 };
  vi.resetModules();
  vi.doMock("node:os", () => ({ uptime: () => (state.elapsed + state.slept) / 1000 }));
  vi.spyOn(performance, "now").mockImplementation(() => state.elapsed);
  vi.spyOn(Date, "now").mockImplementation(
    () => performance.timeOrigin + state.elapsed + state.wrongBy + state.slept,
  );
  const time = await import("../src/base/time.ts");
  let last = time.now();
  /** Returns how far the clock is ahead of the machine's. */
  function run(ms, wrongBy) {
    state.wrongBy = wrongBy;
    for (const end = state.elapsed + ms; state.elapsed < end; ) {
      state.elapsed += 200;
      expect(time.now()).toBeGreaterThan(last);
      last = time.now();
    }
    return Math.round(last - Date.now());
  }
  return { ...time, run, state };
}

test("a clock that is a year ahead for a second leaves no trace", async () => {
  const { run } = await machine();
  run(1000, YEAR);
  expect(run(200, 0)).toBeCloseTo(0);
});

test.each([-4000, 800])("an error of %i ms is worked off", async (error) => {
  const { run, lastingLeadMs } = await machine();
  expect(Math.abs(run(81_000, error))).toBeLessThanOrEqual(20);
  expect(lastingLeadMs()).toBe(0);
});

test("a jump that lasts is followed, and its end is told as a lead", async () => {
  const { run, lastingLeadMs } = await machine();
  expect(run(3400, YEAR)).toBeCloseTo(0);
  run(1000, 0);
  expect(lastingLeadMs()).toBeCloseTo(YEAR, 0);
});

test.each([
  ["slows down", -30_000, 2000],
  ["is about to step forward", 60_000, 2000],
  ["has stepped forward", 60_000, 4000],
])("a command's stamp has its true age when the clock %s", async (_, wrongBy, ms) => {
  const { run, now, processClock } = await machine();
  const [stamp, before] = [now(), processClock.now()];
  run(ms, wrongBy);
  expect([processClock.msSince(stamp), processClock.now() - before]).toEqual([expect.closeTo(ms, 0), ms]);
  expect(processClock.msSince(now() - 5000)).toBeGreaterThan(4999);
});

test("the time for which the machine was suspended counts", async () => {
  const { now, processClock, state } = await machine();
  const [stamp, before] = [now(), processClock.now()];
  state.slept = 60_000;
  expect(processClock.msSince(stamp)).toBeCloseTo(60_000, 0);
  expect(processClock.now() - before).toBeCloseTo(60_000, 0);
});
