import { execFileSync } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { findNode24 } from "../../../scripts/programs.js";
import { Sql } from "../src/history/store/sqlite.ts";
import { runCommand } from "./command.ts";
import { startFlood } from "./flood.ts";
import { hostOf, otherProgram, scratchFolder, serve, startBrickd, startRig } from "./rig.ts";

const NAME = '=1+1, "Tür" $end';
const valuesOf = (samples) => samples.map(([, value]) => value);

test.each(
  [
    [`Node ${process.version}`, process.execPath],
    ["Node 24", findNode24()],
  ].filter(([, node]) => node),
)(
  "on %s, 100,000 edges come back complete and in order, also after a kill, which leaves a gap",
  async (_, node) => {
    const flood = await startFlood((await startBrickd()).port);
    onTestFinished(flood.close);
    const dataDir = scratchFolder();
    async function start() {
      const command = runCommand(
        ["--listen", "0", "--data-dir", dataDir, "--brickd", `127.0.0.1:${flood.port}`],
        {},
        node,
      );
      onTestFinished(async () => void (await command.stop()));
      const url = await command.printed(/is at (http\S+)\s/);
      const get = async (path) => (await fetch(`${url}/api/v1${path}`)).json();
      await expect.poll(() => get("/signals")).toMatchObject({ "mT1.electrode.3": 0 });
      return {
        command,
        edges: async () => (await get("/history?signal=mT1.electrode.3&from=0"))["mT1.electrode.3"],
      };
    }
    const first = await start();
    flood.toggle(new Array(100_000).fill(3));
    await expect.poll(async () => (await first.edges()).length, { interval: 300 }).toBe(100_002);
    const onDisk = new Sql(join(dataDir, "history.sqlite"));
    await expect
      .poll(
        () =>
          onDisk.number(
            "SELECT count(*) FROM changes JOIN signals ON id = signal WHERE name = 'mT1.electrode.3'",
          ),
        { interval: 200 },
      )
      .toBe(100_001);
    onDisk.close();
    await first.command.stop("SIGKILL");
    const killedAt = Date.now();

    const samples = await (await start()).edges();
    expect(valuesOf(samples).join()).toBe(
      [null, ...Array.from({ length: 100_001 }, (_, index) => index % 2), null, 0].join(),
    );
    expect(samples.every(([time], index) => time >= (samples[index - 1]?.[0] ?? 0))).toBe(true);
    expect(samples.at(-2)[0]).toBeLessThanOrEqual(killedAt + 1);
  },
);

test("a clean stop loses nothing, and time that the gateway or a device was away is a gap", async () => {
  const { brickd, gateway } = await startRig();
  await gateway.set("dU1.pin.0", 1);
  await gateway.close();
  const second = await serve({ brickd: [hostOf(brickd)], dataDir: gateway.dataDir });
  await second.untilLive();
  brickd.unplug("mB2");
  await expect.poll(() => second.signal("dU1.pin.0")).toBeNull();
  await second.ok("DELETE", "/devices/dU1");
  expect(valuesOf((await second.get("/history?signal=dU1.pin.0&from=0"))["dU1.pin.0"])).toEqual([
    null,
    0,
    1,
    null,
    1,
    null,
  ]);
});

test("memory-only history answers, and leaves no file", async () => {
  const { gateway } = await startRig({ memoryOnly: true });
  await gateway.set("dU1.pin.0", 1);
  expect(await gateway.get("/history/stats?signal=dU1.pin.0")).toMatchObject({ "dU1.pin.0": { count: 1 } });
  expect(readdirSync(gateway.dataDir)).toEqual([]);
});

describe("exports", () => {
  async function exported(query: string) {
    const { gateway } = await startRig();
    await gateway.ok("PUT", "/names/dU1.pin.0", { name: NAME });
    await gateway.set("dU1.pin.1", 1);
    const [, , [from]] = (await gateway.get("/history?signal=dU1.pin.1&from=0"))["dU1.pin.1"];
    for (const value of [1, 0]) await gateway.set("dU1.pin.0", value);
    const response = await fetch(
      `${gateway.url}/api/v1/history?signal=dU1.pin.0&signal=dU1.pin.1&from=${from}&${query}`,
    );
    return Buffer.from(await response.arrayBuffer()).toString();
  }

  test.each([
    ["en", ",", "\\."],
    ["de", ";", ","],
  ])("the %s CSV keeps a formula as text", async (locale, separator, decimal) => {
    const [head, ...rows] = (await exported(`format=csv&locale=${locale}`)).trimEnd().split("\r\n");
    expect(head).toBe(`\ufeff${["time", "time_ms", "signal", "name", "value"].join(separator)}`);
    const named = ["dU1.pin.0", `"'=1+1, ""Tür"" $end"`];
    expect(
      rows.map((row) =>
        row.replace(new RegExp(`^[\\dT:.Z-]{24}${separator}\\d{13}(${decimal}\\d+)?${separator}`), ""),
      ),
    ).toEqual(
      [
        [...named, 0],
        ["dU1.pin.1", '"dU1 Pin 1"', 1],
        [...named, 1],
        [...named, 0],
      ].map((cells) => cells.join(separator)),
    );
  });

  test("sigrok reads the VCD, with its names and its pulse", async () => {
    const path = join(scratchFolder(), "export.vcd");
    writeFileSync(path, await exported("format=vcd"));
    const read = (...args) =>
      execFileSync("sigrok-cli", ["-I", "vcd", "-i", path, ...args], {
        encoding: "utf8",
        maxBuffer: 1e9,
        env: { ...process.env, LC_ALL: "C.UTF-8" },
      });
    expect(read("--show")).toMatch(/=1\+1,_"Tür"_end: logic\n.*dU1_Pin_1: logic/);
    const samples = read("-O", "csv")
      .split("\n")
      .filter((line) => /^[01],[01]$/.test(line));
    expect(samples.filter((line, index) => line !== samples[index - 1])).toEqual(["0,1", "1,1", "0,1"]);
  });
});

