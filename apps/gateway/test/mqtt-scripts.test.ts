import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { readInitFile } from "../src/mqtt/init-file.ts";
import { startBroker } from "./broker.ts";
import { BUILT_COMMAND, runCommand } from "./command.ts";
import {
  hostOf,
  makeCertificate,
  mqttOption,
  otherProgram,
  scratchFolder,
  serve,
  startBrickd,
} from "./rig.ts";

const ENUMERATE = "tinkerforge/callback/ip_connection/enumerate";
const sample = (name) => fileURLToPath(new URL(`init-files/init-${name}.json`, import.meta.url));

function saved(content) {
  const path = join(scratchFolder(), "init.json");
  writeFileSync(path, content);
  return path;
}

const read = (content) => readInitFile(saved(content), "t/");

async function started(path = saved("{}")) {
  const [broker, brickd] = [await startBroker(), await startBrickd()];
  const peer = await broker.join();
  const mqtt = { ...mqttOption(broker), init: readInitFile(path, "tinkerforge/") };
  const gateway = await serve({ brickd: [hostOf(brickd)], mqtt });
  await gateway.untilLive();
  await peer.last("brickdeck/pi/status").toBe("online");
  await peer.last("tinkerforge/callback/bindings/restart").toBe("null");
  return { brickd, peer, gateway };
}

test("every entry of a repeated topic runs, in order", async () => {
  const { brickd } = await started(sample("repeated-topic"));
  await expect
    .poll(() => brickd.requests.filter((one) => one.function === "set_configuration").map(({ args }) => args))
    .toEqual([
      { channel: 3, direction: "o", value: true },
      { channel: 4, direction: "o", value: true },
      { channel: 5, direction: "o", value: false },
    ]);
});

test("a stray topic is a warning, and the rest runs", async () => {
  const { brickd, peer, gateway } = await started(sample("stray-topic"));
  expect(gateway.logged.join("\n")).toMatch(/line 3: "tinkerforge\/callback\/.*\/state_changed" is left out/);
  await expect
    .poll(() => {
      for (const level of [1, 0]) brickd.play("dB1.button.l", level);
      return peer.all("tinkerforge/callback/dual_button_bricklet/dB1/state_changed").join();
    })
    .toContain("button_l");
});

test("a failed entry is logged by name", async () => {
  const { gateway } = await started(sample("failure-unlogged"));
  await expect
    .poll(() => gateway.logged.join("\n"))
    .toMatch(/line 1: tinkerforge\/request\/io4_v2_bricklet\/iA2\/set_configuration failed.*cannot be 7/);
});

const PHASES = `{"pre_connect": {"t/register/a/b/c": true, "t/register/a/b/c": false},
"post_connect": {"t/request/a/b/c": "", "t/request/a/b": 1, "t/request/a/b/c": {"x": "ä"}},
"t/request/a/b/d": 1,
"post_connect": {"t/request/a/b/c": [2]}}`;

test.each([
  ["UTF-8", PHASES],
  ["a mark and CRLF", `\uFEFF${PHASES.replaceAll("\n", "\r\n")}`],
  ["CR", PHASES.replaceAll("\n", "\r")],
  ["UTF-16", Buffer.from(`\uFEFF${PHASES}`, "utf16le")],
  ["UTF-16 BE with no mark", Buffer.from(PHASES, "utf16le").swap16()],
])("phases repeat topics too, saved with %s", (_, content) => {
  const { beforeDevices, afterDevices, warnings } = read(content);
  expect([...beforeDevices, ...afterDevices].map(({ text, place }) => `${place.at(-1)} ${text}`)).toEqual([
    "1 true",
    "1 false",
    "2 ",
    '2 {"x": "ä"}',
    "4 [2]",
  ]);
  expect(warnings).toEqual([
    expect.stringMatching(/line 2: .*callback/),
    expect.stringMatching(/line 3: .*Move it/),
  ]);
});

test.each([
  ["cannot hold the topic", '{"t/request/#": 1}'],
  ["must be a JSON object", '{"pre_connect": []}'],
  ["not valid JSON", '{"a": 1,}'],
  ["Save it as UTF-8", Buffer.from(PHASES, "latin1")],
  ["nested too deeply", `{"a": ${"[".repeat(50_000)}${"]".repeat(50_000)}}`],
  ["more than 5000", `{${'"a": 1,'.repeat(5000)} "a": 1}`],
])("a file is refused: %s", (cause, content) => {
  expect(() => read(content)).toThrow(cause);
});

test.each(["--mqtt-init", "--stack", "--mqtt-ca", "--tls-cert"])("%s may be a pipe", async (option) => {
  const [broker, { cert, key }] = [await startBroker(), makeCertificate()];
  const peer = await broker.join();
  const files = {
    "--mqtt-init": `<(cat ${sample("stray-topic")})`,
    "--stack": `<(echo '{"version": 1, "bricks": [{"uid": "mB1", "bricklets": []}]}')`,
    "--mqtt-ca": `<(cat ${cert})`,
    "--tls-cert": `<(cat ${cert}) --tls-key <(cat ${key})`,
  };
  const words = `--listen 0 --data-dir ${scratchFolder()} --mqtt ${broker.url} ${option} ${files[option]}`;
  const child = spawn("bash", ["-c", `exec "$0" "$1" ${words}`, process.execPath, BUILT_COMMAND], {
    env: { PATH: process.env.PATH },
    stdio: "ignore",
  });
  const closed = once(child, "close");
  onTestFinished(async () => void (child.kill() && (await closed)));
  await peer.last("tinkerforge/callback/bindings/restart").toBe("null");
});

