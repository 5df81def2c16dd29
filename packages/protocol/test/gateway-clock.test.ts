import { expect, test } from "vitest";
import { startFarClient } from "./far-client.ts";

const HOUR = 3_600_000;

async function synced(eachWayMs = 10) {
  const rig = await startFarClient(eachWayMs);
  await rig.pass(3000);
  return rig;
}

test("a tap straight after a sleep is stamped as fresh", async () => {
  const { client, gateway, sleep, pass } = await synced();
  sleep(HOUR);
  void client.set("dU1.pin.0", 0);
  await pass(20);
  expect(gateway.requests).toMatchObject([{ age: 10 }]);
});

test.each([
  ["before", 2005],
  ["after", 2015],
])("a ping that spans a sleep, %s the gateway has read it, changes nothing", async (_, ms) => {
  const { sleep, pass, error } = await startFarClient(10);
  await pass(ms);
  sleep(HOUR);
  await pass(100);
  expect(error()).toBe(0);
});

test("a phone's clock that steps never makes a stamp old, nor hides a later sleep", async () => {
  const { stepPhone, sleep, pass, error } = await synced();
  stepPhone(-HOUR);
  expect(error()).toBe(0);
  sleep(60_000);
  expect(error()).toBe(0);
  stepPhone(HOUR);
  expect(error()).toBeGreaterThanOrEqual(0);
  await pass(2100);
  expect(error()).toBe(0);
});

test.each([-HOUR, -1000, -180, 0, 1000, HOUR])(
  "190 ms from a phone that is %i ms ahead, stamps are right from the start",
  async (aheadMs) => {
    const { pass, error } = await startFarClient(190, aheadMs);
    for (let step = 0; step < 100; step++, await pass(100)) expect(Math.abs(error())).toBeLessThanOrEqual(40);
  },
);

test("a wrong clock that fits the slow opening is put right within one round trip", async () => {
  const { pass, error } = await startFarClient(190, 500);
  await pass(380);
  expect(Math.abs(error())).toBeLessThanOrEqual(40);
});

test.each(["upMs", "downMs"])("a stall of one way (%s) hides no delay, and adds none", async (way) => {
  const { gateway, link, pass, error } = await synced();
  link[way] = 2500;
  gateway.snapshot();
  for (let step = 0; step < 100; step++, await pass(100)) expect(error()).toBe(0);
});

test.each([
  ["snapshot", (time) => ({ time, devices: [], signals: {} })],
  ["changes", (time) => ({ changes: [["dU1.pin.0", 1, time]] })],
  ["element", (time) => ({ element: "bell", event: "press", time })],
  ["activity", (time) => ({ entry: { time } })],
])("a %s message shows at once that the gateway's clock has stepped ahead", async (type, at) => {
  const { gateway, pass, error } = await synced(150);
  gateway.offset += 1500;
  gateway.say({ type, ...at(gateway.now()) });
  await pass(150);
  expect(error()).toBe(0);
});

test("a snapshot shows at once that the gateway's clock has been put back", async () => {
  const { gateway, pass, error } = await synced();
  gateway.offset -= HOUR;
  gateway.snapshot();
  await pass(10);
  expect(error()).toBe(0);
});
