import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { BrickdeckClient } from "@brickdeck/protocol";
import { expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { runCommand } from "./command.ts";
import { BRISK, hostOf, otherProgram, scratchFolder, serve, startRig } from "./rig.ts";

const pads = (...numbers) => numbers.map((number) => `mT1.electrode.${number}`);
const log = (...values) => values.map((value) => `T2:[${value}] `).join("\r\n");
const TAP = [...new Array(8).fill(900), ...new Array(8).fill(500), ...new Array(8).fill(900)];

test("an element across devices is stored, recorded and heard by callback and iterator; a restart is no press", async () => {
  const { brickd, gateway } = await startRig();
  await gateway.ok("PUT", "/elements/keys", {
    kind: "matrix",
    x: pads(0, 1),
    y: ["dN2.pin.0", "mT2.electrode.5"],
  });
  const { client } = await gateway.watch();
  const presses = client.elementEvents({ element: "keys", events: ["press"] });
  for (const id of ["mT1.electrode.1", "mT2.electrode.5"]) brickd.play(id, 1);
  expect((await presses.next()).value).toMatchObject({
    element: "keys",
    event: "press",
    x: 1,
    y: 1,
    index: 3,
  });
  expect((await gateway.get("/history?signal=element.keys.index"))["element.keys.index"].at(-1)[1]).toBe(3);
  client.close();
  expect((await presses.next()).done).toBe(true);

  await gateway.close();
  brickd.freeze(true);
  const second = await serve({ brickd: [hostOf(brickd)], dataDir: gateway.dataDir });
  const events = [];
  (await second.watch()).client.onElement({}, (event) => events.push(event));
  expect(await second.signal("element.keys.pressed")).toBeNull();
  brickd.freeze(false);
  brickd.dropConnections();
  await expect.poll(() => second.signal("element.keys.pressed")).toBe(1);
  await second.untilLive();
  expect(events).toEqual([]);
});

test("taps sent back to back are each a press and a release, and pausing releases", async () => {
  const { brickd, gateway } = await startRig();
  const bell = { kind: "button", channels: pads(3), long_press_ms: 600_000 };
  await gateway.ok("PUT", "/elements/bell", bell);
  const events = [];
  (await gateway.watch()).client.onElement({ events: ["press", "release", "long_press"] }, ({ event }) =>
    events.push(event),
  );
  for (let step = 1; step <= 101; step++) brickd.play("mT1.electrode.3", step % 2);
  await expect.poll(() => events.length).toBe(101);
  await gateway.ok("PUT", "/elements/bell", { ...bell, paused: true });
  await expect.poll(() => events.join()).toBe(new Array(51).fill("press,release").join());
  await gateway.ok("DELETE", "/elements/bell");
  expect(await gateway.signal("element.bell.pressed")).toBeUndefined();
});

test("a bad element gets 400 and the reason", async () => {
  const { gateway } = await startRig();
  for (const [element, message] of [
    [{ kind: "slider", channels: pads(0, 1) }, /Use 3 to 14 channels/],
    [{ kind: "slider", channels: pads(0, 1, 0) }, /electrode.0.*repeated/],
    [{ kind: "slider", channels: pads(0, 1, 12) }, /electrode.12.*unknown/],
    [{ kind: "slider", channels: pads(0, 1, 2), range: 256 }, /range.*4 to 255/],
    [{ kind: "slider", channels: pads(0, 1, 2, 3, 4), range: 5 }, /more than the 5 channels/],
    [{ kind: "button", channels: ["dU1.pin.0"] }, /no on\/off input/],
    [{ kind: "matrix", x: pads(0), y: pads(1, 2) }, /"x".*2 to 7/],
    [{ kind: "dial" }, /"button", "slider" or "matrix"/],
  ]) {
    expect
      .soft(await gateway.http("PUT", "/elements/bad", element))
      .toMatchObject({ status: 400, body: { error: { message: expect.stringMatching(message) } } });
  }
});

test("a whole log in UTF-16 makes its source, is touched once, and then goes unknown", async () => {
  const { gateway } = await startRig({ timing: { ...BRISK, readingSilence: 200 } });
  const { valuesOf } = await gateway.watch();
  const answer = await gateway.ok(
    "POST",
    "/readings/bench",
    Buffer.from(`\ufeffentry 0x400805e4\r\n${log(...TAP)}`, "utf16le"),
  );
  expect(answer).toEqual({ readings: 24, skipped: 1 });
  await expect
    .poll(() => valuesOf("reading.bench.2.touched").filter((value, index) => index > 0 || value !== null))
    .toEqual([0, 1, 0, null]);

  await gateway.ok("PUT", "/readings/bench", { sensitivity: 0.9 });
  expect((await gateway.get("/readings/bench/2")).filter(({ touched }) => touched)).toEqual([]);
  expect(await gateway.http("POST", "/readings/other", "hello\nworld")).toMatchObject({
    status: 400,
    body: { error: { message: expect.stringMatching(/ESP-IDF.*ESPHome/) } },
  });
  expect((await gateway.get("/readings")).map(({ source }) => source)).toEqual(["bench"]);
});

test("a slider over raw channels uses their analogue values", async () => {
  const { gateway } = await startRig();
  const lines = (count, ...values) =>
    `${values.map((value, index) => `T${index + 1}: [${value}] `).join("")}\n`.repeat(count);
  await gateway.ok("PUT", "/readings/strip", { sensitivity: 0.25, smooth: 1 });
  await gateway.ok("POST", "/readings/strip", lines(6, 10_000, 10_000, 10_000, 10_000, 10_000));
  await gateway.ok("PUT", "/elements/fader", {
    kind: "slider",
    channels: [1, 2, 3, 4, 5].map((channel) => `reading.strip.${channel}.touched`),
  });
  await gateway.ok("POST", "/readings/strip", lines(4, 10_000, 12_500, 11_250, 10_000, 10_000));
  await expect.poll(() => gateway.signal("element.fader.position")).toBe(32);
});

test("a serial port is read, and read again after it has been away", async () => {
  const { gateway } = await startRig();
  const path = join(scratchFolder(), "tty");
  await gateway.ok("PUT", "/readings/board", { serial: { path } });
  const problem = async () => (await gateway.get("/readings"))[0].problem;
  for (const value of [811, 622]) {
    await expect.poll(problem).toContain(`${path} cannot be read`);
    const terminal = spawn("socat", ["-", `pty,raw,echo=0,link=${path}`]);
    onTestFinished(() => void terminal.kill());
    await expect.poll(problem).toBeNull();
    await expect
      .poll(() => {
        for (const piece of ["T2:[", `${value}`, "] \r", "\n"]) terminal.stdin.write(piece);
        return gateway.signal("reading.board.2.raw");
      })
      .toBe(value);
    terminal.kill();
  }
});

test("a serial port that is pulled while its board prints is missed every time", async () => {
  const { gateway } = await startRig();
  const path = join(scratchFolder(), "tty");
  await gateway.ok("PUT", "/readings/board", { serial: { path } });
  const problem = async () => (await gateway.get("/readings"))[0].problem;
  for (const value of [801, 802, 803, 804, 805]) {
    // With no pause between lines, the end comes between two reads and not while the reader waits.
    const terminal = spawn("socat", ["-u", "-", `pty,raw,echo=0,link=${path}`]);
    onTestFinished(() => void terminal.kill());
    terminal.stdin.on("error", () => {}).write(`T2:[${value}] \r\n`.repeat(1_000_000));
    await expect.poll(() => gateway.signal("reading.board.2.raw")).toBe(value);
    terminal.kill();
    await once(terminal, "exit");
    await expect.poll(problem).toMatch(/cannot be read/);
  }
});

test("a tried sensitivity is never kept, masks elements, shows in the hints, and goes when its page does", async () => {
  const { gateway } = await startRig();
  await gateway.ok("PUT", "/elements/bell", { kind: "button", channels: ["mT2.electrode.7"] });
  const [tuner, watcher] = [await gateway.watch(), await gateway.watch()];
  await tuner.client.trySensitivity("mT2", 194);
  await expect(watcher.client.trySensitivity("mT2", 9)).rejects.toThrow(/another page/);
  await expect
    .poll(() => gateway.get("/devices/mT2/hints"), { interval: 200 })
    .toContainEqual(expect.objectContaining({ kind: "chatter", electrodes: [7] }));
  expect(watcher.valuesOf("element.bell.pressed")).toEqual([]);
  tuner.client.close();
  await expect.poll(async () => (await gateway.device("mT2")).settings.sensitivity).toBe(181);
  expect((await gateway.get("/setup")).devices).toEqual({});
});

test.each([
  { after: "nothing else", passive: false, foreign: undefined, sensitivity: 150, disputed: [] },
  {
    after: "a foreign write",
    passive: false,
    foreign: 99,
    sensitivity: 99,
    disputed: ["sensitivity"],
  },
  {
    after: "a change to passive",
    passive: true,
    foreign: undefined,
    sensitivity: 194,
    disputed: ["sensitivity"],
  },
])(
  "a kill during tuning and $after leave sensitivity $sensitivity",
  async ({ passive, foreign, sensitivity, disputed }) => {
    const { brickd, gateway: first } = await startRig();
    await first.configure("mT2", { sensitivity: 150 });
    await first.close();
    const { dataDir } = first;
    const command = runCommand([
      "--listen",
      "0",
      "--data-dir",
      dataDir,
      "--brickd",
      `127.0.0.1:${brickd.port}`,
    ]);
    onTestFinished(async () => void (await command.stop()));
    const url = await command.printed(/is at (http\S+)\s/);
    const client = new BrickdeckClient({ url, openSocket: (address) => new WebSocket(address) });
    onTestFinished(() => client.close());
    await expect.poll(() => client.signals.get("mT2.electrode.0")).toBe(0);
    for (const tried of [201, 194]) await client.trySensitivity("mT2", tried);
    await command.stop("SIGKILL");
    const device = (await otherProgram(brickd)).device("BrickletMultiTouchV2", "mT2");
    if (foreign) await device.call("setElectrodeSensitivity", foreign);

    const second = await serve({ brickd: [hostOf(brickd)], dataDir, passive });
    await second.untilLive();
    expect((await second.device("mT2")).settings.sensitivity).toBe(sensitivity);
    expect((await second.get("/setup")).devices.mT2.disputed).toEqual(disputed);
    expect(JSON.parse(readFileSync(join(dataDir, "tuning.json"), "utf8"))).toEqual({
      version: 1,
      trials: {},
    });
  },
);
