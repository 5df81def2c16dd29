import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { connectAsync } from "mqtt";
import { expect, onTestFinished, test } from "vitest";
import { DEFAULT_TIMING } from "../src/base/timing.ts";
import { readInitFile } from "../src/mqtt/init-file.ts";
import { startBroker } from "./broker.ts";
import { startDistance } from "./distance.ts";
import { hostOf, mqttOption, scratchFolder, serve, startBrickd } from "./rig.ts";
import { freePort } from "./servers.ts";

const RESTART = "tinkerforge/callback/bindings/restart";
const CONNECTED = "tinkerforge/callback/ip_connection/connected";
const REGISTER = "tinkerforge/register/ip_connection/connected";
const IO16 = "tinkerforge/request/io16_v2_bricklet/iB2";
const OUTPUT = '{"channel": 3, "direction": "o", "value": false}';

const stackOf = (uid, type, brick = "mB1") => ({
  bricks: [{ uid: brick, bricklets: [{ uid, position: "a", type }] }],
});
const io16 = stackOf("iB2", "io16_v2_bricklet");
const outputs = stackOf("dU2", "industrial_digital_out_4_v2_bricklet", "mB2");

async function distant(port, roundTripMs) {
  const link = await startDistance(port, roundTripMs);
  onTestFinished(() => link.close());
  return link;
}

/** A script that answers the notice at once with `answers`. Returns the topics that it hears. */
async function answering({ url }, answers) {
  const script = await connectAsync(url, { reconnectPeriod: 0 });
  onTestFinished(() => script.end(true));
  const heard = [];
  script.on("error", () => {});
  script.on("message", (topic, payload) => {
    heard.push(topic.includes("/callback/") ? topic : `${topic} ${payload}`);
    if (topic === RESTART) for (const [to, text] of Object.entries(answers)) script.publish(to, text);
  });
  await script.subscribeAsync(["tinkerforge/callback/#", "tinkerforge/response/#", "brickdeck/pi/error/+"]);
  return heard;
}

const start = (links, mqtt) =>
  serve({ brickd: links.map((link) => hostOf(link)), mqtt, timing: { ...DEFAULT_TIMING, freeze: 10_000 } });

test.each([16, 300])("a script may answer the notice with commands, %i ms from one host", async (ms) => {
  const [broker, far, near] = [
    await startBroker(),
    await startBrickd({ stack: io16 }),
    await startBrickd({ stack: outputs }),
  ];
  const heard = await answering(broker, {
    [`${IO16}/set_configuration`]: OUTPUT,
    "brickdeck/pi/set/iB2.pin.3": "1",
    [`${IO16}/get_configuration`]: '{"channel": 3}',
  });
  await start([near, await distant(far.port, ms)], mqttOption(broker));
  await expect.poll(() => heard.length, { timeout: 50_000 }).toBeGreaterThan(1);
  expect(heard).toEqual([RESTART, expect.stringContaining('"direction": "out"')]);
  await expect.poll(() => far.signals()["iB2.pin.3"]).toBe(1);
});

test("the notice waits for the plain topics, which are slow to be had after a kill", async () => {
  const [broker, brickd] = [await startBroker(), await startBrickd({ stack: outputs })];
  await (await broker.join()).send("brickdeck/pi/status", "online", true);
  await answering(broker, { "brickdeck/pi/set/dU2.pin.0": "1" });
  await start([brickd], mqttOption(broker));
  await expect.poll(() => brickd.signals()["dU2.pin.0"]).toBe(1);
});

test("the notice comes first, then connected for all who register, and an init file goes before the answer", async () => {
  const [broker, brickd] = [await startBroker(), await startBrickd({ stack: io16 })];
  const path = join(scratchFolder(), "init.json");
  const post_connect = { [`${REGISTER}/post`]: true, [`${IO16}/set_configuration`]: OUTPUT };
  writeFileSync(path, JSON.stringify({ pre_connect: { [`${REGISTER}/pre`]: true }, post_connect }));
  const heard = await answering(broker, { [REGISTER]: "true", "brickdeck/pi/set/iB2.pin.3": "1" });
  await start([brickd], { ...mqttOption(broker), init: readInitFile(path, "tinkerforge/") });
  await expect.poll(() => heard).toEqual([RESTART, `${CONNECTED}/pre`, CONNECTED]);
  await expect.poll(() => brickd.signals()["iB2.pin.3"]).toBe(1);
});

test("the notice comes without brickd too, so that a script can register for its coming", async () => {
  const [broker, port] = [await startBroker(), await freePort()];
  const heard = await answering(broker, { [REGISTER]: "true" });
  await start([{ port }], mqttOption(broker));
  await expect.poll(() => heard).toEqual([RESTART]);
  await startBrickd({ stack: outputs, port });
  await expect.poll(() => heard).toEqual([RESTART, CONNECTED]);
});

test("the connection is pending while devices are read, and the notice outlasts the broker's absence", async () => {
  const [broker, brickd] = [await startBroker(), await startBrickd({ stack: io16 })];
  const [peer, link] = [await broker.join(), await distant(brickd.port, 200)];
  const gateway = await start([link], mqttOption(broker));
  await peer.last("brickdeck/pi/status").toBe("online");
  await expect.poll(() => gateway.get("/devices")).toHaveLength(2);
  expect(await peer.ask("ip_connection/get_connection_state")).toContain("pending");
  await broker.stop();
  link.roundTripMs = 0;
  await gateway.untilLive();
  await broker.start();
  const heard = await answering(broker, {
    "tinkerforge/request/ip_connection/get_connection_state": "",
  });
  await expect.poll(() => heard).toEqual([RESTART, expect.stringContaining('"connected"')]);
});
