// What must happen on an ordinary day. How long it takes is in bench/.
import { indices } from "@brickdeck/protocol";
import { describe, expect, test } from "vitest";
import { relayStack } from "../../../packages/simulator/test/relay-stack.ts";
import { startBroker } from "./broker.ts";
import { startDistance } from "./distance.ts";
import { deedsOf } from "./model/deeds.ts";
import { startOrdinaryRig } from "./ordinary.ts";
import {
  activityOf,
  hostOf,
  mqttOption,
  otherProgram,
  outputWrites,
  serve,
  stall,
  startBrickd,
  startRig,
} from "./rig.ts";
import { WAYS_IN } from "./ways-in.ts";

const SIXTEEN = indices(4).flatMap((pin) => ["dU1", "dU2", "iA2", "dV1"].map((uid) => `${uid}.pin.${pin}`));
const written = (brickd) =>
  outputWrites(brickd).flatMap((write) => deedsOf(write).map(({ id, what }) => `${id} ${what}`));
const fourOutputs = (mode) => Object.fromEntries(indices(4).map((pin) => [`pin.${pin}.mode`, mode]));

test("on every way in, a burst leaves in order before its first write is acknowledged", async () => {
  const rig = await startOrdinaryRig();
  const { brickd, gateway, link } = rig;
  await gateway.configure("iA2", fourOutputs("output_high"));
  link.roundTripMs = 400;
  const { client } = await gateway.watch();
  const allOn = () => client.setMany(Object.fromEntries(SIXTEEN.map((id) => [id, 1])));
  // So that the gateway has learnt how far away each is.
  await allOn();
  for (const [way, open] of Object.entries(WAYS_IN)) {
    // It also waits for the last burst's read-backs, which would take the room of this one.
    const [set] = await Promise.all([open(rig), allOn()]);
    brickd.clearRequests();
    const sent = SIXTEEN.map((id) => set(id, 0));
    await expect.poll(() => written(brickd), { message: way }).toEqual(SIXTEEN.map((id) => `${id} 0`));
    const times = outputWrites(brickd).map(({ time }) => time);
    // The first acknowledgement cannot be back, and another write there, in less than a round trip.
    expect(times.at(-1) - times[0], way).toBeLessThan(link.roundTripMs - link.jitterMs);
    await Promise.all(sent);
  }
});

describe("a read", () => {
  const GET = "industrial_digital_out_4_v2_bricklet/dU2/get_value";
  async function withScript() {
    const broker = await startBroker();
    const script = await broker.join();
    const rig = await startRig({ mqtt: mqttOption(broker) });
    await script.last("brickdeck/pi/status").toBe("online");
    return { ...rig, script };
  }

  test("waits for no command to another device, and holds up none", async () => {
    const { brickd, script } = await withScript();
    brickd.setFaults("dU1", { silent: true });
    await script.send("brickdeck/pi/set/dU1.pin.0", "1");
    await script.ask(GET);
    expect(script.all("brickdeck/pi/error/dU1.pin.0")).toEqual([]);
    await script.last("brickdeck/pi/error/dU1.pin.0").toMatch(/Nothing was sent/);

    brickd.setFaults("iA1", { silent: true });
    await script.send("tinkerforge/request/io4_bricklet/iA1/get_value", "");
    await script.send("brickdeck/pi/set/dU2.pin.0", "1");
    await expect.poll(() => brickd.signals()["dU2.pin.0"]).toBe(1);
    expect(script.all("tinkerforge/response/io4_bricklet/iA1/get_value")).toEqual([]);
  });

  test("sees what its sender has written before it, and not what it writes next", async () => {
    const { gateway } = await startOrdinaryRig();
    const { client, valuesOf } = await gateway.watch();
    const read = async () => (await client.call("dU2", "get_value")).value[0];
    const answers = await Promise.all([
      client.set("dU2.pin.0", 1),
      read(),
      client.set("dU2.pin.0", 0),
      read(),
    ]);
    expect([answers[1], answers[3]]).toEqual([true, false]);
    expect(valuesOf("dU2.pin.0")).toEqual([1, 0]);
  });

  test("is not overtaken by a later write, among a few", async () => {
    const { brickd, gateway } = await startRig();
    const { client } = await gateway.watch();
    brickd.setFaults("dU2", { delay_ms: 5 });
    const reads = indices(8).map(async () => (await client.call("dU2", "get_value")).value[0]);
    await client.set("dU2.pin.0", 1);
    expect(await Promise.all(reads)).not.toContain(true);
  });

  test("is answered in a burst of any length, which a command overtakes", async () => {
    const { brickd, gateway } = await startRig();
    const { client } = await gateway.watch();
    brickd.setFaults("dU2", { delay_ms: 2 });
    let answered = 0;
    void client.set("dU2.pin.1", 1);
    const reads = indices(800).map(() => client.call("dU2", "get_value").then(() => answered++));
    await client.set("dU2.pin.0", 1);
    expect(answered).toBeLessThan(400);
    await Promise.all(reads);
  });
});

test("a gateway that runs only in short spells carries out commands without a stamp", async () => {
  const { brickd, gateway, script, stopReading } = await startOrdinaryRig();
  stopReading();
  let stalls = 0;
  let timer = setTimeout(function throttle() {
    stall(600);
    stalls++;
    timer = setTimeout(throttle, 250);
  });
  try {
    await expect.poll(() => stalls).toBeGreaterThan(4);
    await gateway.set("dU2.pin.0", 1);
    await script.send("brickdeck/pi/set/dU2.pin.1", "1");
    await expect.poll(() => written(brickd)).toEqual(["dU2.pin.0 1", "dU2.pin.1 1"]);
  } finally {
    clearTimeout(timer);
  }
});

