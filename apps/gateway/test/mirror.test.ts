import { describe, expect, test } from "vitest";
import { BRISK, hostOf, IMPATIENT, otherProgram, outputWrites, serve, startBrickd, startRig } from "./rig.ts";

/** Nothing but callbacks and read-backs can bring news. */
const NO_POLLS = { ...BRISK, inputPoll: 600_000, levelPoll: 600_000, settingsSweep: 6_000_000 };

test("the mirror equals the stack, and says how each device is watched", async () => {
  const { brickd, gateway } = await startRig();
  expect(await gateway.get("/signals")).toEqual(brickd.signals());
  const watches = Object.fromEntries((await gateway.get("/devices")).map(({ uid, watch }) => [uid, watch]));
  expect(watches).toMatchObject({
    mT1: { mode: "every_change" },
    dB1: { mode: "every_change" },
    iA1: { mode: "debounced", ms: 100 },
    iB1: { mode: "debounced", ms: 100 },
    iB2: { mode: "every_change" },
    dU1: { mode: "polled", ms: BRISK.levelPoll },
  });
});

test.each([
  ["mT1.electrode.11", 1],
  ["mT1.proximity", 1],
  ["dB1.button.r", 1],
  ["iA1.pin.3", 0],
  ["iB1.pin.2", 0],
  ["iB1.pin.15", 0],
  ["iB2.pin.9", 0],
])("a short tap on %s arrives by callback, as two edges", async (id, active) => {
  const { brickd, gateway } = await startRig({ timing: NO_POLLS });
  const { valuesOf } = await gateway.watch();
  brickd.play(id, active);
  brickd.play(id, null);
  await expect.poll(() => valuesOf(id)).toEqual([active, 1 - active]);
});

test("500 touches back to back arrive as 1,000 changes in order, and stay for a reloaded page", async () => {
  const { brickd, gateway } = await startRig();
  const { changes } = await gateway.watch();
  const from = Date.now() - 1;
  const played = Array.from({ length: 1000 }, (_, step) => [
    `mT1.electrode.${(step >> 1) % 12}`,
    1 - (step % 2),
  ]);
  for (const [id, value] of played) brickd.play(id, value);
  await expect.poll(() => changes.length).toBe(1000);
  expect(changes.map(([id, value]) => [id, value])).toEqual(played);
  const times = changes.map(([, , time]) => time);
  expect(times).toEqual(times.toSorted((a, b) => a - b));

  const history = await gateway.get(`/history?signal=mT1.electrode.3&from=${from}`);
  const live = changes.filter(([id]) => id === "mT1.electrode.3").map(([, value, time]) => [time, value]);
  expect(history["mT1.electrode.3"].slice(-live.length)).toEqual(live);
  expect(history["mT1.electrode.3"][0][0]).toBe(from);
});

describe.each([
  ["iA1", 0, 1],
  ["iB1", 8, 9],
  ["iB2", 14, 15],
  ["dU1", 2, 3],
])("outputs of %s", (uid, pin, neighbour) => {
  async function withOutputs(timing = NO_POLLS) {
    const rig = await startRig({ timing });
    if (uid !== "dU1")
      await rig.gateway.configure(uid, {
        [`pin.${pin}.mode`]: "output_low",
        [`pin.${neighbour}.mode`]: "output_low",
      });
    return rig;
  }

  test("switching one pin leaves a monoflop on its neighbour running", async () => {
    const { brickd, gateway } = await withOutputs();
    await gateway.set(`${uid}.pin.${neighbour}`, 1, 600_000);
    await gateway.set(`${uid}.pin.${pin}`, 1);
    expect(await gateway.get("/signals")).toEqual({
      ...brickd.signals(),
      [`${uid}.pin.${pin}`]: 1,
      [`${uid}.pin.${neighbour}`]: 1,
    });
    const [name, args] =
      uid === "iB1"
        ? ["get_port_monoflop", { port: "b", pin: 1 }]
        : ["get_monoflop", uid === "iB2" ? { channel: neighbour } : { pin: neighbour }];
    expect((await gateway.call(uid, name, args)).time_remaining).toBeGreaterThan(500_000);
    expect((await gateway.device(uid)).status[`pin.${neighbour}.monoflop`]).toMatchObject({ time: 600_000 });
  });

  test("a pulse shows as two edges and leaves no countdown", async () => {
    const { gateway } = await withOutputs();
    const { valuesOf } = await gateway.watch();
    await gateway.set(`${uid}.pin.${pin}`, 1, 300);
    await expect.poll(() => valuesOf(`${uid}.pin.${pin}`)).toEqual([1, 0]);
    await expect.poll(async () => (await gateway.device(uid)).status[`pin.${pin}.monoflop`]).toBeUndefined();
  });
});

