import { expect, test } from "vitest";
import { defaultStack, parseStack, startSimulator } from "../src/index.ts";
import { connectRaw, header } from "./raw.ts";
import { simulate } from "./rig.ts";
import { connectVendor } from "./vendor.ts";

const ENUMERATE = "0000000008fe1000";

test("an extension answers UID 1 before authentication, and nothing else until then", async () => {
  const { simulator } = await simulate({ endpoint: "extension", secret: "sesame" });
  const stranger = await connectRaw(simulator.port);
  // An exchange ends with a question to UID 1.
  expect(await stranger.exchange(ENUMERATE + header("iB2", 255))).toEqual([]);
  simulator.powerCycle("iB2");
  expect(await stranger.exchange()).toEqual([]);
  expect(simulator.requests).toEqual([]);

  const vendor = await connectVendor(simulator.port, "sesame");
  expect((await vendor.device("BrickletIO16V2", "iB2").call("getIdentity"))[0]).toBe("iB2");
  vendor.close();
});

test("a stub ignores UID 1, and names a device only in the payload of its enumeration", async () => {
  const stack = parseStack(
    { version: 2, endpoint: "Stub", bricks: [{ uid: "mB1", bricklets: [] }] },
    "stack.json",
  );
  const { simulator } = await simulate({ stack });
  const client = await connectRaw(simulator.port);
  client.send(header("2", 255) + header("2", 1) + ENUMERATE + header("mB1", 255));
  expect(await client.read(34)).toMatch(/^0000000022fd08006d423100/);
  expect(await client.read(8)).toBe(header("mB1", 255, { length: 33 }));
});

test("the vendor's bindings find every device of a stub", async () => {
  const { simulator } = await simulate({ endpoint: "stub" });
  const { connection, close } = await connectVendor(simulator.port);
  const found = new Set();
  connection.on(connection.constructor.CALLBACK_ENUMERATE, (uid) => found.add(uid));
  connection.enumerate();
  await expect.poll(() => found.size).toBe(18);
  close();
});

test("the option overrides the stack's endpoint, and a stub refuses a secret", async () => {
  const options = { stack: { ...defaultStack, endpoint: "stub" }, secret: "sesame" };
  await expect(startSimulator(options)).rejects.toThrow(/Leave out the secret/);
  const { simulator } = await simulate({ ...options, endpoint: "brickd" });
  const client = await connectRaw(simulator.port);
  client.send(header("2", 1));
  expect(await client.read(8)).toBe(header("2", 1, { length: 12 }));
});
