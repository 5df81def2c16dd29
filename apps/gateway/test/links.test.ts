import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { NO_PAYLOAD } from "@brickdeck/protocol";
import { describe, expect, onTestFinished, test } from "vitest";
import { connectProblem, describeProblem } from "../src/link/problems.ts";
import { Requests } from "../src/link/requests.ts";
import { answerKeyOf, Sequences } from "../src/link/sequences.ts";
import { startFlood } from "./flood.ts";
import { BRISK, hostOf, IMPATIENT, outputWrites, serve, stall, startBrickd, startRig } from "./rig.ts";

const problemOf = (gateway) => async () => (await gateway.get("/health")).links[0].problem;
const allUnknown = (gateway) => async () =>
  Object.values(await gateway.get("/signals")).every((value) => value === null);

describe("a link that fails says why", () => {
  test.each([
    ["wrong_secret", "right", "wrong", /rejected the secret/],
    ["missing_secret", "right", undefined, /needs a secret/],
    ["unwanted_secret", undefined, "needless", /has no secret set/],
  ])("%s", async (code, secret, given, message) => {
    const gateway = await serve({
      brickd: [hostOf(await startBrickd({ secret }), given)],
      timing: IMPATIENT,
    });
    await expect.poll(problemOf(gateway)).toEqual({ code, message: expect.stringMatching(message) });
    expect(await gateway.get("/devices")).toEqual([]);
  });

  test("a port that speaks another protocol", async () => {
    const server = createServer((socket) =>
      socket.on("error", () => {}).write("SSH-\xff2.0-OpenSSH\r\n", "latin1"),
    );
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void server.close());
    const gateway = await serve({ brickd: [hostOf(server.address())] });
    await expect.poll(problemOf(gateway)).toMatchObject({ code: "garbled" });
  });

  // Looking a name up for real would send traffic beyond loopback.
  test.each(["ENOTFOUND", "EAI_AGAIN"])("a name that fails with %s", (code) => {
    const problem = connectProblem(Object.assign(new Error("getaddrinfo"), { code }));
    expect(describeProblem(problem, "pi.locl:4223").message).toMatch(/host name in pi.locl:4223 is unknown/);
  });
});

test("the right secret opens the stack, and never shows in an answer", async () => {
  const gateway = await serve({ brickd: [hostOf(await startBrickd({ secret: "s3cret" }), "s3cret")] });
  await gateway.untilLive();
  const health = await gateway.get("/health");
  expect(health).toMatchObject({
    status: "ok",
    simulated: false,
    links: [{ state: "connected", has_secret: true }],
  });
  expect(JSON.stringify([health, gateway.logged])).not.toContain("s3cret");
});

test("a brickd that stops makes everything unknown, is never replaced by the simulator, and is found again", async () => {
  const { brickd, gateway } = await startRig();
  await brickd.close();
  await expect.poll(problemOf(gateway)).toMatchObject({ code: "refused" });
  expect(await allUnknown(gateway)()).toBe(true);
  expect(await gateway.get("/health")).toMatchObject({ status: "degraded", simulated: false });
  expect((await gateway.http("PUT", "/signals/dU1.pin.0", { value: 1 })).status).toBe(503);

  const again = await startBrickd({ port: brickd.port });
  await gateway.untilLive();
  expect(await gateway.get("/signals")).toEqual(again.signals());
  expect(outputWrites(again)).toEqual([]);
});

test("a frozen brickd is found out, and a command that it swallowed is not sent again", async () => {
  const { brickd, gateway } = await startRig({ timing: IMPATIENT });
  brickd.freeze(true);
  expect([503, 504]).toContain((await gateway.http("PUT", "/signals/dB1.led.l", { value: 1 })).status);
  await expect.poll(problemOf(gateway)).toMatchObject({ code: "silent" });
  expect(await allUnknown(gateway)()).toBe(true);
  brickd.freeze(false);
  await gateway.untilLive();
  expect(brickd.signals()["dB1.led.l"]).toBe(0);
});

describe("a gateway that is too busy to read", () => {
  test("takes no device or link for silent whose answers wait behind a burst", async () => {
    const flood = await startFlood((await startBrickd()).port);
    onTestFinished(flood.close);
    const gateway = await serve({
      brickd: [hostOf(flood)],
      // On a busy machine, the writes at the start could miss so short a timeout.
      passive: true,
      timing: { ...BRISK, answerTimeout: 150, heartbeat: 50, silenceLimit: 300, catchUpLimit: 60_000 },
    });
    await gateway.untilLive();
    const { time: from } = (await gateway.get("/activity?from=0"))[0];
    flood.toggle(new Array(30_000).fill(3));
    stall(300);
    await expect
      .poll(async () => (await gateway.get("/history/stats?signal=mT1.electrode.3"))["mT1.electrode.3"].count)
      .toBe(15_000);
    expect(await gateway.get(`/activity?from=${from + 1}`)).toEqual([]);
  });

  test("still finds a frozen brickd", async () => {
    const { brickd, gateway } = await startRig({ timing: { ...IMPATIENT, catchUpLimit: 500 } });
    let turn = setImmediate(function neverIdle() {
      stall(1);
      turn = setImmediate(neverIdle);
    });
    onTestFinished(() => clearImmediate(turn));
    brickd.freeze(true);
    await expect.poll(problemOf(gateway)).toMatchObject({ code: "silent" });
    await expect.poll(allUnknown(gateway)).toBe(true);
  });

  test("never sends a command that is overdue", async () => {
    const sent = [];
    const requests = new Requests((packet) => sent.push(packet), {
      answerTimeout: 1000,
      catchUpLimit: 60_000,
    });
    const ask = (functionId) => requests.send({ uid: 7, functionId, payload: NO_PAYLOAD });
    const polls = Array.from({ length: 12 }, () => ask(1));
    const command = ask(2);
    stall(1001);
    for (const packet of [...sent]) requests.answer(packet);
    await Promise.all(polls);
    await expect(command).rejects.toMatchObject({ code: "timeout" });
    expect(sent).toHaveLength(12);
  });
});