test("another program's pulse shows even if no poll saw it", async () => {
  const { brickd, gateway } = await startRig({ timing: NO_POLLS });
  const { valuesOf } = await gateway.watch();
  const relays = (await otherProgram(brickd)).device("BrickletIndustrialDigitalOut4", "dU1");
  await relays.call("setMonoflop", 0b10, 0b10, 5);
  await expect.poll(() => valuesOf("dU1.pin.1")).toEqual([1, 0]);
});

test("a sensitivity is followed by a recalibration", async () => {
  const { brickd, gateway } = await startRig();
  expect(await gateway.configure("mT1", { sensitivity: 77 })).toMatchObject({ sensitivity: 77 });
  const writes = brickd.requests.filter(
    ({ uid, function: name }) => uid === "mT1" && !name.startsWith("get_"),
  );
  expect(writes.map((request) => request.function)).toEqual(["set_electrode_sensitivity", "recalibrate"]);
});

test("electrodes switched at the same moment do not undo each other, and a silenced one is pointed out", async () => {
  const { gateway } = await startRig();
  await Promise.all(
    [2, 5, 9].map((index) => gateway.configure("mT1", { [`electrode.${index}.enabled`]: false })),
  );
  expect(await gateway.call("mT1", "get_electrode_config")).toEqual({
    enabled_electrodes: 0x1fff - 4 - 32 - 512,
  });
  expect((await gateway.device("mT1")).notices).toEqual([
    expect.stringMatching(/^Electrode 11 is enabled but/),
  ]);
});

test("an LED follows its mode, and auto-toggle takes it over as it is", async () => {
  const { brickd, gateway } = await startRig({ timing: NO_POLLS });
  await gateway.set("dB1.led.l", 1);
  await gateway.configure("dB1", { "led.l.led_mode": "auto_toggle" });
  expect(await gateway.get("/signals")).toMatchObject({ "dB1.led.l": 1, "dB1.led.r": 0 });
  brickd.play("dB1.button.l", 1);
  await expect.poll(() => gateway.get("/signals")).toMatchObject({ "dB1.led.l": 0, "dB1.button.l": 1 });
});

test("an edge counter follows its pin, and is reset only on request", async () => {
  const { brickd, gateway } = await startRig({ timing: NO_POLLS });
  await gateway.configure("iA1", { "pin.1.edge": { type: "both", debounce: 0 } });
  const count = async () => (await gateway.device("iA1")).status["pin.1.edge_count"];
  brickd.play("iA1.pin.1", 0);
  await expect.poll(count).toBe(1);
  await gateway.ok("DELETE", "/signals/iA1.pin.1/counter");
  expect(await count()).toBe(0);
});

describe("callbacks", () => {
  test("our own interrupt mask follows the inputs", async () => {
    const { gateway } = await startRig();
    await gateway.configure("iA1", { "pin.0.mode": "output_low" });
    expect(await gateway.call("iA1", "get_interrupt")).toEqual({ interrupt_mask: 0b1110 });
    await gateway.configure("iA1", { "pin.0.mode": "input_floating" });
    expect(await gateway.call("iA1", "get_interrupt")).toEqual({ interrupt_mask: 0b1111 });
  });

  test("another program's are left as they are, and what they miss is polled", async () => {
    const brickd = await startBrickd();
    const program = await otherProgram(brickd);
    const [io4, io16] = [program.device("BrickletIO4", "iA1"), program.device("BrickletIO16V2", "iB2")];
    await io4.call("setInterrupt", 0b0001);
    await io16.call("setInputValueCallbackConfiguration", 3, 5000, false);
    const gateway = await serve({ brickd: [hostOf(brickd)] });
    await gateway.untilLive();
    await gateway.configure("iA1", { "pin.1.mode": "output_low" });

    expect(await io4.call("getInterrupt")).toEqual([0b0001]);
    expect(await io16.call("getInputValueCallbackConfiguration", 3)).toEqual([5000, false]);
    expect(await io16.call("getInputValueCallbackConfiguration", 4)).toEqual([0, false]);
    expect((await gateway.device("iA1")).watch).toEqual({ mode: "polled", ms: 50 });
    brickd.play("iA1.pin.2", 0);
    await expect.poll(() => gateway.signal("iA1.pin.2")).toBe(0);
  });

  test("one that the user switches off stays off", async () => {
    const { gateway } = await startRig();
    await gateway.configure("iA1", { "pin.2.interrupt": false });
    await gateway.configure("iA1", { "pin.0.mode": "output_low" });
    expect(await gateway.call("iA1", "get_interrupt")).toEqual({ interrupt_mask: 0b1011 });
  });
});

