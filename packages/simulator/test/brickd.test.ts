import { createHmac } from "node:crypto";
import { Socket } from "node:net";
import { parseUid } from "@brickdeck/protocol";
import { describe, expect, onTestFinished, test } from "vitest";
import { startSimulator } from "../src/index.ts";
import { Client } from "../src/server/client.ts";
import { connectRaw } from "./raw.ts";
import { simulate } from "./rig.ts";
import { connectVendor } from "./vendor.ts";

const [mT1, dB1, iA1, iB1, iB2] = ["mT1", "dB1", "iA1", "iB1", "iB2"].map((uid) =>
  Buffer.from(Uint32Array.of(parseUid(uid)).buffer).toString("hex"),
);
const zeros = (bytes) => "00".repeat(bytes);
const GET_NONCE = "0100000008011800";

async function open(options = {}) {
  const rig = await simulate(options);
  return { ...rig, client: await connectRaw(rig.simulator.port) };
}

function proof(secret, nonce, flags = "28") {
  const digest = createHmac("sha1", secret).update(`${nonce}01020304`, "hex").digest("hex");
  return `010000002002${flags}00 01020304${digest}`;
}

async function challenge(client) {
  client.send(GET_NONCE);
  return (await client.read(12)).slice(16);
}

describe("routing", () => {
  test("an answer goes to the asker alone, and a callback to everyone", async () => {
    const { simulator, client } = await open();
    const other = await connectRaw(simulator.port);
    expect(await client.exchange(`${mT1}08071800`)).toEqual([`${mT1}09071800b5`]);
    expect(await other.exchange()).toEqual([]);
    simulator.play("mT1.electrode.9", 1);
    for (const listener of [client, other]) expect(await listener.exchange()).toEqual([`${mT1}0a0508000002`]);
  });

  test.each([
    ["a getter answers unasked, with the response flag set", `${mT1}08071000`, [`${mT1}09071800b5`]],
    ["a setter is silent unless asked", `${mT1}08021000`, []],
    ["an error is silent unless asked", `${dB1}0a011000 0909`, []],
    ["an unknown function is not supported", `${mT1}08631800`, [`${mT1}08631880`]],
    ["an original Bricklet has no reset", `${mT1}08f31800`, [`${mT1}08f31880`]],
    ["an unknown UID gets no answer", "a5df020008ff1800", []],
    ["a probe is swallowed for any UID", `0000000008801000 ${mT1}08801800 0100000008801800`, []],
    ["a Dual Button pads its errors", `${dB1}0a011800 0400`, [`${dB1}0a011840${zeros(2)}`]],
    ["an IO-4 pads a getter's error", `${iA1}090b1800 04`, [`${iA1}110b1840${zeros(9)}`]],
    ["an IO-16 pads a getter's error", `${iB1}09021800 63`, [`${iB1}09021840${zeros(1)}`]],
    ["a 2.0 model never pads", `${iB2}090b1800 10`, [`${iB2}080b1840`]],
    [
      "an IO-16 answers twice for a missing counter",
      `${iB1}0a0e1800 0300`,
      [`${iB1}080e1840`, `${iB1}0c0e1800${zeros(4)}`],
    ],
  ])("%s", async (_title, request, answers) => {
    const { client } = await open();
    expect(await client.exchange(request)).toEqual(answers);
  });

  test.each([
    ["a length under 8", `${mT1}07011800`],
    ["a length over 80", `${mT1}51011800`],
    ["function 0", `${mT1}08001800`],
    ["sequence 0", `${mT1}08010800`],
    ["a handshake that nobody asked for", GET_NONCE],
  ])("%s closes that connection and no other", async (_title, request) => {
    const { simulator, client } = await open();
    const other = await connectRaw(simulator.port);
    client.send(request);
    expect(await client.lastWords()).toBe("");
    expect(await other.exchange(`${mT1}08021800`)).toEqual([`${mT1}08021800`]);
  });

  test("a client that does not read gets a bounded queue of whole packets, and stays connected", () => {
    const socket = new Socket();
    // A corked socket stands for full kernel buffers, whose size differs between machines.
    socket.cork();
    const client = new Client(socket, 1, 0, { secret: undefined, frozen: false, forward() {} });
    const packet = {
      uid: 2,
      functionId: 1,
      sequence: 0,
      responseExpected: true,
      error: 0,
      payload: new Uint8Array(72),
    };
    for (let sent = 0; sent < 40_000; sent++) client.send(packet);
    expect([socket.writableLength, socket.destroyed]).toEqual([32_768 * 80, false]);
  });

  test("a busy port is refused with the system's error", async () => {
    const { simulator } = await simulate();
    await expect(startSimulator({ port: simulator.port })).rejects.toMatchObject({ code: "EADDRINUSE" });
  });
});

