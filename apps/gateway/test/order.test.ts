import { once } from "node:events";
import { connect } from "node:net";
import { encodePacket, indices, parseUid } from "@brickdeck/protocol";
import { expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { startBroker } from "./broker.ts";
import { mqttOption, outputWrites, startRig } from "./rig.ts";

const uidsWritten = (brickd) => () => outputWrites(brickd).map(({ uid }) => uid);
const SIXTEEN_THEN_ONE = [...new Array(16).fill("iB2"), "dU1"];

async function relayClient(gateway, headers = {}) {
  const socket = new WebSocket(gateway.url, "tfp", { headers });
  onTestFinished(() => socket.terminate());
  await once(socket, "open");
  return (uid: number, functionId: number, payload = [], responseExpected = true) =>
    socket.send(
      encodePacket({
        uid,
        functionId,
        sequence: 1,
        responseExpected,
        error: 0,
        payload: Uint8Array.from(payload),
      }),
    );
}

test("MQTT commands keep their order across devices and topics, and a burst is carried out whole", async () => {
  const broker = await startBroker();
  const script = await broker.join();
  const { brickd, gateway } = await startRig({ mqtt: mqttOption(broker) });
  await script.last("brickdeck/pi/status").toBe("online");
  for (const channel of indices(16))
    script.send("tinkerforge/request/io16_v2_bricklet/iB2/set_configuration", {
      channel,
      direction: "o",
      value: false,
    });
  script.send("brickdeck/pi/set/dU1.pin.0", "1");
  await expect.poll(uidsWritten(brickd)).toEqual(SIXTEEN_THEN_ONE);

  brickd.clearRequests();
  await Promise.all(
    indices(1000).map((step) => script.send("brickdeck/pi/set/dU2.pin.0", step < 999 ? "1" : "0")),
  );
  await expect.poll(() => outputWrites(brickd).length, { interval: 200 }).toBe(1000);
  await expect.poll(() => gateway.signal("dU2.pin.0")).toBe(0);
  expect(script.all("brickdeck/pi/error/dU2.pin.0")).toEqual([]);
});

test("so do the commands of a live socket, of the relay and of one HTTP connection", async () => {
  const { brickd, gateway } = await startRig();
  const { client } = await gateway.watch();
  brickd.setFaults("iB2", { delay_ms: 2 });
  for (const pin of indices(16)) client.configure("iB2", { [`pin.${pin}.mode`]: "output_low" });
  await client.set("dU1.pin.0", 1);
  expect(uidsWritten(brickd)()).toEqual(SIXTEEN_THEN_ONE);

  brickd.clearRequests();
  const send = await relayClient(gateway);
  for (const channel of indices(16)) send(parseUid("iB2"), 3, [channel, 1], channel % 2 === 0);
  send(parseUid("dU1"), 1, [0, 0]);
  await expect.poll(uidsWritten(brickd)).toEqual(SIXTEEN_THEN_ONE);

  brickd.clearRequests();
  const socket = connect(Number(new URL(gateway.url).port), "127.0.0.1").resume();
  onTestFinished(() => void socket.destroy());
  const put = (id) =>
    `PUT /api/v1/signals/${id} HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Length: 11\r\n\r\n{"value":0}`;
  socket.write([...indices(16).map((pin) => `iB2.pin.${pin}`), "dU1.pin.0"].map(put).join(""));
  await expect.poll(uidsWritten(brickd)).toEqual(SIXTEEN_THEN_ONE);
});

test("a viewer's traffic costs an operator no command, and never reaches an unknown UID", async () => {
  const { brickd, gateway } = await startRig();
  const { token } = await gateway.ok("POST", "/tokens", { role: "viewer" });
  const send = await relayClient(gateway, { authorization: `Bearer ${token}` });
  brickd.setFaults("dU2", { delay_ms: 10 });
  for (const step of indices(3000)) {
    send(1_000_000 + step, 255);
    send(parseUid("dU2"), 2);
  }
  for (const pin of indices(4)) await gateway.set(`dU2.pin.${pin}`, 1);
  const known = new Set((await gateway.get("/devices")).map(({ uid }) => uid));
  expect(brickd.requests.filter(({ uid }) => uid.length > 1 && !known.has(uid))).toEqual([]);
});
