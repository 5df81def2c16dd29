import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { BRISK, hostOf, otherProgram, outputWrites, serve, startRig } from "./rig.ts";

/** Waits until the device has been away and is back. */
async function through(gateway, uid, fault) {
  const { client } = await gateway.watch();
  const seen = [];
  client.on("device", ({ device }) => device.uid === uid && seen.push(device.online));
  await fault();
  await expect.poll(() => seen.includes(false) && seen.at(-1)).toBe(true);
  await gateway.untilLive();
}

test("after a power cycle, settings are back and levels that were switched on later are not", async () => {
  const { brickd, gateway } = await startRig();
  const made = {
    mT1: { sensitivity: 60, "electrode.7.enabled": false, "proximity.enabled": false },
    mT2: { sensitivity: 70, "touch.led_config": "off", "status.led_config": "heartbeat" },
    dB1: { "led.r.led_mode": "off" },
    iA1: { debounce: 5, "pin.2.mode": "input_floating" },
    iA2: { "pin.3.edge": { type: "both", debounce: 3 } },
    dU1: { group: ["b", "a", "n", "n"] },
    dN1: { group: ["d", "n", "c", "n"], "pin.1.edge": { type: "falling", debounce: 9 } },
  };
  for (const [uid, settings] of Object.entries(made)) await gateway.configure(uid, settings);
  await gateway.call("iB1", "set_port_configuration", {
    port: "b",
    selection_mask: 0b11,
    direction: "out",
    value: false,
  });
  await gateway.configure("iA2", {
    "pin.0.mode": "output_high",
    "pin.1.mode": "output_low",
    "pin.1.pwm": { frequency: 9, duty_cycle: 9 },
  });
  for (const id of ["iB1.pin.8", "dU1.pin.0", "dU2.pin.0", "dB1.led.l"]) await gateway.set(id, 1);

  await through(gateway, "dU2", () => ["mB1", "mB2", "mB3", "mB4"].map((brick) => brickd.powerCycle(brick)));
  for (const [uid, settings] of Object.entries(made))
    expect(await gateway.device(uid)).toMatchObject({ settings, conflicts: [] });
  expect((await gateway.device("iB1")).settings).toMatchObject({
    "pin.8.mode": "output",
    "pin.9.mode": "output",
  });
  expect(brickd.signals()).toMatchObject({
    "iB1.pin.8": 0,
    "dU1.pin.0": 0,
    "dU2.pin.0": 0,
    "dB1.led.l": 0,
    "iA2.pin.0": 1,
    "iA2.pin.1": 0,
  });
});

test("a power cut that took the gateway too is made good, but a running output is never configured again", async () => {
  const { brickd, gateway } = await startRig();
  for (const uid of ["iA1", "iB2"]) await gateway.configure(uid, { "pin.0.mode": "output_low" });
  await gateway.set("iB2.pin.0", 1);
  await gateway.close();
  brickd.powerCycle("mB1");
  brickd.clearRequests();
  await (await serve({ brickd: [hostOf(brickd)], dataDir: gateway.dataDir })).untilLive();
  expect(outputWrites(brickd)).toMatchObject([{ uid: "iA1", function: "set_configuration" }]);
});

test("a 2.0 model that another program resets gets its settings back, though it runs at its defaults before it says so", async () => {
  const { brickd, gateway } = await startRig({
    timing: { ...BRISK, restartNotice: 30_000, levelPoll: 600_000 },
  });
  await gateway.configure("mT2", { sensitivity: 70 });
  await through(gateway, "mT2", async () =>
    (await otherProgram(brickd)).device("BrickletMultiTouchV2", "mT2").call("reset"),
  );
  await expect
    .poll(() => gateway.device("mT2"))
    .toMatchObject({ settings: { sensitivity: 70 }, conflicts: [] });
});

describe.each([
  ["mT1", "BrickletMultiTouch", 90],
  ["mT2", "BrickletMultiTouchV2", 181],
])("when another program sets %s (%s) to %i", (uid, vendorClass, theirs) => {
  test.each([
    ["kept", 60],
    ["device", theirs],
  ])("neither value is restored until the user chooses the %s one", async (use, chosen) => {
    const { brickd, gateway } = await startRig();
    const touch = (await otherProgram(brickd)).device(vendorClass, uid);
    const conflicts = async () => (await gateway.device(uid)).conflicts;
    await gateway.configure(uid, { sensitivity: 60 });
    await touch.call("setElectrodeSensitivity", theirs);
    await expect.poll(conflicts).toEqual([{ key: "sensitivity", kept: 60, device: theirs }]);
    await through(gateway, uid, () => brickd.powerCycle(uid));
    expect(await touch.call("getElectrodeSensitivity")).toEqual([181]);

    await touch.call("setElectrodeSensitivity", theirs);
    await expect.poll(conflicts).toMatchObject([{ device: theirs }]);
    await gateway.ok("POST", `/devices/${uid}/resolve`, { use });
    expect(await conflicts()).toEqual([]);
    await through(gateway, uid, () => brickd.powerCycle(uid));
    expect(await touch.call("getElectrodeSensitivity")).toEqual([chosen]);
  });
});