test("a bad range, an unknown signal and too much are refused with the reason", async () => {
  const { gateway } = await startRig();
  const all = Object.keys(await gateway.get("/signals"))
    .map((id) => `signal=${id}`)
    .join("&");
  for (const [query, status, message] of [
    ["", 400, /Name 1 to 256 signals/],
    ["signal=nope.pin.0", 404, /no signal "nope.pin.0"/],
    ["signal=dU1.pin.0&from=yesterday", 400, /"from".*milliseconds since 1970/],
    ["signal=dU1.pin.0&from=9&to=8", 400, /is after to/],
    ["signal=dU1.pin.0&points=10001", 400, /from 1 to 10000/],
    ["signal=dU1.pin.0&format=xls", 400, /"csv", "vcd"/],
    [`${all}&points=10000`, 413, /at most 300000/],
  ]) {
    expect
      .soft(await gateway.http("GET", `/history?${query}`))
      .toMatchObject({ status, body: { error: { message: expect.stringMatching(message) } } });
  }
});

test("the activity list says what was done and by whom", async () => {
  const { brickd, gateway } = await startRig();
  const listed = async (uid) =>
    (await gateway.get(`/activity?uid=${uid}`))
      .filter(({ subject }) => subject.startsWith(uid))
      .map(({ origin, text }) => `${origin}: ${text}`)
      .reverse();
  await fetch(`${gateway.url}/api/v1/signals/dU2.pin.0`, {
    method: "PUT",
    headers: { origin: gateway.url },
    body: '{"value": 1}',
  });
  await gateway.configure("dU2", { "status.led_config": "off" });
  await (await otherProgram(brickd))
    .device("BrickletIndustrialDigitalOut4V2", "dU2")
    .call("setSelectedValue", 1, true);
  await expect.poll(() => listed("dU2")).toHaveLength(4);
  brickd.powerCycle("mB4");
  await expect
    .poll(() => listed("dU2"))
    .toEqual([
      "null: came online",
      "page: set to 1",
      "api: Status LED: off",
      "other: set to 1",
      "null: went offline",
      "restored: Status LED: off",
      "null: came online",
    ]);
});

describe("a backup", () => {
  const backup = JSON.stringify(
    { version: 1, names: { mT1: "Tür", XYZ: "Gone" }, devices: { mT1: { settings: { sensitivity: 50 } } } },
    null,
    2,
  );

  test.each([
    ["a byte-order mark", Buffer.from(`\ufeff${backup}`)],
    ["UTF-16 and CRLF", Buffer.from(`\ufeff${backup.replaceAll("\n", "\r\n")}`, "utf16le")],
    ["big-endian UTF-16", Buffer.from(`\ufeff${backup}`, "utf16le").swap16()],
  ])("with %s is previewed and imported like a clean one", async (_, file) => {
    const { gateway } = await startRig();
    expect(await gateway.ok("POST", "/setup/preview", file)).toEqual({
      changes: ["Name of mT1: “Tür”", "Name of XYZ: “Gone”", "mT1: Sensitivity: 50"],
      warnings: [expect.stringMatching(/^XYZ is not here now/)],
    });
    await gateway.ok("PUT", "/setup", file);
    expect(await gateway.device("mT1")).toMatchObject({ name: "Tür", settings: { sensitivity: 50 } });
  });

  test("that is cut off, invalid or newer is refused with the place and cause, and changes nothing", async () => {
    const { gateway } = await startRig();
    const before = await gateway.get("/setup");
    for (const [file, message] of [
      [backup.slice(0, 40), /ends too early, at line 4/],
      [backup.replace('"Tür",', '"Tür"'), /comma expected at line 5/],
      [backup.replace("50", "500"), /devices.mT1.settings.sensitivity.*from 5 to 201/],
      [backup.replace('"version": 1', '"version": 99, "new": 1'), /newer Brickdeck/],
      ["", /"version".*is missing/],
    ]) {
      expect
        .soft(await gateway.http("PUT", "/setup", file))
        .toMatchObject({ status: 400, body: { error: { message: expect.stringMatching(message) } } });
    }
    expect(await gateway.get("/setup")).toEqual(before);
  });
});
