import { once } from "node:events";
import { connect } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { startSimulator } from "../src/index.ts";
import { startBench } from "./bench.ts";
import { connectVendor } from "./vendor.ts";

async function rawClient(secret?: string) {
  const simulator = await startSimulator({ secret });
  onTestFinished(() => simulator.close());
  const socket = connect(simulator.port, "127.0.0.1").on("error", () => {});
  let received = "";
  socket.on("data", (chunk) => {
    received += chunk.toString("hex");
  });
  await once(socket, "connect");
  return {
    simulator,
    socket,
    send: (hex: string) => socket.write(Buffer.from(hex, "hex")),
    received: () => received,
  };
}

test("the vendor's bindings authenticate, and get nothing before", async () => {
  const { simulator, send, received } = await rawClient("s3cret");
  send("0000000008fe1000" + "0100000008011800");
  await expect.poll(received).toMatch(/^010000000c011800[0-9a-f]{8}$/);
  const vendor = await connectVendor(simulator.port, "s3cret");
  onTestFinished(vendor.close);
  expect(await vendor.device("BrickletIO4", "iA1").call("getValue")).toEqual([15]);
});

test.each([
  ["a length under 8", undefined, "0100000007011800"],
  ["function 0", undefined, "0500000008001800"],
  ["sequence 0", undefined, "0500000008010800"],
  ["a handshake without a secret", undefined, "0100000008011800"],
  ["two nonce requests", "s", "01000000080118000100000008012800"],
  ["a wrong digest", "s", `01000000080118000100000020022800${"00".repeat(24)}`],
])("%s closes the connection", async (_, secret, hex) => {
  const { socket, send } = await rawClient(secret);
  send(hex);
  await new Promise((resolve) => socket.on("close", resolve));
  expect(socket.destroyed).toBe(true);
});

test("probes and unknown UIDs get silence, and brickd itself says not supported", async () => {
  const { send, received } = await rawClient();
  send("000000000880e800" + "a5df020008ff2800" + "0100000008ff1800");
  await expect.poll(received).toBe("0100000008ff1880");
});

test("an IO-4 pads its errors, and keeps them to itself unless asked", async () => {
  const { send, received } = await rawClient();
  send("18e70000090b100004" + "18e70000090b280004");
  await expect.poll(received).toBe(`18e70000110b2840${"00".repeat(9)}`);
});

test("a Brick leaves with its Bricklets, and they come back at their defaults", async () => {
  const { simulator, vendor, device } = await startBench();
  const announced = [];
  vendor.connection.on(253, (uid, ...rest) => announced.push(`${uid} ${rest.at(-1)}`));
  await device("dU1").send("set_value", 5);
  simulator.unplug("mB2");
  expect(simulator.signals()["dU1.pin.0"]).toBeNull();
  simulator.plug("mB2");
  await device("dU1").answers("get_value", [], [0]);
  expect(announced).toEqual(expect.arrayContaining(["mB2 2", "dU1 2", "dV1 2", "mB2 1", "dU1 1", "dV1 1"]));
});

test("only inputs can be played", async () => {
  const { simulator, device } = await startBench();
  await device("iA1").send("set_configuration", 1, "o", true);
  expect(() => simulator.play("iA1.pin.0", 0)).toThrow(/is an output/);
  expect(() => simulator.play("dB1.led.l", 1)).toThrow(/is an output/);
  expect(() => simulator.play("mT1.electrode.12", 1)).toThrow(/no signal/);
  expect(simulator.requests.at(-1)).toMatchObject({
    uid: "iA1",
    function: "set_configuration",
    args: { direction: "o" },
  });
});