test("starting and reconnecting write no level or direction", async () => {
  const { brickd, gateway } = await startRig();
  await gateway.configure("iA1", { "pin.0.mode": "output_high" });
  await gateway.set("dU1.pin.2", 1);
  brickd.clearRequests();
  const { valuesOf } = await gateway.watch();
  brickd.dropConnections();
  await expect.poll(() => valuesOf("dU1.pin.2")).toEqual([null, 1]);
  await gateway.close();
  const second = await serve({ brickd: [hostOf(brickd)] });
  await second.untilLive();
  expect(outputWrites(brickd)).toEqual([]);
  expect(await second.get("/signals")).toMatchObject({ "iA1.pin.0": 1, "dU1.pin.2": 1 });
});

describe("connecting from the page", () => {
  test("ends the simulation, is remembered, and leaves nothing simulated behind", async () => {
    const stack = {
      bricks: [{ uid: "mB9", bricklets: [{ uid: "mT9", position: "a", type: "multi_touch_bricklet" }] }],
    };
    const brickd = await startBrickd({ stack, secret: "s3cret" });
    const gateway = await serve();
    await gateway.untilLive();
    expect(await gateway.device("mT1")).toMatchObject({ simulated: true });
    const { client } = await gateway.watch();

    await gateway.ok("POST", "/hosts", { address: ` tcp://127.0.0.1:${brickd.port} `, secret: "s3cret" });
    await expect.poll(() => [...client.devices.keys()]).toEqual(["mB9", "mT9"]);
    expect([...client.signals.keys()].filter((id) => !id.startsWith("mT9."))).toEqual([]);
    expect((await gateway.http("PUT", "/simulator/signals/mT9.proximity", { value: 1 })).status).toBe(409);
    expect(readFileSync(join(gateway.dataDir, "setup.json"), "utf8")).not.toContain("s3cret");

    await gateway.close();
    const restarted = await serve({ dataDir: gateway.dataDir });
    await restarted.untilLive();
    expect(await restarted.device("mT9")).toMatchObject({ online: true, simulated: false });
  });

  test("a host that fails is not added, unless asked for", async () => {
    const gone = await startBrickd();
    const gateway = await serve();
    await gone.close();
    const address = `127.0.0.1:${gone.port}`;
    const refused = await gateway.http("POST", "/hosts", { address });
    expect(refused).toMatchObject({
      status: 503,
      body: { error: { message: expect.stringMatching(/refused the connection/) } },
    });
    expect((await gateway.get("/health")).simulated).toBe(true);

    await gateway.ok("POST", "/hosts", { address, verify: false });
    expect(await gateway.get("/health")).toMatchObject({
      simulated: false,
      links: [{ address, source: "setup" }],
    });
    await gateway.ok("DELETE", `/hosts/${address}`);
    expect((await gateway.get("/health")).simulated).toBe(true);
  });
});

test("a device on a slow link has its levels polled twice as often, until the link is quick again", async () => {
  const { brickd, gateway } = await startRig({ timing: { ...BRISK, levelPoll: 200, settingsSweep: 60_000 } });
  const polls = (uid) =>
    brickd.requests.filter((one) => one.uid === uid && one.function === "get_value").length;
  // Against a device of another Brick, so that a busy machine slows both.
  const ratio = async () => {
    brickd.clearRequests();
    await expect.poll(() => polls("iA1")).toBeGreaterThanOrEqual(4);
    return Math.round(polls("dU2") / polls("iA1"));
  };
  const { connected_uid } = await gateway.device("dU2");
  brickd.setFaults(connected_uid, { delay_ms: 60 });
  await expect.poll(ratio).toBe(2);
  brickd.setFaults(connected_uid, { delay_ms: 0 });
  await expect.poll(ratio).toBe(1);
});

test("a sequence number whose answer may still come is the last to be used again", () => {
  const sequences = new Sequences();
  const [GET_PORT, LAST] = [2, 15];
  for (let sequence = 1; sequence <= LAST; sequence++) {
    sequences.lost(answerKeyOf(GET_PORT, sequence));
    if (sequence < LAST) sequences.stray(answerKeyOf(GET_PORT, sequence));
  }
  expect(Array.from({ length: 30 }, () => sequences.next(GET_PORT, () => false))).not.toContain(LAST);
});
