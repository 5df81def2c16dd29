import { once } from "node:events";
import { cpSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { encodePacket, indices, parseUid } from "@brickdeck/protocol";
import { describe, expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { startBroker } from "./broker.ts";
import {
  activityOf,
  hostOf,
  IMPATIENT,
  mqttOption,
  otherProgram,
  outputWrites,
  scratchFolder,
  serve,
  startBrickd,
  startRig,
} from "./rig.ts";
import { startTap } from "./wire-tap.ts";

const allPins = (mode) => Object.fromEntries(indices(16).map((pin) => [`pin.${pin}.mode`, mode]));

async function sendThroughRelay(gateway, uid, functionId, payload = []) {
  const socket = new WebSocket(gateway.url, "tfp");
  onTestFinished(() => socket.terminate());
  await once(socket, "open");
  socket.send(
    encodePacket({
      uid: parseUid(uid),
      functionId,
      sequence: 1,
      error: 0,
      payload: Uint8Array.from(payload),
    }),
  );
}

/** What a gateway writes that starts from the data folder as a kill would leave it now. */
async function writesAfterKill(brickd, gateway) {
  const dataDir = scratchFolder();
  cpSync(gateway.dataDir, dataDir, { recursive: true, filter: (path) => !path.includes("history") });
  await gateway.close();
  brickd.clearRequests();
  await (await serve({ brickd: [hostOf(brickd)], dataDir })).untilLive();
  return outputWrites(brickd);
}

test("a command that is refused has sent nothing", async () => {
  const { brickd, gateway } = await startRig({ timing: IMPATIENT });
  await gateway.configure("iA2", { "pin.3.mode": "output_low" });
  await gateway.configure("dV1", { group: ["a", "n", "n", "n"] });
  await gateway.configure("iB1", { "pin.1.mode": "output_low" });
  await (await otherProgram(brickd))
    .device("BrickletIO16", "iB1")
    .call("setPortConfiguration", "a", 2, "i", true);
  brickd.clearRequests();
  const drive = (other, pulse_ms?) => [
    "PUT",
    "/signals",
    { values: { "dU2.pin.0": 1, [other]: 1 }, pulse_ms },
  ];
  const configure = (uid, settings) => ["PATCH", `/devices/${uid}/settings`, settings];
  const [good, edge] = [{ "pin.0.mode": "output_high" }, { type: "both", debounce: 1 }];
  const cases = [
    [409, drive("dB1.led.l", 500)],
    [409, drive("dV1.pin.0")],
    [409, drive("iB1.pin.1")],
    [400, configure("iA2", { ...good, "pin.1.mode": "output" })],
    [409, configure("iA2", { ...good, "pin.0.edge": edge })],
    [409, configure("iA2", { "pin.3.mode": "input_pull_up", "pin.3.pwm": { frequency: 1, duty_cycle: 1 } })],
    [502, configure("dU1", { group: ["b", "c", "n", "n"] })],
  ];
  for (const [status, request] of cases) {
    const answer = await gateway.http(...request);
    expect
      .soft([answer.status, answer.body.error?.sent], JSON.stringify(request))
      .toEqual([status, undefined]);
  }
  brickd.setFaults("dB2", { silent: true });
  expect((await gateway.http(...drive("dB2.led.l"))).body.error.message).toMatch(/Nothing was sent/);
  expect([...outputWrites(brickd), ...brickd.requests.filter(({ args }) => args.group)]).toEqual([]);
  expect((await gateway.get("/setup")).devices.iA2.settings).toEqual({ "pin.3.mode": "output_low" });
});

describe("a pin that has been made an input is not driven again", () => {
  test.each([
    ["settings", (gateway) => gateway.configure("iB2", { "pin.15.mode": "input_pull_up" })],
    [
      "a call",
      (gateway) => gateway.call("iB2", "set_configuration", { channel: 15, direction: "i", value: true }),
    ],
    ["the relay", (gateway) => sendThroughRelay(gateway, "iB2", 4, [15, "i".charCodeAt(0), 1])],
  ])("after a kill behind a run of changes, through %s", async (_, makeInput) => {
    const { brickd, gateway } = await startRig();
    await gateway.configure("iB2", allPins("output_high"));
    await gateway.configure("iB1", allPins("output_low"));
    await makeInput(gateway);
    await expect
      .poll(async () => (await gateway.device("iB2")).settings["pin.15.mode"])
      .toBe("input_pull_up");
    expect(await writesAfterKill(brickd, gateway)).toEqual([]);
  });

  test("when the link drops before the acknowledgement", async () => {
    const brickd = await startBrickd();
    const tap = await startTap(brickd.port);
    const gateway = await serve({ brickd: [hostOf(tap)] });
    await gateway.untilLive();
    await gateway.configure("iA1", { "pin.0.mode": "output_low", "pin.1.mode": "output_low" });
    brickd.clearRequests();
    tap.before = ({ uid, functionId }) => uid === parseUid("iA1") && functionId === 3 && "cut";
    const inputs = { "pin.0.mode": "input_pull_up", "pin.1.mode": "input_pull_up" };
    expect((await gateway.http("PATCH", "/devices/iA1/settings", inputs)).body.error).toMatchObject({
      sent: true,
    });
    await gateway.untilLive();
    expect(outputWrites(brickd)).toMatchObject([{ args: { direction: "i" } }]);
    expect((await gateway.get("/setup")).devices.iA1.settings).toEqual({ "pin.1.mode": "output_low" });
    expect(await activityOf(gateway)).toEqual(
      expect.arrayContaining([
        expect.stringMatching(/Pin 0.*may still happen/),
        expect.stringMatching(/Pin 1.*not sent/),
      ]),
    );
  });

  test("because on a full disk it is not made one", async () => {
    const { brickd, gateway } = await startRig();
    await gateway.configure("iA1", { "pin.0.mode": "output_low" });
    const obstacle = join(gateway.dataDir, "setup.last-good.json.new");
    mkdirSync(obstacle);
    brickd.clearRequests();
    const { body } = await gateway.http("PATCH", "/devices/iA1/settings", { "pin.0.mode": "input_pull_up" });
    expect(body.error.message).toMatch(/Nothing was sent.*free space/);
    expect(outputWrites(brickd)).toEqual([]);
    await gateway.set("iA1.pin.0", 1);
    rmSync(obstacle, { recursive: true });
    await gateway.configure("iA1", { "pin.0.mode": "input_pull_up" });
  });
});

test.each(["MQTT", "the relay"])(
  "after a script's reset through %s, kept outputs are conflicts",
  async (way) => {
    const broker = await startBroker();
    const script = await broker.join();
    const { brickd, gateway } = await startRig({ mqtt: mqttOption(broker) });
    await script.last("brickdeck/pi/status").toBe("online");
    await gateway.configure("iB2", { "pin.0.mode": "output_high", "status.led_config": "off" });
    const { valuesOf } = await gateway.watch();
    brickd.clearRequests();
    await (way === "MQTT"
      ? script.send("tinkerforge/request/io16_v2_bricklet/iB2/reset", "")
      : sendThroughRelay(gateway, "iB2", 243));
    await expect.poll(() => valuesOf("iB2.pin.0")).toContain(null);
    await expect
      .poll(() => gateway.device("iB2"))
      .toMatchObject({
        settings: { "status.led_config": "off" },
        conflicts: [{ key: "pin.0.mode", kept: "output_high", device: "input_pull_up" }],
      });
    expect(outputWrites(brickd)).toEqual([]);
    expect(await writesAfterKill(brickd, gateway)).toEqual([]);
  },
);

test("an output that the relay makes an input before it has been kept is not kept", async () => {
  const { brickd, gateway } = await startRig();
  const { client } = await gateway.watch();
  brickd.setFaults("iA2", { delay_ms: 100 });
  const made = client.call("iA2", "set_configuration", { channel: 0, direction: "o", value: true });
  await expect.poll(() => outputWrites(brickd)).toHaveLength(1);
  await sendThroughRelay(gateway, "iA2", 4, [0, "i".charCodeAt(0), 1]);
  await made;
  await expect.poll(() => outputWrites(brickd)).toHaveLength(2);
  brickd.setFaults("iA2", { delay_ms: 0 });
  expect(await writesAfterKill(brickd, gateway)).toEqual([]);
});