test("electrodes that another program set while the gateway was away are left whole", async () => {
  const { brickd, gateway } = await startRig();
  await gateway.configure("mT1", { "electrode.5.enabled": false });
  await gateway.close();
  const touch = (await otherProgram(brickd)).device("BrickletMultiTouch", "mT1");
  await touch.call("setElectrodeConfig", 0x0fff);
  const second = await serve({ brickd: [hostOf(brickd)], dataDir: gateway.dataDir });
  await second.untilLive();
  expect(await touch.call("getElectrodeConfig")).toEqual([0x0fff]);
  expect((await second.device("mT1")).conflicts.map(({ key }) => key)).toEqual([
    "electrode.5.enabled",
    "proximity.enabled",
  ]);
});

test("with keeping off, nothing is stored or restored", async () => {
  const { brickd, gateway } = await startRig();
  await gateway.configure("iA1", { debounce: 1 });
  await gateway.ok("PATCH", "/devices/iA1/options", { keep: false });
  await gateway.configure("iA1", { debounce: 2 });
  await through(gateway, "iA1", () => brickd.powerCycle("iA1"));
  expect((await gateway.device("iA1")).settings.debounce).toBe(100);
});

test("replacing a device moves its names and settings, to a sister model too", async () => {
  const { brickd, gateway } = await startRig();
  await gateway.configure("mT1", { sensitivity: 44 });
  await gateway.ok("PUT", "/names/mT1", { name: " Door " });
  await gateway.ok("PUT", "/names/mT1.electrode.3", { name: "Bell" });
  brickd.unplug("mB1");
  await expect.poll(async () => (await gateway.device("mT1")).online).toBe(false);
  expect((await gateway.http("POST", "/devices/mT1/replace", { with: "iA2" })).status).toBe(409);
  await gateway.ok("POST", "/devices/mT1/replace", { with: "mT2" });
  expect(await gateway.device("mT2")).toMatchObject({ name: "Door", settings: { sensitivity: 44 } });
  expect((await gateway.get("/setup")).names).toEqual({ mT2: "Door", "mT2.electrode.3": "Bell" });
  expect((await gateway.http("GET", "/devices/mT1")).status).toBe(404);
});

describe("the setup file", () => {
  test("is written only when something changes", async () => {
    const { gateway } = await startRig();
    const savedAt = () => statSync(join(gateway.dataDir, "setup.json"), { bigint: true }).mtimeNs;
    await gateway.configure("mT1", { sensitivity: 44 });
    const written = savedAt();
    await gateway.configure("mT1", { sensitivity: 44 });
    await gateway.set("dU1.pin.0", 1);
    await gateway.ok("PUT", "/setup", await gateway.get("/setup"));
    await gateway.close();
    expect(savedAt()).toBe(written);
  });

  test("when damaged, is reported and kept, while the last good copy serves", async () => {
    const { brickd, gateway } = await startRig();
    await gateway.ok("PUT", "/names/mT1", { name: "Door" });
    await gateway.close();
    const { dataDir } = gateway;
    writeFileSync(join(dataDir, "setup.json"), '{"version": 1, "na');
    const second = await serve({ brickd: [hostOf(brickd)], dataDir });
    await second.untilLive();
    expect(await second.get("/health")).toMatchObject({
      status: "degraded",
      problems: [expect.stringMatching(/setup.json.*last good copy/)],
    });
    await second.ok("PUT", "/names/dB1", { name: "Hall" });
    expect((await second.get("/setup")).names).toEqual({ mT1: "Door", dB1: "Hall" });
    const aside = readdirSync(dataDir).find((name) => name.includes("unreadable"));
    expect(readFileSync(join(dataDir, aside), "utf8")).toBe('{"version": 1, "na');
  });

  test("from a newer release, is never replaced by defaults or by the simulator", async () => {
    const first = await serve();
    await first.close();
    const path = join(first.dataDir, "setup.json");
    writeFileSync(path, '{"version": 99}');
    const gateway = await serve({ dataDir: first.dataDir });
    expect(await gateway.get("/health")).toMatchObject({
      simulated: false,
      problems: [expect.stringMatching(/newer Brickdeck/)],
    });
    expect((await gateway.http("POST", "/hosts", { address: "127.0.0.1:1", verify: false })).status).toBe(
      409,
    );
    await gateway.close();
    expect(readFileSync(path, "utf8")).toBe('{"version": 99}');
  });

  test("of the simulated stack never reaches real devices with the same UIDs", async () => {
    const { brickd } = await startRig({ passive: true });
    const gateway = await serve();
    await gateway.untilLive();
    await gateway.configure("iA1", { "pin.0.mode": "output_high" });
    await gateway.ok("POST", "/hosts", { address: `127.0.0.1:${brickd.port}` });
    await gateway.untilLive();
    expect((await gateway.get("/setup")).devices).toEqual({});
    expect(outputWrites(brickd)).toEqual([]);
  });

  test("keeps a second gateway out of its folder", async () => {
    const { dataDir } = await serve();
    await expect(serve({ dataDir })).rejects.toThrow(/Another Brickdeck is using/);
  });
});