describe("with a secret", () => {
  const secret = "open sesame";

  test("the vendor's bindings authenticate", async () => {
    const { simulator } = await simulate({ secret });
    const vendor = await connectVendor(simulator.port, secret);
    onTestFinished(vendor.close);
    expect(await vendor.device("BrickletIO4", "iA1").call("getValue")).toEqual([15]);
  });

  test("requests and callbacks before the handshake are dropped for good", async () => {
    const { simulator, client } = await open({ secret });
    client.send(`${mT1}08071800 0100000008ff1800`);
    const nonce = await challenge(client);
    simulator.play("mT1.proximity", 1);
    expect(await client.exchange(proof(secret, nonce))).toEqual(["0100000008022800"]);
    expect(simulator.requests).toEqual([]);
  });

  test("the nonce counts connections, and asking again signs the client out", async () => {
    const { simulator, client } = await open({ secret });
    const nonce = await challenge(client);
    const next = await challenge(await connectRaw(simulator.port));
    expect(Buffer.from(next, "hex").readUInt32LE()).toBe(
      (Buffer.from(nonce, "hex").readUInt32LE() + 1) >>> 0,
    );
    expect(await client.exchange(proof(secret, nonce, "20"))).toEqual([]);
    expect(await challenge(client)).toBe(nonce);
    expect(await client.exchange(`${mT1}08071800${proof(secret, nonce, "20")}`)).toEqual([]);
  });

  test.each([
    ["a wrong secret", async (client) => proof("wrong", await challenge(client))],
    ["a proof without a challenge", async () => proof(secret, "00000000")],
    ["a second challenge in a row", (client) => challenge(client).then(() => GET_NONCE)],
    ["a proof of the wrong length", (client) => challenge(client).then(() => "0100000009022800 00")],
  ])("%s closes without a word", async (_title, mistake) => {
    const { client } = await open({ secret });
    client.send(await mistake(client));
    expect(await client.lastWords()).toBe("");
  });
});

describe("faults", () => {
  test("a frozen brickd accepts connections, and what it missed is lost", async () => {
    const { simulator, client } = await open();
    simulator.freeze(true);
    simulator.play("mT1.proximity", 1);
    const late = await connectRaw(simulator.port);
    late.socket.end(Buffer.from(`${mT1}0906180020`, "hex"));
    expect(await late.lastWords()).toBe("");
    simulator.freeze(false);
    expect(await client.exchange(`${mT1}08071800`)).toEqual([`${mT1}09071800b5`]);
  });

  test("dropped connections leave the devices as they were", async () => {
    const { simulator, client } = await open();
    await client.exchange(`${mT1}09061800 20`);
    simulator.dropConnections();
    await client.lastWords();
    const again = await connectRaw(simulator.port);
    expect(await again.exchange(`${mT1}08071800`)).toEqual([`${mT1}0907180020`]);
  });

  test("an unplugged Bricklet goes silent without notice", async () => {
    const { simulator, client } = await open();
    await client.exchange();
    simulator.unplug("mT1");
    simulator.play("mT1.proximity", 1);
    expect(await client.exchange(`${mT1}08ff1800`)).toEqual([]);
  });
});

test("the request log names who asked for what, and forgets the oldest", async () => {
  const { simulator, clock, client } = await open();
  clock.advance(7);
  client.send(`${mT1}08021000`.repeat(30_000));
  await client.exchange(`${mT1}09061000 20`);
  expect(simulator.requests.length).toBeGreaterThanOrEqual(20_000);
  expect(simulator.requests.length).toBeLessThanOrEqual(25_000);
  expect(simulator.requests.at(-1)).toEqual({
    time: 7,
    client: 1,
    uid: "mT1",
    function: "set_electrode_sensitivity",
    args: { sensitivity: 32 },
  });
  simulator.clearRequests();
  expect(simulator.requests).toEqual([]);
});