test("a command sees the direction that the one before it has set, and only the last is kept", async () => {
  const { brickd, gateway } = await startOrdinaryRig();
  const { client } = await gateway.watch();
  const turn = (direction) =>
    client.call("iA2", "set_configuration", { channel: 0, direction, value: false });
  const set = () => client.set("iA2.pin.0", 1).catch(({ code }) => code);
  const outcomes = await Promise.all([turn("o"), set(), turn("i"), set()]);
  expect([outcomes[1], outcomes[3]]).toEqual([undefined, "conflict"]);
  expect(written(brickd)).toEqual(["iA2.pin.0 output_low", "iA2.pin.0 1", "iA2.pin.0 input_floating"]);
  expect((await gateway.get("/setup")).devices.iA2.settings).toEqual({ "pin.0.mode": "input_floating" });
});

test("a write waits for its sender's earlier one where it could overtake that", async () => {
  const [near, far] = [await startBrickd(), await startBrickd({ stack: relayStack })];
  const link = await startDistance(far.port, 0);
  const gateway = await serve({ brickd: [hostOf(near), hostOf(link)] });
  await expect
    .poll(() => gateway.get("/signals"))
    .toMatchObject({ "dR1.pin.0": 0, "dU1.pin.0": 0, "dU2.pin.0": 0 });
  const { client } = await gateway.watch();
  link.roundTripMs = 200;
  near.setFaults("dU1", { delay_ms: 100 });
  for (const _ of [1, 2]) await client.set("dU1.pin.0", 0);
  near.clearRequests();
  await Promise.all(["dR1.pin.0", "dU1.pin.0", "dU2.pin.0"].map((id) => client.set(id, 1)));
  const ran = [...outputWrites(far), ...outputWrites(near)].map(({ ran_at }) => ran_at);
  expect(ran).toEqual(ran.toSorted((a, b) => a - b));
  link.close();
});

describe("within one command", () => {
  test("the offs of the loads are accepted before any on leaves", async () => {
    const { brickd, gateway } = await startOrdinaryRig();
    await gateway.ok("PATCH", "/devices/dU2/options", { active_low: ["pin.2"] });
    const values = { "dU2.pin.0": 1, "dU1.pin.0": 1, "dU2.pin.2": 1, "dU1.pin.1": 0, "dU2.pin.1": 0 };
    await gateway.ok("PUT", "/signals", { values });
    expect(written(brickd)).toEqual([
      "dU2.pin.2 1",
      "dU2.pin.1 0",
      "dU1.pin.1 0",
      "dU2.pin.0 1",
      "dU1.pin.0 1",
    ]);
  });

  test("an off that is not acknowledged keeps the ons back", async () => {
    const { brickd, gateway } = await startRig();
    const forward = brickd.forward.bind(brickd);
    brickd.forward = (client, request) => {
      if (request.functionId === 3 && request.payload.length === 2)
        brickd.setFaults("dU2", { lose_answers: 1 });
      forward(client, request);
    };
    const { body } = await gateway.http("PUT", "/signals", { values: { "dU1.pin.0": 1, "dU2.pin.0": 0 } });
    expect([body.error.sent, written(brickd)]).toEqual([true, ["dU2.pin.0 0"]]);
    expect(await activityOf(gateway)).toEqual(
      expect.arrayContaining([
        expect.stringMatching(/^dU1.pin.0 set to 1: refused/),
        expect.stringMatching(/^dU2.pin.0 set to 0: .* may still happen/),
      ]),
    );
  });

  test("a pattern that fits one packet stays in one", async () => {
    const { brickd, gateway } = await startRig();
    await gateway.ok("PUT", "/signals", { values: { "dU1.pin.0": 1, "dU1.pin.1": 0 } });
    expect(outputWrites(brickd)).toMatchObject([{ args: { selection_mask: 3, value_mask: 1 } }]);
  });
});

test("a command sees the direction that another sender has set while its question was under way", async () => {
  const { brickd, gateway } = await startRig();
  await gateway.configure("iA2", { "pin.0.mode": "output_low" });
  const [{ client: one }, { client: other }] = [await gateway.watch(), await gateway.watch()];
  brickd.setFaults("iA2", { delay_ms: 300 });
  brickd.clearRequests();
  const turned = one.call("iA2", "set_configuration", { channel: 0, direction: "i", value: true });
  await expect.poll(() => brickd.requests.map((request) => request.function)).toContain("get_identity");
  await expect(other.set("iA2.pin.0", 1)).rejects.toMatchObject({ code: "conflict" });
  await turned;
});

test("the settings of one command do not wait for the arming of other pins", async () => {
  const { brickd, gateway } = await startOrdinaryRig();
  const disarming = () =>
    brickd.requests.filter(
      ({ function: name, args }) => name.startsWith("set_input_value") && args.period === 0,
    );
  await (await otherProgram(brickd))
    .device("BrickletIO16V2", "iB2")
    .call("setInputValueCallbackConfiguration", 1, 20, true);
  await expect.poll(disarming).not.toEqual([]);
  await gateway.configure("iB2", { "pin.8.mode": "output_high", "pin.12.mode": "output_high" });
  const { time } = outputWrites(brickd).at(-1);
  expect(disarming().filter((request) => request.time > time)).not.toEqual([]);
});