describe("groups", () => {
  test("signals stay the Bricklets' own terminals, whichever UID is written", async () => {
    const { brickd, gateway } = await startRig({ timing: NO_POLLS });
    await gateway.configure("dU1", { group: ["b", "a", "n", "n"] });
    await gateway.set("dU1.pin.0", 1);
    await gateway.call("dU1", "set_selected_values", { selection_mask: 0b100, value_mask: 0b100 });
    expect(brickd.signals()).toMatchObject({
      "dU1.pin.0": 1,
      "dV1.pin.0": 0,
      "dU1.pin.2": 0,
      "dV1.pin.2": 1,
    });
    expect(await gateway.get("/signals")).toEqual(brickd.signals());
  });

  test("a group that another program has just changed never sends a write to the wrong terminal", async () => {
    const { brickd, gateway } = await startRig({ timing: NO_POLLS });
    await (await otherProgram(brickd))
      .device("BrickletIndustrialDigitalOut4", "dU1")
      .call("setGroup", ["b", "a", "n", "n"]);
    await gateway.set("dU1.pin.1", 1);
    expect(brickd.signals()).toMatchObject({ "dU1.pin.1": 1, "dV1.pin.1": 0 });
  });

  test("terminals that no group reaches are unknown, until a neighbour's group does", async () => {
    const { brickd, gateway } = await startRig();
    await gateway.configure("dU1", { group: ["b", "n", "n", "n"] });
    expect(await gateway.signal("dU1.pin.0")).toBeNull();
    expect((await gateway.http("PUT", "/signals/dU1.pin.0", { value: 1 })).body.error).toMatchObject({
      code: "conflict",
    });
    await gateway.configure("dV1", { group: ["b", "n", "n", "a"] });
    await gateway.set("dU1.pin.0", 1);
    expect(await gateway.get("/signals")).toEqual({ ...brickd.signals(), "dU1.pin.0": 1 });
  });

  test("switching a terminal off also stops a monoflop that was started through the group", async () => {
    const { gateway } = await startRig();
    await gateway.configure("dU1", { group: ["a", "b", "n", "n"] });
    await gateway.call("dU1", "set_monoflop", { selection_mask: 0x10, value_mask: 0x10, time: 600_000 });
    expect((await gateway.device("dV1")).status["pin.0.monoflop"]).toBeDefined();
    await gateway.set("dV1.pin.0", 0);
    expect(await gateway.call("dU1", "get_monoflop", { pin: 4 })).toMatchObject({
      value: 0,
      time_remaining: 0,
    });
  });
});

describe("hot-plug", () => {
  test.each(["mB1", "iA1"])("unplugging %s makes it unknown, and it comes back armed", async (uid) => {
    const { brickd, gateway } = await startRig({ timing: IMPATIENT });
    brickd.unplug(uid);
    await expect
      .poll(() => gateway.device("iA1"))
      .toMatchObject({ online: false, notices: [expect.any(String)] });
    expect(await gateway.signal("iA1.pin.0")).toBeNull();
    brickd.plug(uid);
    await gateway.untilLive();
    expect(await gateway.call("iA1", "get_interrupt")).toEqual({ interrupt_mask: 15 });
    expect(outputWrites(brickd)).toEqual([]);
  });

  test("other device types are listed, and never spoken to", async () => {
    const bricklets = [
      { uid: "XYZ", position: "c", type: 2103 },
      { uid: "dB1", position: "a", type: "dual_button_bricklet" },
    ];
    const { brickd, gateway } = await startRig({ stack: { bricks: [{ uid: "mB1", bricklets }] } });
    expect(await gateway.device("XYZ")).toMatchObject({
      type: null,
      supported: false,
      device_identifier: 2103,
      position: "c",
      online: true,
    });
    expect((await gateway.http("POST", "/devices/XYZ/call/get_identity")).status).toBe(404);
    expect(brickd.requests.filter(({ uid }) => uid === "XYZ")).toEqual([]);
  });
});