test("an init file may come from the program that starts Brickdeck", async () => {
  const broker = await startBroker();
  const run = runCommand([
    "--listen",
    "0",
    "--data-dir",
    scratchFolder(),
    "--mqtt",
    broker.url,
    "--mqtt-init",
    "/dev/stdin",
  ]);
  onTestFinished(() => run.stop());
  run.child.stdin.end(readFileSync(sample("failure-unlogged")));
  expect(await run.printed(/stdin, line 1: (.*) failed/)).toContain("iA2/set_configuration");
});

test("MQTT takes what the firmware takes, and HTTP does not", async () => {
  const { brickd, peer, gateway } = await started();
  for (const [device, setter, args, getter, getterArgs, answer] of [
    [
      "io4_bricklet/iA1",
      "set_configuration",
      { selection_mask: 255, direction: "O", value: false },
      "get_value",
      {},
      { value_mask: 0 },
    ],
    ["io4_bricklet/iA1", "set_value", { value_mask: 0xf5 }, "get_value", {}, { value_mask: 5 }],
    [
      "io16_bricklet/iB1",
      "set_port_configuration",
      { port: "A", selection_mask: 15, direction: "out", value: false },
      "get_port",
      { port: "A" },
      { value_mask: 240 },
    ],
    [
      "multi_touch_bricklet/mT1",
      "set_electrode_config",
      { enabled_electrodes: 0xefff },
      "get_electrode_config",
      {},
      { enabled_electrodes: 0xfff },
    ],
    [
      "multi_touch_v2_bricklet/mT2",
      "set_electrode_sensitivity",
      { sensitivity: 255 },
      "get_electrode_sensitivity",
      {},
      { sensitivity: 201 },
    ],
    [
      "industrial_digital_out_4_v2_bricklet/dU2",
      "set_pwm_configuration",
      { channel: 0, frequency: 10, duty_cycle: 20_000 },
      "get_pwm_configuration",
      { channel: 0 },
      { frequency: 10, duty_cycle: 10_000 },
    ],
    [
      "industrial_digital_out_4_bricklet/dU1",
      "set_group",
      { group: [..."NNNN"] },
      "get_group",
      {},
      { group: [..."nnnn"] },
    ],
  ]) {
    await peer.send(`tinkerforge/request/${device}/${setter}`, args);
    expect(JSON.parse(await peer.ask(`${device}/${getter}`, getterArgs))).toEqual(answer);
    expect(peer.all(`tinkerforge/response/${device}/${setter}`)).toEqual([]);
    expect((await gateway.http("POST", `/devices/${device.slice(-3)}/call/${setter}`, args)).status).toBe(
      400,
    );
  }
  for (const [path, args] of [
    ["io16_bricklet/iB1/set_edge_count_config", { pin: 2, edge_type: 0, debounce: 1 }],
    ["io16_bricklet/iB1/get_edge_count", { pin: 2, reset_counter: true }],
    ["io4_bricklet/iA1/set_value", { value_mask: 256 }],
    ["io4_v2_bricklet/iA2/set_configuration", { channel: 0, direction: "O", value: true }],
  ])
    expect(await peer.ask(path, args)).toContain("cannot be");
  expect(brickd.requests.filter(({ uid, args }) => uid === "iB1" && args?.pin === 2 && !args.port)).toEqual(
    [],
  );
});

test("only enumerations that somebody asked for are published", async () => {
  const early = `{"pre_connect": {
    "tinkerforge/register/ip_connection/connected": true,
    "tinkerforge/register/ip_connection/enumerate": {"register": 1},
    "tinkerforge/request/ip_connection/enumerate": ""}}`;
  const { brickd, peer, gateway } = await started(saved(early));
  const { length } = await gateway.get("/devices");
  await expect.poll(() => peer.all(ENUMERATE)).toHaveLength(length);
  brickd.dropConnections();
  await peer.last("tinkerforge/callback/ip_connection/connected").toContain("auto-reconnect");
  await gateway.untilLive();
  await gateway.ok("POST", `/hosts/127.0.0.1:${brickd.port}/enumerate`);
  await peer.ask("io4_bricklet/iA1/get_value");
  expect(peer.all(ENUMERATE)).toHaveLength(length);
  (await otherProgram(brickd)).connection.enumerate();
  await expect.poll(() => peer.all(ENUMERATE)).toHaveLength(2 * length);
  await peer.send("tinkerforge/register/ip_connection/enumerate", { register: 0 });
  await peer.send("tinkerforge/request/ip_connection/enumerate", "");
  await peer.ask("ip_connection/get_connection_state");
  expect(peer.all(ENUMERATE)).toHaveLength(2 * length);
});
