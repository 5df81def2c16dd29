import { indices, parseUid } from "@brickdeck/protocol";
import { describe, expect, test } from "vitest";
import { DEFAULT_TIMING } from "../src/base/timing.ts";
import {
  activityOf,
  BRISK,
  hostOf,
  IMPATIENT,
  otherProgram,
  outputWrites,
  serve,
  startBrickd,
  startRig,
} from "./rig.ts";
import { startTap } from "./wire-tap.ts";

const LOOSE_SECONDS = Number(process.env.LOOSE_SECONDS ?? 8);
const OTHERS = ["iA2", "iB2", "dN2"];
const fourOn = (type, more = {}) => ({
  ...more,
  bricks: [
    {
      uid: "mB9",
      type,
      bricklets: [
        { uid: "dU2", position: "a", type: "industrial_digital_out_4_v2_bricklet" },
        { uid: "iA2", position: "b", type: "io4_v2_bricklet" },
        { uid: "iB2", position: "c", type: "io16_v2_bricklet" },
        { uid: "dN2", position: "d", type: "industrial_digital_in_4_v2_bricklet" },
      ],
    },
  ],
});
const untilOffline = (gateway, uid) =>
  expect.poll(async () => (await gateway.device(uid)).online).toBe(false);
const askedOf = (brickd, uid) => brickd.requests.filter((request) => request.uid === uid);

describe.each(["hat", "master"])("on a %s", (type) => {
  test("a command for a Bricklet whose cable has just come loose is not sent, and does not run later", async () => {
    const { brickd, gateway } = await startRig({ stack: fourOn(type), timing: IMPATIENT });
    brickd.setFaults("dU2", { loose: true });
    const { error } = (await gateway.http("PUT", "/signals/dU2.pin.0", { value: 1 })).body;
    expect([error.message, error.sent]).toEqual([expect.stringMatching(/Nothing was sent/), undefined]);
    await expect
      .poll(async () => (await gateway.device("dU2")).notices)
      .toEqual([expect.stringMatching(/cable may be loose/)]);
    brickd.setFaults("dU2", { loose: false });
    await gateway.untilLive();
    expect(outputWrites(brickd)).toEqual([]);
    expect(await activityOf(gateway)).toContainEqual(expect.stringMatching(/^dU2.pin.0 set to 1: refused/));
  });

  test("a write that the cable comes loose under is listed as one that may still happen", async () => {
    const brickd = await startBrickd({ stack: fourOn(type) });
    const tap = await startTap(brickd.port);
    const gateway = await serve({ brickd: [hostOf(tap)], timing: IMPATIENT });
    await gateway.untilLive();
    tap.before = ({ uid, functionId }) =>
      uid === parseUid("dU2") && functionId === 3 && brickd.setFaults("dU2", { loose: true });
    expect(await gateway.http("PUT", "/signals/dU2.pin.0", { value: 1 })).toMatchObject({
      body: { error: { sent: true } },
    });
    expect(await activityOf(gateway)).toContain(
      "dU2.pin.0 set to 1: sent but not confirmed, and may still happen",
    );
  });
});

test(`with three of a Master's four Bricklets loose for ${LOOSE_SECONDS} s, the fourth serves both programs`, {
  timeout: 60_000 + LOOSE_SECONDS * 1000,
}, async () => {
  const { brickd, gateway } = await startRig({ stack: fourOn("master"), timing: DEFAULT_TIMING });
  const { valuesOf } = await gateway.watch();
  const program = await otherProgram(brickd);
  program.connection.setTimeout(2500);
  const relays = program.device("BrickletIndustrialDigitalOut4V2", "dU2");
  for (const uid of OTHERS) brickd.setFaults(uid, { loose: true });
  let level = 0;
  for (const end = performance.now() + LOOSE_SECONDS * 1000; performance.now() < end; ) {
    level = 1 - level;
    await Promise.all([gateway.set("dU2.pin.0", level), relays.call("getValue")]);
  }
  expect(valuesOf("dU2.pin.0")).not.toContain(null);
  expect((await gateway.get("/devices")).filter(({ online }) => !online)).toHaveLength(3);
  for (const uid of OTHERS) brickd.setFaults(uid, { loose: false });
  await gateway.untilLive();
});

