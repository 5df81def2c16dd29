import { once } from "node:events";
import { connect } from "node:net";
import { encodePacket, indices, parseUid } from "@brickdeck/protocol";
import { expect, onTestFinished, test, vi } from "vitest";
import { WebSocket } from "ws";
import { now, rewindToWallClock } from "../src/base/time.ts";
import { Lag } from "../src/mqtt/lag.ts";
import { startBroker } from "./broker.ts";
import { activityOf, BRISK, mqttOption, outputWrites, stall, startRig } from "./rig.ts";

const TOO_LONG_MS = 2200;
const refusals = (gateway) => async () =>
  (await activityOf(gateway)).filter((text) => text.includes("refused, and not sent"));

async function openSocket(url, protocol?) {
  const socket = new WebSocket(url, protocol);
  onTestFinished(() => socket.terminate());
  await once(socket, "open");
  return socket;
}

/** An HTTP request that is in the gateway's socket as soon as `send` returns. */
async function rawHttp(gateway) {
  const socket = connect(Number(new URL(gateway.url).port), "127.0.0.1").on("error", () => {});
  onTestFinished(() => void socket.destroy());
  await once(socket, "connect");
  const head = (method, path, body) =>
    `${method} /api/v1${path} HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Length: ${body.length}\r\n\r\n`;
  return { socket, head, send: (method, path, body) => socket.write(head(method, path, body) + body) };
}

test("what reaches a frozen gateway is refused and listed, whichever way it came, and what follows works", async () => {
  const broker = await startBroker();
  const script = await broker.join();
  const { brickd, gateway } = await startRig({ mqtt: mqttOption(broker) });
  await script.last("brickdeck/pi/status").toBe("online");
  await script.ask("ip_connection/get_connection_state");
  const { client } = await gateway.watch();
  const [unstamped, relay] = [
    await openSocket(`${gateway.url}/api/v1/live`),
    await openSocket(gateway.url, "tfp"),
  ];
  const [put, patch, upload] = [await rawHttp(gateway), await rawHttp(gateway), await rawHttp(gateway)];

  const click = expect(client.set("dU1.pin.0", 1)).rejects.toMatchObject({ code: "timeout", sent: false });
  unstamped.send(JSON.stringify({ type: "set", signal: "dU1.pin.1", value: 1 }));
  const payload = Uint8Array.of(0, 1);
  relay.send(encodePacket({ uid: parseUid("dU2"), functionId: 3, sequence: 1, error: 0, payload }));
  put.send("PUT", "/signals/dU1.pin.2", '{"value": 1}');
  patch.send("PATCH", "/devices/iA1/settings", '{"pin.0.mode": "output_high"}');
  upload.send(
    "PUT",
    "/setup",
    '{"version": 1, "devices": {"iA2": {"settings": {"pin.0.mode": "output_high"}}}}',
  );
  await Promise.all([
    script.send("brickdeck/pi/set/dU1.pin.3", "1"),
    script.send("tinkerforge/request/industrial_digital_out_4_bricklet/dV1/set_value", { value_mask: 1 }),
    // The broker's client writes on the next tick.
    new Promise((resolve) => process.nextTick(() => resolve(stall(TOO_LONG_MS)))),
  ]);

  await click;
  await expect.poll(refusals(gateway)).toHaveLength(8);
  await script.last("brickdeck/pi/error/dU1.pin.3").toMatch(/held up for/);
  expect(outputWrites(brickd)).toEqual([]);
  await client.set("dU1.pin.0", 1);
  await expect
    .poll(async () => (await gateway.http("PUT", "/signals/dU1.pin.1", { value: 1 })).status)
    .toBe(200);
});

test("a stamp shows what the network has held up", async () => {
  const { brickd, gateway } = await startRig();
  const at = Date.now() - TOO_LONG_MS;
  const socket = await openSocket(`${gateway.url}/api/v1/live`);
  socket.send(
    JSON.stringify({ type: "configure", at, uid: "iA1", settings: { "pin.0.mode": "output_high" } }),
  );
  const put = (stamp) =>
    fetch(`${gateway.url}/api/v1/signals/dU1.pin.0`, {
      method: "PUT",
      headers: { "Brickdeck-Sent-At": stamp },
      body: '{"value": 1}',
    });
  expect([(await put(at)).status, (await put("noon")).status]).toEqual([504, 400]);
  await expect.poll(refusals(gateway)).toHaveLength(2);
  expect(outputWrites(brickd)).toEqual([]);
  expect((await put(Date.now())).status).toBe(200);
});

