import { cpSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { DEFAULT_TIMING } from "../src/base/timing.ts";
import { CallbackRing } from "../src/drivers/callback-ring.ts";
import { BRISK, hostOf, otherProgram, scratchFolder, serve, startBrickd } from "./rig.ts";

const [OURS, OFF, THEIRS] = [
  [1, true],
  [0, false],
  [500, false],
];
const POLLED = { mode: "polled", ms: 50 };
const SHARED = { watch: POLLED, notices: [expect.stringMatching(/^Another program uses input callbacks/)] };
const CALLBACK_WRITE = /^set_.*(interrupt|callback_configuration)$/;

const channels = (name, count) => async (device) =>
  Promise.all(Array.from({ length: count }, (_, channel) => device.call(name, channel)));
const MODELS = {
  io4: ["BrickletIO4", (device) => device.call("getInterrupt")],
  industrial_digital_in_4: ["BrickletIndustrialDigitalIn4", (device) => device.call("getInterrupt")],
  io16: [
    "BrickletIO16",
    async (device) => [
      ...(await device.call("getPortInterrupt", "a")),
      ...(await device.call("getPortInterrupt", "b")),
    ],
  ],
  io4_v2: ["BrickletIO4V2", channels("getInputValueCallbackConfiguration", 4)],
  io16_v2: ["BrickletIO16V2", channels("getInputValueCallbackConfiguration", 16)],
  industrial_digital_in_4_v2: [
    "BrickletIndustrialDigitalIn4V2",
    channels("getValueCallbackConfiguration", 4),
  ],
  multi_touch_v2: ["BrickletMultiTouchV2", (device) => device.call("getTouchStateCallbackConfiguration")],
  dual_button_v2: ["BrickletDualButtonV2", (device) => device.call("getStateChangedCallbackConfiguration")],
};
const all = (count, value) => new Array(count).fill(value);

/** One Bricklet, `dev`, with the owner's program on it and no gateway yet. */
async function bench(model) {
  const bricklets = [{ uid: "dev", position: "a", type: `${model}_bricklet` }];
  const brickd = await startBrickd({ stack: { bricks: [{ uid: "mB9", bricklets }] } });
  const [className, read] = MODELS[model];
  const program = (await otherProgram(brickd)).device(className, "dev");
  const dataDir = scratchFolder();
  return {
    brickd,
    program,
    dataDir,
    file: join(dataDir, "callbacks.json"),
    callbacks: () => read(program),
    writes: () => brickd.requests.filter((request) => CALLBACK_WRITE.test(request.function)),
    async start(options = {}) {
      const gateway = await serve({ brickd: [hostOf(brickd)], dataDir, ...options });
      await gateway.untilLive();
      return gateway;
    },
    /** Time enough for the gateway to have seen everything, and to have acted on it. */
    async twoSweeps() {
      const seen = () =>
        brickd.requests.filter((request) => /^get_(debounce_period|chip_temperature)$/.test(request.function))
          .length;
      const before = seen();
      await expect.poll(seen).toBeGreaterThan(before + 2);
    },
  };
}

const setChannel = "setInputValueCallbackConfiguration";
// The model, the program's call, how it undoes it, and the callbacks while it is in use and without it.
const USES = [
  ["io4", ["setInterrupt", 2], ["setInterrupt", 0], [2], [15]],
  ["industrial_digital_in_4", ["setInterrupt", 0x101], ["setInterrupt", 0], [0x101], [15]],
  ["io16", ["setPortInterrupt", "b", 4], ["setPortInterrupt", "b", 0], [0, 4], [255, 255]],
  [
    "io16_v2",
    [setChannel, 4, ...THEIRS],
    [setChannel, 4, ...OFF],
    all(16, OFF).with(4, THEIRS),
    all(16, OURS),
  ],
  [
    "io4_v2",
    ["setAllInputValueCallbackConfiguration", ...THEIRS],
    ["setAllInputValueCallbackConfiguration", ...OFF],
    all(4, OFF),
    all(4, OURS),
  ],
  [
    "industrial_digital_in_4_v2",
    ["setAllValueCallbackConfiguration", ...THEIRS],
    ["setAllValueCallbackConfiguration", ...OFF],
    all(4, OFF),
    all(4, OURS),
  ],
  [
    "multi_touch_v2",
    ["setTouchStateCallbackConfiguration", ...THEIRS],
    ["setTouchStateCallbackConfiguration", ...OFF],
    THEIRS,
    OURS,
  ],
];

describe("beside another program", () => {
  test.each(USES)(
    "a %s is not armed while it uses a callback, whoever came first",
    async (model, use, stop, shared, alone) => {
      const { program, start, callbacks, writes } = await bench(model);
      await program.call(...use);
      const gateway = await start();
      expect(await gateway.device("dev")).toMatchObject(SHARED);
      expect(writes()).toHaveLength(1);

      await program.call(...stop);
      await expect.poll(callbacks).toEqual(alone);
      await expect.poll(async () => (await gateway.device("dev")).notices).toEqual([]);

      await program.call(...use);
      await expect.poll(callbacks).toEqual(shared);
      await expect.poll(() => gateway.device("dev")).toMatchObject(SHARED);
    },
  );

  test("a capture counts as a callback", async () => {
    const { start, callbacks } = await bench("io4_v2");
    const gateway = await start();
    await gateway.call("dev", "set_capture_input_callback_configuration", {
      enable: true,
      time_between_capture: 5000,
    });
    expect(await callbacks()).toEqual(all(4, OFF));
  });

  test("a mask that it has added its bit to is left whole", async () => {
    const { program, start, callbacks } = await bench("io16");
    const gateway = await start();
    await gateway.configure("dev", { "pin.0.mode": "output_low" });
    await program.call("setPortInterrupt", "a", (await callbacks())[0] | 1);
    await expect.poll(callbacks).toEqual([255, 0]);
    await gateway.configure("dev", { "pin.1.mode": "output_low" });
    expect(await callbacks()).toEqual([255, 0]);
  });

  test("a script's callback is the script's, even if it equals ours, and also after a restart", async () => {
    const { start, callbacks } = await bench("io4_v2");
    const first = await start();
    await first.call("dev", "set_input_value_callback_configuration", {
      channel: 2,
      period: 1,
      value_has_to_change: true,
    });
    expect(await callbacks()).toEqual([OFF, OFF, OURS, OFF]);
    await first.close();
    expect(await (await start()).device("dev")).toMatchObject(SHARED);
    expect(await callbacks()).toEqual([OFF, OFF, OURS, OFF]);
  });

  test("a period that the user sets is not taken for a program's, nor taken back", async () => {
    const { program, start, callbacks } = await bench("io4_v2");
    const gateway = await start();
    await gateway.configure("dev", { "pin.1.callback": { period: 20, value_has_to_change: true } });
    expect(await callbacks()).toEqual([OURS, [20, true], OURS, OURS]);
    await program.call(setChannel, 3, ...THEIRS);
    await expect.poll(callbacks).toEqual([OFF, [20, true], OFF, THEIRS]);
  });

  test("one of ours that lay dormant on an output is taken back when it wakes", async () => {
    const { program, start, callbacks } = await bench("io16_v2");
    const gateway = await start();
    await gateway.configure("dev", { "pin.0.mode": "output_low" });
    await program.call(setChannel, 4, ...THEIRS);
    await expect.poll(callbacks).toEqual(all(16, OFF).with(4, THEIRS).with(0, OURS));
    await gateway.configure("dev", { "pin.0.mode": "input_pull_up" });
    expect(await callbacks()).toEqual(all(16, OFF).with(4, THEIRS));
  });

  test.each([
    ["io4", ["setInterrupt", 2], [15], [2]],
    ["io4_v2", [setChannel, 1, ...THEIRS], [OURS, THEIRS, OURS, OURS], [OFF, THEIRS, OFF, OFF]],
  ])("the switch arms a %s anyway, and takes back only what it added", async (model, use, both, theirs) => {
    const { program, start, callbacks } = await bench(model);
    await program.call(...use);
    const first = await start();
    await first.ok("PATCH", "/devices/dev/options", { arm_anyway: true });
    await expect.poll(callbacks).toEqual(both);
    expect((await first.device("dev")).notices).toEqual([]);
    await first.close();
    await (await start()).ok("PATCH", "/devices/dev/options", { arm_anyway: false });
    await expect.poll(callbacks).toEqual(theirs);
  });

  test("a passive gateway or device takes nothing back, until it no longer is", async () => {
    const { brickd, program, start, callbacks, writes, twoSweeps } = await bench("io4_v2");
    await (await start()).close();
    await program.call(setChannel, 1, ...THEIRS);
    brickd.clearRequests();
    const passive = await start({ passive: true });
    await passive.ok("PATCH", "/devices/dev/options", { passive: true });
    await passive.close();
    const gateway = await start();
    await twoSweeps();
    expect(writes()).toEqual([]);
    await gateway.ok("PATCH", "/devices/dev/options", { passive: false });
    await expect.poll(callbacks).toEqual([OFF, THEIRS, OFF, OFF]);
  });
});

describe("which are our own", () => {
  test("is remembered across a restart, which writes neither device nor disk", async () => {
    const { brickd, program, start, callbacks, writes, file } = await bench("io16");
    await (await start()).close();
    const { ino } = statSync(file);
    brickd.clearRequests();
    await (await start()).close();
    expect([writes(), statSync(file).ino]).toEqual([[], ino]);
    await program.call("setPortInterrupt", "a", 1);
    await start();
    expect(await callbacks()).toEqual([1, 0]);
  });

  test("is written on stopping by a gateway that keeps its history in memory", async () => {
    const { program, start, callbacks } = await bench("io16");
    await (await start({ memoryOnly: true })).close();
    await program.call("setPortInterrupt", "a", 1);
    await start({ memoryOnly: true });
    expect(await callbacks()).toEqual([1, 0]);
  });

  test("is forgotten after a power cut, when an equal value is somebody else's", async () => {
    const { brickd, program, start, callbacks } = await bench("io16");
    await (await start()).close();
    brickd.powerCycle("mB9");
    await expect.poll(callbacks).toEqual([0, 0]);
    await program.call("setPortInterrupt", "a", 255);
    expect(await (await start()).device("dev")).toMatchObject(SHARED);
    expect(await callbacks()).toEqual([255, 0]);
  });

  test("is on disk before the device has them, so that a kill half-way loses none", async () => {
    const { brickd, program, start, callbacks, file } = await bench("io4_v2");
    const atKill = scratchFolder();
    const forward = brickd.forward.bind(brickd);
    let copied = false;
    vi.spyOn(brickd, "forward").mockImplementation((...request) => {
      forward(...request);
      if (copied || !CALLBACK_WRITE.test(brickd.requests.at(-1)?.function)) return;
      copied = true;
      cpSync(file, join(atKill, "callbacks.json"));
    });
    await (await start()).close();
    for (const channel of [2, 3]) await program.call(setChannel, channel, ...OFF);
    await start({ dataDir: atKill });
    expect(await callbacks()).toEqual(all(4, OURS));
    await program.call(setChannel, 3, ...THEIRS);
    await expect.poll(callbacks).toEqual([OFF, OFF, OFF, THEIRS]);
  });

  test("cannot be written on a full disk, so nothing is armed until it can", async () => {
    const { start, callbacks, file } = await bench("dual_button_v2");
    mkdirSync(`${file}.new`);
    const gateway = await start();
    expect(await gateway.device("dev")).toMatchObject({
      watch: POLLED,
      notices: [expect.stringMatching(/free space/)],
    });
    expect(await callbacks()).toEqual([false]);
    rmSync(`${file}.new`, { recursive: true });
    await expect.poll(callbacks).toEqual([true]);
    expect((await gateway.get("/health")).problems).toEqual([]);
  });

  test("is unknown for those of a release that kept no record: they are used, and never taken", async () => {
    const { program, start, callbacks, twoSweeps } = await bench("io4_v2");
    for (const channel of [0, 1, 2, 3]) await program.call(setChannel, channel, ...OURS);
    const gateway = await start();
    expect(await gateway.device("dev")).toMatchObject({ watch: { mode: "every_change" }, notices: [] });
    await program.call(setChannel, 3, ...OFF);
    await twoSweeps();
    expect((await gateway.device("dev")).notices).toEqual([expect.stringMatching(/earlier Brickdeck/)]);
    expect(await callbacks()).toEqual([OURS, OURS, OURS, OFF]);
  });
});

test("a setup has version 2 only while it uses what version 1 lacks", async () => {
  const { start, dataDir } = await bench("io4");
  const path = join(dataDir, "setup.json");
  writeFileSync(path, '{"version": 1, "names": {"dev": "Door"}}');
  const gateway = await start();
  const both = async () => [await gateway.get("/setup"), JSON.parse(readFileSync(path, "utf8"))];
  await gateway.ok("PATCH", "/devices/dev/options", { arm_anyway: true });
  const [exported, stored] = await both();
  expect([exported, stored]).toMatchObject(all(2, { version: 2, devices: { dev: { arm_anyway: true } } }));

  await gateway.ok("PATCH", "/devices/dev/options", { arm_anyway: false });
  expect(await both()).toMatchObject(all(2, { version: 1, names: { dev: "Door" } }));
  expect(JSON.stringify(await both())).not.toContain("arm_anyway");
  expect((await gateway.ok("POST", "/setup/preview", exported)).changes).toEqual([
    "dev: use callbacks anyway: on",
  ]);
  expect((await gateway.ok("PUT", "/setup", { version: 2 })).version).toBe(1);
});

describe("inputs that overflow the ring", () => {
  const TOO_FAST = expect.stringMatching(/inputs are too fast/);

  test.each([
    ["io16_v2", [4, 5, 6], "output_low", 37],
    ["io16_v2", [0, 5, 6], "input_pull_up", 37],
    ["io4_v2", [0, 2, 3], "input_floating", 11],
    ["industrial_digital_in_4_v2", [0, 2, 3], undefined, 11],
  ])(
    "on a %s, pins %j, move no pin at rest, and slow our callbacks for as long as they last",
    async (model, fast, mode, slow) => {
      const { brickd, start, callbacks } = await bench(model);
      const gateway = await start();
      if (mode) await gateway.configure("dev", { "pin.1.mode": mode });
      const { changes } = await gateway.watch();
      brickd.setFaults("dev", { square_wave_hz: 400 });
      for (const pin of fast) brickd.play(`dev.pin.${pin}`, 1);
      await expect.poll(async () => (await callbacks())[3]).toEqual([slow, true]);
      await expect
        .poll(() => gateway.device("dev"))
        .toMatchObject({ watch: { mode: "debounced", ms: slow }, notices: [TOO_FAST] });

      brickd.setFaults("dev", { square_wave_hz: 0 });
      await expect
        .poll(() => gateway.device("dev"))
        .toMatchObject({ watch: { mode: "every_change" }, notices: [] });
      expect(await gateway.get("/signals")).toEqual(brickd.signals());
      expect(new Set(changes.map(([id]) => id))).toEqual(new Set(fast.map((pin) => `dev.pin.${pin}`)));
    },
  );

  test("through another program's callbacks are polled, and those are not touched", async () => {
    const { brickd, program, start, writes } = await bench("io16_v2");
    for (const channel of [4, 5, 6]) await program.call(setChannel, channel, ...OURS);
    const gateway = await start();
    const { valuesOf } = await gateway.watch();
    brickd.setFaults("dev", { square_wave_hz: 400 });
    for (const pin of [4, 5, 6]) brickd.play(`dev.pin.${pin}`, 1);
    const notices = async () => (await gateway.device("dev")).notices;
    await expect.poll(notices).toContainEqual(TOO_FAST);
    brickd.play("dev.pin.1", 0);
    await expect.poll(() => valuesOf("dev.pin.1")).toEqual([0]);
    brickd.setFaults("dev", { square_wave_hz: 0 });
    await expect.poll(notices).not.toContainEqual(TOO_FAST);
    expect([valuesOf("dev.pin.0"), valuesOf("dev.pin.1"), writes().length]).toEqual([[], [0], 3]);
  });

  function ringOf(levels, timing = BRISK) {
    const ring = new CallbackRing(timing, { isInput: () => true, levels: async () => levels, changed() {} });
    onTestFinished(() => ring.reset());
    const read = (...records) => Promise.all(records.map((record) => ring.read(Uint8Array.from(record))));
    return { ring, read };
  }
  const toggling = (channel, count) => Array.from({ length: count }, (_, edge) => [channel, 1, edge % 2]);

  test("are found out even where every shifted record looks valid", async () => {
    const { ring, read } = ringOf([true, true]);
    await read(...toggling(0, 100));
    // What the records of channel 0 become behind a lost byte.
    const shifted = Array.from({ length: 8 }, (_, edge) => [1, 1 - (edge % 2), 0]);
    expect(await read(shifted[0])).toEqual([undefined]);
    expect(await read(...shifted.slice(1))).toEqual(all(7, undefined));
    expect(ring.suspect).toBe(true);
  });

  test("are not assumed of a full stream that is sound, and a tap within it counts", async () => {
    const { ring, read } = ringOf([true, true]);
    expect(await read(...toggling(5, 1000))).not.toContain(undefined);
    expect(await read(...toggling(1, 2))).toEqual([{ signals: { "pin.1": 0 } }, { signals: { "pin.1": 1 } }]);
    expect(ring.slowed).toBe(false);
  });

  test("are tried at full speed after a minute if they stay busy, and then half as often", async () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const { ring, read } = ringOf([], DEFAULT_TIMING);
    for (const expected of [60, 120]) {
      await read([1, 0, 7]);
      let seconds = 0;
      for (; ring.slowed && seconds < 1000; seconds++) {
        await read(...toggling(4, 2), ...toggling(5, 2));
        vi.advanceTimersByTime(1000);
      }
      expect(seconds).toBe(expected);
    }
  });
});
