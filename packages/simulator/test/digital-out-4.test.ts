import { expect, test } from "vitest";
import { bench, INVALID_PARAMETER } from "./rig.ts";

async function start() {
  const rig = await bench("BrickletIndustrialDigitalOut4", "dU1");
  const neighbour = rig.vendor.device("BrickletIndustrialDigitalOut4", "dV1").call;
  return { ...rig, neighbour, group: (ports) => rig.call("setGroup", [...ports]) };
}

test("without a group only its own four pins exist", async () => {
  const { call } = await start();
  await call("setValue", 0xfff5);
  await call("setSelectedValues", 0b0011, 0b0010);
  expect([await call("getValue"), await call("getAvailableForGroup")]).toEqual([[0b0110], [0b0011]]);
  await expect(call("getMonoflop", 4)).rejects.toMatchObject(INVALID_PARAMETER);
});

test("a group drives its members' terminals, and they are not told", async () => {
  const { simulator, call, neighbour, group } = await start();
  await group("bnan");
  await call("setValue", 0x0ff1);
  expect([await neighbour("getValue"), await neighbour("getGroup")]).toEqual([[1], [[..."nnnn"]]]);
  await neighbour("setValue", 8);
  expect(await call("getValue")).toEqual([0x0f08]);
  expect(simulator.signals()).toMatchObject({ "dU1.pin.0": 1, "dV1.pin.0": 0, "dV1.pin.3": 1 });
});

test("a bad port fails while the others apply, and the higher of two duplicates wins", async () => {
  const { call, group } = await start();
  await expect(group("Acax")).rejects.toMatchObject(INVALID_PARAMETER);
  expect(await call("getGroup")).toEqual([[..."anan"]]);
  await call("setValue", 0x0201);
  expect(await call("getValue")).toEqual([0x0202]);
});

test("a monoflop survives a write through another UID, and inverts what it finds", async () => {
  const { call, clock, neighbour, group, heard } = await start();
  await group("abnn");
  await call("setMonoflop", 0x10, 0x10, 100);
  await neighbour("setValue", 0);
  expect(await call("getMonoflop", 4)).toEqual([0, 100, 100]);
  clock.advance(100);
  expect(await heard()).toEqual([["monoflop_done", 0x10, 0x10]]);
});

test("a monoflop follows its pin number into a new group, or ends silently", async () => {
  const { call, clock, neighbour, group, heard } = await start();
  await group("abnn");
  await call("setMonoflop", 0x21, 0, 100);
  await group("bnnn");
  clock.advance(100);
  expect([await heard(), await neighbour("getValue")]).toEqual([[["monoflop_done", 1, 1]], [1]]);
});

test("setting all values aborts even the monoflop of an unmapped pin", async () => {
  const { call, clock, group, heard } = await start();
  await group("abnn");
  await call("setMonoflop", 0x10, 0, 100);
  await group("annn");
  await call("setValue", 0);
  await group("abnn");
  clock.advance(100);
  expect(await heard()).toEqual([]);
});

test("an unplugged member takes no writes, and comes back low", async () => {
  const { simulator, call, neighbour, group } = await start();
  await group("abnn");
  simulator.unplug("dV1");
  await call("setValue", 0xff);
  simulator.plug("dV1");
  expect(await neighbour("getValue")).toEqual([0]);
});