test("a request whose sender has given up is not carried out", async () => {
  const { brickd, gateway } = await startRig();
  const { socket, send } = await rawHttp(gateway);
  send("PUT", "/signals/dU1.pin.0", '{"value": 1}');
  socket.destroy();
  stall(900);
  await expect.poll(refusals(gateway)).toEqual([expect.stringMatching(/gave up|held up/)]);
  expect(outputWrites(brickd)).toEqual([]);
});

test("commands that a stalled broker has held up are refused", async () => {
  const broker = await startBroker();
  const script = await broker.join();
  const { brickd } = await startRig({ mqtt: mqttOption(broker) });
  await script.last("brickdeck/pi/status").toBe("online");
  broker.signal("SIGSTOP");
  const [sent, frozenAt] = [script.send("brickdeck/pi/set/dU1.pin.0", "1"), performance.now()];
  await expect.poll(() => performance.now() - frozenAt).toBeGreaterThan(TOO_LONG_MS);
  broker.signal("SIGCONT");
  await sent;
  await script.last("brickdeck/pi/error/dU1.pin.0").toMatch(/held up for/);
  expect(outputWrites(brickd)).toEqual([]);
  await expect
    .poll(() => script.send("brickdeck/pi/set/dU1.pin.1", "1").then(() => brickd.signals()["dU1.pin.1"]))
    .toBe(1);
});

test("a slow way to the broker makes a command as old as its pings, and no older", async () => {
  const lag = new Lag(() => sent.push(performance.now()));
  onTestFinished(() => lag.stop());
  const sent = [];
  // Six pings are always under way.
  for (let answered = 0; answered < 8; answered++) {
    await expect.poll(() => sent.length).toBeGreaterThan(answered + 5);
    lag.heard(true);
  }
  lag.heard(false);
  expect(lag.heldUpMs).toBeGreaterThan(500);
  expect(lag.heldUpMs).toBeLessThan(performance.now() - sent[3]);
});

test("commands that wait behind their sender's own are not late, unless the gateway stalls", async () => {
  const { brickd, gateway } = await startRig();
  const { client } = await gateway.watch();
  brickd.setFaults("dB1", { delay_ms: 60 });
  const change = (step) => client.configure("dB1", { "led.l.led_mode": step % 2 ? "on" : "off" });
  const start = performance.now();
  await Promise.all([...indices(14).map(change), client.set("dU1.pin.0", 1)]);
  expect(performance.now() - start).toBeGreaterThan(2000);

  const [first, ...rest] = [change(1), change(2), client.set("dU1.pin.1", 1)].map((command) =>
    command.catch(({ code }) => code),
  );
  await first;
  stall(TOO_LONG_MS);
  expect(await Promise.all(rest)).toEqual(["timeout", "timeout"]);
  expect(brickd.signals()).toMatchObject({ "dB1.led.l": 1, "dU1.pin.1": 0 });
});

test("a fresh command is carried out at once after the gateway's clock has stepped", async () => {
  const { gateway } = await startRig({ timing: { ...BRISK, freeze: 1000 } });
  const [time, wall] = [now() - performance.now(), Date.now];
  const socket = await openSocket(`${gateway.url}/api/v1/live`);
  const messages = [];
  socket.on("message", (data) => messages.push(JSON.parse(data)));
  const stepped = vi.spyOn(Date, "now").mockImplementation(() => wall() + 3_600_000);
  onTestFinished(() => {
    stepped.mockRestore();
    rewindToWallClock();
  });
  const tap = (id, ageMs = 0) =>
    socket.send(
      JSON.stringify({
        type: "set",
        id,
        at: time + performance.now() - ageMs,
        signal: "dU1.pin.0",
        value: 1,
      }),
    );
  tap(1);
  await gateway.set("dU1.pin.1", 1);
  // The gateway follows the step after a while, and says so.
  await expect
    .poll(() => messages.findLast(({ type }) => type === "snapshot")?.time)
    .toBeGreaterThan(wall() + 3e6);
  tap(2);
  tap(3, TOO_LONG_MS);
  const outcomes = () => [1, 2, 3].map((id) => messages.find((message) => message.id === id)?.type);
  await expect.poll(outcomes).toEqual(["result", "result", "error"]);
});

test("a burst that its devices have kept waiting is refused whole, not only its first command", async () => {
  const { brickd, gateway } = await startRig({ timing: { ...BRISK, answerTimeout: 10_000 } });
  const { client } = await gateway.watch();
  brickd.setFaults("mB2", { delay_ms: TOO_LONG_MS });
  const burst = ["dU1.pin.0", "dV1.pin.0", "dU1.pin.1"].map((id) =>
    client.set(id, 1).catch(({ code }) => code),
  );
  expect(await Promise.all(burst)).toEqual(["timeout", "timeout", "timeout"]);
  expect(outputWrites(brickd)).toEqual([]);
});
