import { join } from "node:path";
import { expect, test } from "vitest";
import { WallClock } from "../src/base/wall-clock.ts";
import { HistoryWorker } from "../src/history/store/worker.ts";
import { hostOf, scratchFolder, serve, startBrickd } from "./rig.ts";

const HOUR = 3_600_000;
const at = Date.parse;

test.each([
  ["Europe/Berlin", "2026-03-29T12:00Z", "2026-03-28T23:00Z", 23],
  ["Europe/Berlin", "2026-10-25T12:00Z", "2026-10-24T22:00Z", 25],
  ["America/Santiago", "2026-09-06T12:00Z", "2026-09-06T04:00Z", 23],
  ["America/Havana", "2026-11-01T12:00Z", "2026-11-01T04:00Z", 25],
  ["Asia/Kathmandu", "2026-01-01T18:15Z", "2026-01-01T18:15Z", 24],
  ["UTC", "2026-01-01T23:59Z", "2026-01-01T00:00Z", 24],
])("in %s, the day of %s begins at %s and has %i hours", (zone, time, start, hours) => {
  const [from, to] = new WallClock(zone).starts("day", at(time));
  expect([from, to]).toEqual([at(start), at(start) + hours * HOUR]);
});

test("figures per day and exports follow the wall clock across a change of summer time", async () => {
  const dataDir = scratchFolder();
  const [start, ring, end] = ["2025-03-29T23:00Z", "2025-03-30T22:30Z", "2025-03-31T10:00Z"].map(at);
  const worker = new HistoryWorker(() => {});
  worker.open(join(dataDir, "history.sqlite"), { days: 30, megabytes: 1000, memory_only: false }, start);
  const changes = [
    ["old.pin.0", 1, start],
    ["old.temperature", 20.5, start],
    ["old.pin.0", 0, ring],
    ["old.pin.0", 1, ring + 250.5],
  ];
  worker.record(changes, [], end);
  worker.close(end);
  const gateway = await serve({ dataDir, brickd: [hostOf(await startBrickd())] });
  const range = `signal=old.pin.0&signal=old.temperature&from=${start + 1}&to=${end}&time_zone=Europe/Berlin`;
  const periods = `/history/periods?${range}&per=day&active_low=old.pin.0`;
  const lines = async (path) => (await (await fetch(`${gateway.url}/api/v1${path}`)).text()).split("\r\n");

  const first = { from: start, to: start + 23 * HOUR, known_ms: 23 * HOUR };
  const second = { from: first.to, to: first.to + 24 * HOUR, known_ms: 12 * HOUR };
  expect(await gateway.get(periods)).toEqual({
    "old.pin.0": [
      { ...first, count: 0, on_ms: 0 },
      { ...second, count: 1, on_ms: 250.5 },
    ],
    "old.temperature": [first, second].map((day) => ({ ...day, min: 20.5, mean: 20.5, max: 20.5 })),
  });
  const [head, , rung] = await lines(`${periods}&format=csv&locale=de`);
  expect(head).toBe("local_time;from;to;signal;name;count;on_ms;min;mean;max;known_ms");
  expect(rung).toMatch(/^2025-03-31 00:00:00;2025-03-30T22:00:00.000Z;.*;1;250,5;;;;43200000$/);
  const changed = await lines(`/history?${range}&format=csv`);
  expect([0, 1, 3].map((row) => changed[row].split(",").slice(4))).toEqual([
    ["value", "local_time"],
    ["1", "2025-03-30 00:00:00"],
    ["0", "2025-03-31 00:30:00"],
  ]);

  for (const [path, status, message] of [
    ["/history?signal=old.pin.0&format=csv&time_zone=Berlin", 400, /"time_zone".*like Europe\/Berlin/],
    ["/history/periods?signal=old.pin.0&per=week", 400, /"hour", "day"/],
    ["/history/periods?signal=old.pin.0&per=hour&from=0", 413, /at most 300000/],
    ["/history/stats?signal=old.pin.0&raw=yes", 400, /"raw".*true or false/],
  ])
    expect
      .soft(await gateway.http("GET", path))
      .toMatchObject({ status, body: { error: { message: expect.stringMatching(message) } } });
});

test("a kind takes the bounce out of counts, and raw=true leaves it in", async () => {
  const dataDir = scratchFolder();
  const start = Date.now() - 3 * HOUR;
  const worker = new HistoryWorker(() => {});
  worker.open(join(dataDir, "history.sqlite"), { days: 30, megabytes: 1000, memory_only: false }, start);
  const ring = [0, 1000, 1001, 1002, 1100].map((after, index) => ["dN2.pin.0", index % 2, start + after]);
  worker.record(ring, [], start + HOUR);
  worker.close(start + HOUR);
  const gateway = await serve({ dataDir, brickd: [hostOf(await startBrickd())] });
  await gateway.untilLive();
  const count = async (more = "") =>
    (await gateway.get(`/history/stats?signal=dN2.pin.0${more}`))["dN2.pin.0"].count;
  expect(await count()).toBe(2);
  await gateway.ok("PATCH", "/devices/dN2/options", { kinds: { "pin.0": "button" } });
  expect([await count(), await count("&raw=true"), await count("&raw=false")]).toEqual([1, 2, 1]);
});
