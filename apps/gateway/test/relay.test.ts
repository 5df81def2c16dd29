import { once } from "node:events";
import { encodePacket, type Packet, PacketReader, parseUid } from "@brickdeck/protocol";
import { expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { BRISK, hostOf, serve, startBrickd, startRig } from "./rig.ts";

async function relayClient(gateway, headers = {}) {
  const socket = new WebSocket(gateway.url, "tfp", { headers });
  onTestFinished(() => socket.terminate());
  const packets: Packet[] = [];
  socket.on("message", (data: Buffer) => new PacketReader().push(data, (packet) => packets.push(packet)));
  await once(socket, "open");
  return {
    socket,
    packets,
    answers: () =>
      packets
        .filter(({ sequence }) => sequence !== 0)
        .map(({ sequence, error, payload }) => [sequence, error, ...payload]),
    send: (uid: string, functionId: number, payload: number[] = [], responseExpected = true) =>
      socket.send(
        encodePacket({
          uid: parseUid(uid),
          functionId,
          sequence: 7,
          responseExpected,
          error: 0,
          payload: Uint8Array.from(payload),
        }),
      ),
  };
}

test("clients that use the same sequence number each get their own answers", async () => {
  const { gateway } = await startRig();
  await gateway.configure("iB2", { "pin.1.mode": "output_low" });
  const clients = [await relayClient(gateway), await relayClient(gateway)];
  for (let round = 0; round < 40; round++)
    for (const [channel, client] of clients.entries()) client.send("iB2", 5, [channel]);
  await expect.poll(clients[0].answers).toEqual(new Array(40).fill([7, 0, "i".charCodeAt(0), 1]));
  await expect.poll(clients[1].answers).toEqual(new Array(40).fill([7, 0, "o".charCodeAt(0), 0]));
});

test("a relayed write shows in the mirror without a poll, and is not kept", async () => {
  const { gateway } = await startRig({ timing: { ...BRISK, levelPoll: 600_000, settingsSweep: 6_000_000 } });
  const client = await relayClient(gateway);
  client.send("dU2", 3, [2, 1], false);
  client.send("mT1", 6, [66]);
  await expect.poll(() => gateway.signal("dU2.pin.2")).toBe(1);
  await expect.poll(async () => (await gateway.device("mT1")).settings.sensitivity).toBe(66);
  expect((await gateway.get("/setup")).devices).toEqual({});
});

test("all hosts are one stack, unsupported devices included, and none can be flashed", async () => {
  const second = await startBrickd({
    stack: { bricks: [{ uid: "mB9", bricklets: [{ uid: "XYZ", position: "a", type: 2103 }] }] },
  });
  const first = await startBrickd();
  const gateway = await serve({ brickd: [hostOf(first), hostOf(second)] });
  await expect.poll(async () => (await gateway.get("/devices")).length).toBe(20);
  const client = await relayClient(gateway);
  const enumerated = (type) =>
    client.packets.filter(({ functionId, payload }) => functionId === 253 && payload.at(-1) === type).length;
  client.send("1", 254, [], false);
  await expect.poll(() => enumerated(0)).toBe(20);

  for (const [uid, functionId] of [
    ["XYZ", 235],
    ["XYZ", 248],
    ["iB2", 238],
    ["mB9", 246],
    ["1", 235],
  ])
    client.send(uid, functionId, [0]);
  await expect.poll(client.answers).toEqual(new Array(5).fill([7, 2]));
  expect(
    [...first.requests, ...second.requests].filter((request) =>
      /write|bootloader|function_/.test(request.function),
    ),
  ).toEqual([]);
  await second.close();
  await expect.poll(() => enumerated(2)).toBe(2);
});

test.each([
  ["an impossible length", Buffer.from("0500000003011800", "hex")],
  ["sequence 0", Buffer.from("0500000008010800", "hex")],
  ["text", "hello"],
])("a client that sends %s is closed, and nobody else notices", async (_, frame) => {
  const { gateway } = await startRig();
  const [rude, polite, { changes }] = [
    await relayClient(gateway),
    await relayClient(gateway),
    await gateway.watch(),
  ];
  rude.socket.send(frame);
  expect((await once(rude.socket, "close"))[0]).toBe(1002);
  polite.send("iA1", 2);
  await expect.poll(polite.answers).toEqual([[7, 0, 15]]);
  expect(changes).toEqual([]);
});

test("another site reaches the relay only when named, and then nothing else", async () => {
  const origin = "http://localhost:3000";
  const { gateway } = await startRig({ relayOrigins: [origin] });
  await relayClient(gateway, { origin });
  await expect(relayClient(gateway, { origin: "http://localhost:3001" })).rejects.toThrow("403");
  await expect(once(new WebSocket(`${gateway.url}/api/v1/live`, "tfp", { origin }), "open")).rejects.toThrow(
    "403",
  );
});
