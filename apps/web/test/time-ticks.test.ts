import { afterEach, expect, test, vi } from "vitest";

const HOUR = 3_600_000;
const DAY = 24 * HOUR;

afterEach(() => vi.unstubAllEnvs());

/** A formatter keeps the zone in which it was made. */
async function ticksIn(zone: string) {
  vi.stubEnv("TZ", zone);
  vi.resetModules();
  return (await import("../src/features/plot/time-ticks.ts")).clockTicks;
}

test.each([
  ["Europe/Berlin", "2026-04-01T12:00", 7 * DAY, "26 Mar,27 Mar,28 Mar,29 Mar,30 Mar,31 Mar,1 Apr"],
  ["Europe/Berlin", "2026-10-28T12:00", 6 * DAY, "23 Oct,24 Oct,25 Oct,26 Oct,27 Oct,28 Oct"],
  ["Europe/Berlin", "2026-03-29T05:30", 6 * HOUR, "23:00,29 Mar,01:00,03:00,04:00,05:00"],
  ["Europe/Berlin", "2026-10-25T03:30", 6 * HOUR, "23:00,25 Oct,01:00,02:00,02:00,03:00"],
  ["Europe/Berlin", "2026-03-29T19:00", 36 * HOUR, "06:00,12:00,18:00,29 Mar,06:00,12:00,18:00"],
  ["Australia/Lord_Howe", "2026-10-04T05:10", 5 * HOUR, "4 Oct,01:00,03:00,04:00,05:00"],
  ["America/Santiago", "2026-09-06T13:00", 25 * HOUR, "12:00,18:00,6 Sep,06:00,12:00"],
  ["Asia/Kathmandu", "2026-05-05T12:45", 50 * 60_000, "12:00,12:10,12:20,12:30,12:40"],
  ["Asia/Kolkata", "2026-05-05T12:00", 30 * DAY, "6 Apr,13 Apr,20 Apr,27 Apr,4 May"],
  ["Europe/Berlin", "2026-04-10T12:00", 183 * DAY, "Nov 2025,Dec 2025,Jan 2026,Feb 2026,Mar 2026,Apr 2026"],
  ["Europe/Berlin", "2026-04-10T12:00", 1826 * DAY, "2022,2023,2024,2025,2026"],
])("in %s, the view up to %s of %i ms reads %s", async (zone, end, span, labels) => {
  const clockTicks = await ticksIn(zone);
  const to = new Date(end).getTime();
  const ticks = clockTicks(to - span, to, 7);
  expect(ticks.map(({ label }) => label.replace("Sept", "Sep")).join()).toBe(labels);
  if (span > 4 * DAY) for (const { value } of ticks) expect(new Date(value).getHours()).toBe(0);
});

test("every span has labels on a phone, and not too many", async () => {
  const clockTicks = await ticksIn("Europe/Berlin");
  const to = Date.parse("2026-11-11T11:11Z");
  for (let span = 5; span < 50 * 365 * DAY; span *= 1.2) {
    const { length } = clockTicks(to - span, to, 4);
    expect(length, `${span} ms`).toBeGreaterThanOrEqual(1);
    expect(length, `${span} ms`).toBeLessThanOrEqual(5);
  }
});