describe("the search for a silent 2.0 Bricklet", () => {
  async function withSilent(timing) {
    const rig = await startRig({ stack: fourOn("master"), timing: { ...IMPATIENT, ...timing } });
    rig.brickd.setFaults("iA2", { silent: true });
    await untilOffline(rig.gateway, "iA2");
    rig.brickd.clearRequests();
    return rig;
  }

  test("backs off, and asks for one device of a Brick at a time", async () => {
    const answerTimeout = 400;
    const { brickd, gateway } = await withSilent({ answerTimeout });
    brickd.setFaults("iB2", { silent: true });
    await untilOffline(gateway, "iB2");
    brickd.clearRequests();
    await expect.poll(() => askedOf(brickd, "iB2").length).toBeGreaterThanOrEqual(5);
    const gaps = (requests) => requests.slice(1).map(({ time }, index) => time - requests[index].time);
    expect(Math.max(...gaps(askedOf(brickd, "iB2")))).toBeGreaterThan(16 * BRISK.longestRetry);
    const searches = brickd.requests.filter(({ uid }) => ["iA2", "iB2"].includes(uid));
    expect(Math.min(...gaps(searches))).toBeGreaterThan(answerTimeout / 2);
  });

  test.each([
    ["a callback", ({ brickd }) => brickd.play("iA2.pin.0", 0)],
    ["its announcement", ({ brickd }) => brickd.powerCycle("iA2")],
    [
      "the Search button",
      ({ brickd, gateway }) => gateway.ok("POST", `/hosts/127.0.0.1:${brickd.port}/enumerate`),
    ],
  ])("ends with %s", async (_, sign) => {
    const rig = await withSilent({ longestRetry: 600_000 });
    rig.brickd.setFaults("iA2", { silent: false });
    await sign(rig);
    await expect.poll(async () => (await rig.gateway.device("iA2")).online).toBe(true);
  });

  test("waits while an output of that Brick is held", async () => {
    const { brickd, gateway } = await withSilent({ longestSearch: 100, answerTimeout: 300 });
    const { client } = await gateway.watch();
    // A busy machine can break a hold. It is then pressed again, and the time in between does not count.
    const beats = () => outputWrites(brickd).filter((write) => write.function === "set_monoflop");
    while (beats().length === 0 || beats().at(-1).time - beats()[0].time < 1500)
      await client.hold("dU2.pin.0", true).catch(() => client.hold("dU2.pin.0", false));
    const held = ({ time }) => beats().some((beat) => time > beat.time && time < beat.time + 500);
    expect(askedOf(brickd, "iA2").filter(held)).toEqual([]);
    await expect.poll(() => askedOf(brickd, "iA2").at(-1)?.time).toBeGreaterThan(beats().at(-1).time);
  });
});

test("2.0 Bricklets that lose three packets in ten stay live", async () => {
  const { brickd, gateway } = await startRig({ stack: fourOn("master"), timing: DEFAULT_TIMING });
  const { changes } = await gateway.watch();
  brickd.setFaults("mB9", { drop_percent: 30 });
  brickd.clearRequests();
  await expect.poll(() => brickd.requests.length, { interval: 100 }).toBeGreaterThan(500);
  expect(changes).toEqual([]);
});

describe("one lost answer", () => {
  test.each([
    ["dU2", "BrickletIndustrialDigitalOut4V2"],
    ["iA1", "BrickletIO4"],
  ])("of %s costs the owner's program at most one of its own", async (uid, vendorClass) => {
    const brickd = await startBrickd();
    const tap = await startTap(brickd.port);
    const gateway = await serve({ brickd: [hostOf(tap)], timing: { ...BRISK, levelPoll: 20 } });
    await gateway.untilLive();
    const program = await otherProgram(brickd);
    program.connection.setTimeout(1000);
    const device = program.device(vendorClass, uid);
    const { valuesOf } = await gateway.watch();
    const polls = () => askedOf(brickd, uid).filter((request) => request.function === "get_value");
    await new Promise((resolve) => {
      tap.before = (request) => {
        if (request.uid !== parseUid(uid) || request.functionId !== 2) return;
        tap.before = () => {};
        resolve(brickd.setFaults(uid, { lose_answers: 1 }));
      };
    });
    const lostAt = polls().length;
    await expect.poll(() => polls().length).toBeGreaterThan(lostAt + 2);
    let timeouts = 0;
    for (const _ of indices(75)) {
      // Taking turns with the gateway's polls, so that both go round their numbers several times.
      const before = polls().length;
      await expect.poll(() => polls().length).toBeGreaterThan(before);
      await device.call("getValue").catch(() => timeouts++);
    }
    expect(timeouts).toBeLessThanOrEqual(1);
    expect(valuesOf(`${uid}.pin.0`)).toEqual([]);
  });
});

describe("hosts that are no brickd", () => {
  test("an extension's missing secret is named, also when the host is added", async () => {
    const brickd = await startBrickd({ endpoint: "extension", secret: "s3cret" });
    const gateway = await serve({ brickd: [hostOf(brickd)], timing: IMPATIENT });
    await expect
      .poll(async () => (await gateway.get("/health")).links[0].problem?.code)
      .toBe("missing_secret");
    const other = await serve();
    const address = `127.0.0.1:${brickd.port}`;
    expect((await other.http("POST", "/hosts", { address })).body.error.message).toMatch(/needs a secret/);
    await other.ok("POST", "/hosts", { address, secret: "s3cret" });
  });

  test("a brickd without devices is not taken for one", async () => {
    const gateway = await serve({ brickd: [hostOf(await startBrickd({ stack: { bricks: [] } }))] });
    await expect.poll(async () => (await gateway.get("/health")).links[0].state).toBe("connected");
  });

  test("devices are found behind an emulator", async () => {
    const { gateway } = await startRig({ stack: fourOn("master", { endpoint: "stub" }) });
    await gateway.set("dU2.pin.0", 1);
    expect(await gateway.get("/devices")).toHaveLength(5);
  });

  test("its link stays up with nothing to poll, and its silence is still found", async () => {
    const bricks = [{ uid: "mB9", bricklets: [{ uid: "XYZ", position: "a", type: 9999 }] }];
    const brickd = await startBrickd({ endpoint: "stub", stack: { bricks } });
    const gateway = await serve({ brickd: [hostOf(brickd)], timing: IMPATIENT });
    await expect.poll(() => askedOf(brickd, "mB9").length).toBeGreaterThan(12);
    expect(new Set(brickd.requests.map(({ client }) => client)).size).toBe(1);
    brickd.freeze(true);
    await expect.poll(async () => (await gateway.get("/health")).links[0].problem?.code).toBe("silent");
  });
});
