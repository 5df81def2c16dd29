import { readFileSync } from "node:fs";
import { join } from "node:path";
import { indices, motionDetectorV2 } from "@brickdeck/protocol";
import { expect, onTestFinished, test, vi } from "vitest";
import { Relays } from "../../../packages/simulator/src/parts/relays.ts";
import { only, RELAY_COUNTS, relayStack } from "../../../packages/simulator/test/relay-stack.ts";
import { asFirmwareReads } from "../src/mqtt/tolerance.ts";
import { startBroker } from "./broker.ts";
import { BRISK, otherProgram, outputWrites, startRig } from "./rig.ts";

const MINUTE = 60_000;
/** So slow that only callbacks and read-backs can show a change. */
const UNPOLLED = { ...BRISK, levelPoll: MINUTE, settingsSweep: 100 * MINUTE };
const settersOf = (brickd) => brickd.requests.filter((request) => request.function.startsWith("set_"));

test("each relay is switched and pulsed alone, and its neighbours' monoflops run on", async () => {
  const { brickd, gateway } = await startRig({ stack: relayStack, timing: UNPOLLED });
  expect(outputWrites(brickd)).toEqual([]);
  for (const [uid, count] of Object.entries(RELAY_COUNTS)) {
    const keys = indices(count).map((pin) => `pin.${pin}`);
    const levels = (signals) => keys.map((key) => signals[`${uid}.${key}`]);
    for (const key of keys) {
      await gateway.ok("PUT", "/signals", {
        values: Object.fromEntries(keys.map((each) => [`${uid}.${each}`, 1])),
        pulse_ms: MINUTE,
      });
      await gateway.set(`${uid}.${key}`, 0);
      const others = keys.map((each) => Number(each !== key));
      expect(levels(brickd.signals()), `${uid}.${key}`).toEqual(others);
      expect(levels(await gateway.get("/signals"))).toEqual(others);
      const { status } = await gateway.device(uid);
      expect(keys.map((each) => Number(`${each}.monoflop` in status))).toEqual(others);
    }
  }
});

test("the end of a pulse shows on the relay that had it", async () => {
  const { gateway } = await startRig({ stack: relayStack, timing: UNPOLLED });
  const { valuesOf, changes } = await gateway.watch();
  const ids = Object.entries(RELAY_COUNTS).map(([uid, count]) => `${uid}.pin.${count - 1}`);
  for (const id of ids) await gateway.set(id, 1, 50);
  await expect.poll(() => ids.map(valuesOf)).toEqual(ids.map(() => [1, 0]));
  expect(changes).toHaveLength(2 * ids.length);
});

test("a Quad Relay that has left itself out of its group refuses the whole command", async () => {
  const { brickd, gateway } = await startRig({ stack: relayStack });
  await gateway.configure("qR1", { group: [..."bnnn"] });
  const { body } = await gateway.http("PUT", "/signals", { values: { "dR1.pin.0": 1, "qR1.pin.0": 1 } });
  expect(body.error).toMatchObject({ code: "conflict" });
  expect(outputWrites(brickd)).toEqual([]);
  await gateway.call("qR1", "set_value", { value_mask: 0b100 });
  expect(await gateway.signal("qS1.pin.2")).toBe(1);
});

test("the countdown of a Quad Relay 2.0 that counts up is right from the start", async () => {
  const { gateway } = await startRig({ stack: only("qR2", "2.0.1"), timing: UNPOLLED });
  for (const pin of indices(4)) {
    const earliest = Date.now() + MINUTE - 1000;
    await gateway.set(`qR2.pin.${pin}`, 1, MINUTE);
    expect((await gateway.device("qR2")).status[`pin.${pin}.monoflop`].ends_at).toBeGreaterThan(earliest);
  }
});

test("a Solid State Relay 2.0 that has missed the end of its monoflop says so", async () => {
  const { gateway } = await startRig({ stack: only("sR2") });
  const wrapped = vi.spyOn(Relays.prototype, "monoflop");
  onTestFinished(() => wrapped.mockRestore());
  wrapped.mockReturnValue({ value: true, time: 600, time_remaining: 2 ** 32 - 5 });
  await expect
    .poll(async () => (await gateway.device("sR2")).notices)
    .toEqual([expect.stringMatching(/missed the end/)]);
  expect((await gateway.device("sR2")).status["pin.0.monoflop"]).toBeUndefined();
  wrapped.mockRestore();
  await gateway.set("sR2.pin.0", 0);
  await expect.poll(async () => (await gateway.device("sR2")).notices).toEqual([]);
});

test("detectors and AC inputs report by callback, and only the AC In is written to", async () => {
  const { brickd, gateway } = await startRig({ stack: relayStack, timing: UNPOLLED });
  await expect.poll(async () => (await gateway.device("aN2")).watch).toEqual({ mode: "every_change" });
  const { valuesOf } = await gateway.watch();
  const ids = ["aN2.pin.1", "mD1.motion", "mD2.motion"];
  for (const id of ids) for (const level of [1, 0]) brickd.play(id, level);
  await expect.poll(() => ids.map(valuesOf)).toEqual(ids.map(() => [1, 0]));
  expect(settersOf(brickd).map(({ uid, args }) => [uid, args])).toEqual(
    [0, 1].map((channel) => ["aN2", { channel, period: 1, value_has_to_change: true }]),
  );
});

