import { parseUid, toFlags } from "@brickdeck/protocol";
import { expect, test } from "vitest";
import { bench, INVALID_PARAMETER, NOT_SUPPORTED } from "./rig.ts";

const start = () => bench("BrickletIO16V2", "iB2");
const flags = (mask) => toFlags(mask, 16);

test("setters skip inputs, and the configuration keeps its first level", async () => {
  const { call } = await start();
  for (const channel of [0, 9]) await call("setConfiguration", channel, "o", false);
  await call("setValue", flags(0x0200));
  await call("setSelectedValue", 1, false);
  expect(await call("getValue")).toEqual([flags(0xfffe)]);
  expect(await call("getConfiguration", 9)).toEqual(["o", false]);
});

test("monoflops end one by one, at once for 0 ms, and not at all when aborted", async () => {
  const { call, clock, heard } = await start();
  for (const [channel, time] of [
    [0, 100],
    [1, 100],
    [2, 100],
    [3, 0],
  ]) {
    await call("setConfiguration", channel, "o", false);
    await call("setMonoflop", channel, true, time);
  }
  await call("setSelectedValue", 2, true);
  clock.advance(40);
  expect(await call("getMonoflop", 0)).toEqual([true, 100, 60]);
  clock.advance(60);
  expect(await heard()).toEqual([3, 0, 1].map((channel) => ["monoflop_done", channel, false]));
});

test("an input callback waits for its grid, and misses a pulse in between", async () => {
  const { call, clock, hold, heard } = await start();
  await call("setInputValueCallbackConfiguration", 4, 50, true);
  expect(await call("getInputValueCallbackConfiguration", 4)).toEqual([50, true]);
  hold("pin.4", 0, 10);
  hold("pin.4", 1, 50);
  hold("pin.4", 0, 39);
  expect(await heard()).toEqual([]);
  clock.advance(1);
  expect(await heard()).toEqual([["input_value", 4, true, false]]);
});

test("a channel's callback is silent while it is an output, and then resumes", async () => {
  const { call, clock, heard } = await start();
  await call("setInputValueCallbackConfiguration", 4, 10, false);
  await call("setConfiguration", 4, "o", false);
  clock.advance(100);
  await call("setConfiguration", 4, "i", true);
  clock.advance(10);
  expect(await heard()).toEqual([["input_value", 4, false, true]]);
});

test("the all-channel callback shows outputs as false, and keeps a change made beside them", async () => {
  const { call, clock, hold, heard } = await start();
  await call("setAllInputValueCallbackConfiguration", 20, true);
  hold("pin.15", 0);
  await call("setConfiguration", 0, "o", true);
  clock.advance(100);
  expect(await heard()).toEqual([["all_input_value", flags(0x8000), flags(0x7ffe)]]);
  expect(await call("getAllInputValueCallbackConfiguration")).toEqual([20, true]);
});

test("the counter samples, and a change of direction resets all but its type", async () => {
  const { call, hold } = await start();
  await call("setEdgeCountConfiguration", 2, 1, 50);
  for (const [level, ms] of [
    [0, 40],
    [1, 20],
    [0, 60],
  ])
    hold("pin.2", level, ms);
  expect(await call("getEdgeCount", 2, false)).toEqual([1]);
  for (const direction of ["o", "i"]) await call("setConfiguration", 2, direction, true);
  expect([await call("getEdgeCount", 2, false), await call("getEdgeCountConfiguration", 2)]).toEqual([
    [0],
    [1, 100],
  ]);
});

test.each([
  ["getConfiguration", 16],
  ["setConfiguration", 1, "O", true],
  ["setMonoflop", 1, true, 5],
  ["getMonoflop", 1],
  ["getEdgeCount", 0, false],
  ["setEdgeCountConfiguration", 0, 0, 0],
  ["getEdgeCountConfiguration", 0],
  ["setInputValueCallbackConfiguration", 0, 1, true],
  ["setAllInputValueCallbackConfiguration", 0, false],
  ["setStatusLEDConfig", 4],
])("with channel 0 an output, %s refuses %s", async (...bad) => {
  const { call } = await start();
  await call("setConfiguration", 0, "o", false);
  await expect(call(...bad)).rejects.toMatchObject(INVALID_PARAMETER);
});

test("the processor reports on itself", async () => {
  const { call } = await start();
  expect(await call("getSPITFPErrorCount")).toEqual([0, 0, 0, 0]);
  expect(await call("getChipTemperature")).toEqual([31]);
  expect(await call("readUID")).toEqual([parseUid("iB2")]);
  await call("writeUID", 77);
  expect(await call("readUID")).toEqual([77]);
});

test("a reset refuses work for 250 ms, and brings back the defaults", async () => {
  const { call, clock } = await start();
  await call("setStatusLEDConfig", 1);
  await call("setConfiguration", 0, "o", false);
  await call("reset");
  clock.advance(249);
  await expect(call("getValue")).rejects.toMatchObject(NOT_SUPPORTED);
  expect([await call("getBootloaderMode"), await call("getStatusLEDConfig")]).toEqual([[3], [1]]);
  clock.advance(1);
  expect([await call("getBootloaderMode"), await call("getStatusLEDConfig")]).toEqual([[1], [3]]);
  expect(await call("getConfiguration", 0)).toEqual(["i", true]);
});

test("firmware is written only in the bootloader, which erases the old one", async () => {
  const { call, clock } = await start();
  const page = Array(64).fill(0);
  await expect(call("setWriteFirmwarePointer", 0)).rejects.toMatchObject(NOT_SUPPORTED);
  await expect(call("writeFirmware", page)).rejects.toMatchObject(NOT_SUPPORTED);
  for (const [mode, status] of [
    [2, 1],
    [1, 2],
    [0, 0],
  ])
    expect(await call("setBootloaderMode", mode)).toEqual([status]);
  clock.advance(250);
  await call("setWriteFirmwarePointer", 0);
  expect(await call("writeFirmware", page)).toEqual([0]);
  await expect(call("getValue")).rejects.toMatchObject(NOT_SUPPORTED);
});