test("the AC In's callbacks give way to another program's", async () => {
  const { brickd, gateway } = await startRig({ stack: only("aN2") });
  const watch = async () => (await gateway.device("aN2")).watch.mode;
  await expect.poll(watch).toBe("every_change");
  const { call } = (await otherProgram(brickd)).device("BrickletIndustrialDualACIn", "aN2");
  await call("setAllValueCallbackConfiguration", 20, true);
  for (const channel of [0, 1])
    await expect.poll(async () => (await call("getValueCallbackConfiguration", channel))[0]).toBe(0);
  brickd.play("aN2.pin.0", 1);
  await expect.poll(() => gateway.signal("aN2.pin.0")).toBe(1);
  expect(await watch()).toBe("polled");
  await call("setAllValueCallbackConfiguration", 0, false);
  await expect.poll(watch).toBe("every_change");
});

test("settings come back after a power cut, and relays stay off", async () => {
  const { brickd, gateway } = await startRig({ stack: relayStack });
  const stored = () => JSON.parse(readFileSync(join(gateway.dataDir, "setup.json"), "utf8"));
  const kept = {
    qR1: { group: [..."abnn"] },
    aR2: { "pin.1.led_config": "off" },
    aN2: { "pin.0.led_config": "heartbeat" },
    mD1: { "status.led_config": "on" },
    mD2: { motion_sensitivity: 0, indicator: { top_left: 1, top_right: 2, bottom: 3 } },
  };
  for (const [uid, settings] of Object.entries(kept)) await gateway.configure(uid, settings);
  await expect.poll(stored).toMatchObject({ version: 2, devices: { mD2: { settings: kept.mD2 } } });
  await gateway.set("aR2.pin.1", 1);
  brickd.clearRequests();
  for (const { uid } of relayStack.bricks) brickd.powerCycle(uid);
  const restored = () => settersOf(brickd).filter((request) => !request.function.includes("callback"));
  await expect.poll(() => restored().length).toBe(6);
  for (const [uid, settings] of Object.entries(kept))
    await expect.poll(() => gateway.device(uid)).toMatchObject({ settings, conflicts: [] });
  expect(outputWrites(brickd)).toEqual([]);
});

test.each([
  ["mD1", undefined, { "status.led_config": "heartbeat" }, /off.*on.*follow/],
  ["mD1", "2.0.0", { "status.led_config": "on" }, /needs firmware 2.0.1/],
  ["mD2", undefined, { "status.led_config": "on", motion_sensitivity: 101 }, /0 to 100/],
  ["dR1", undefined, { debounce: 5 }, /It has none/],
])("%s with firmware %s refuses %j unsent", async (uid, firmware, settings, message) => {
  const { brickd, gateway } = await startRig({ stack: only(uid, firmware) });
  const { body } = await gateway.http("PATCH", `/devices/${uid}/settings`, settings);
  expect(body.error.message).toMatch(message);
  expect(settersOf(brickd)).toEqual([]);
});

test("a script's sensitivity is not clamped for a firmware that refuses it", () => {
  const { type, functions } = motionDetectorV2;
  expect(asFirmwareReads(type, functions.set_sensitivity.request, { sensitivity: 101 })).toEqual({
    sensitivity: 101,
  });
});

test("MQTT and Home Assistant know relays and detectors", async () => {
  const [broker, { brickd, gateway }] = [await startBroker(), await startRig({ stack: relayStack })];
  const peer = await broker.join();
  await gateway.ok("PUT", "/mqtt", { url: broker.url, name: "pi", home_assistant: true });
  const config = (entity: string) =>
    peer.last(`homeassistant/${entity.replace("/", "/brickdeck_pi/")}/config`);
  await config("switch/dR1_pin_0").toContain('"name":"Relay 1"');
  await config("switch/sR1_pin_0").toContain('"name":"Relay"');
  await config("binary_sensor/aN2_pin_1").toContain('"device_class":"power"');
  await config("binary_sensor/mD1_motion").toContain('"device_class":"motion"');
  await peer.last("tinkerforge/callback/bindings/restart").toBe("null");
  await peer.send("tinkerforge/register/motion_detector_bricklet/mD1/motion_detected", "true");
  await peer.send(
    "tinkerforge/request/dual_relay_bricklet/dR1/set_selected_state",
    '{"relay": 2, "state": true}',
  );
  await peer.last("brickdeck/pi/signal/dR1.pin.1").toBe("1");
  brickd.play("mD1.motion", 1);
  await peer.last("tinkerforge/callback/motion_detector_bricklet/mD1/motion_detected").toBe("{}");
});
