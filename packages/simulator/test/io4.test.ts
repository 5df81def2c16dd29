import { expect, test } from "vitest";
import { bench, INVALID_PARAMETER } from "./rig.ts";

const start = () => bench("BrickletIO4", "iA1");

test("setters move outputs only, and an open input follows its pull-up", async () => {
  const { call, hold } = await start();
  expect(await call("getConfiguration")).toEqual([15, 15]);
  await call("setConfiguration", 0b0011, "O", false);
  await call("setConfiguration", 0b0100, "i", false);
  await call("setValue", 0b0101);
  await call("setSelectedValues", 0b0010, 0b0010);
  hold("pin.2", 1);
  expect(await call("getValue")).toEqual([0b1111]);
  expect(await call("getConfiguration")).toEqual([0b1100, 0b1011]);
  hold("pin.2", null);
  expect(await call("getValue")).toEqual([0b1011]);
});

test("the debounce merges changes and hides a pin that came back", async () => {
  const { call, hold, heard } = await start();
  await call("setDebouncePeriod", 50);
  await call("setInterrupt", 0xff);
  expect([await call("getDebouncePeriod"), await call("getInterrupt")]).toEqual([[50], [0xff]]);
  for (const pin of [0, 1, 2, 3]) hold(`pin.${pin}`, 0);
  hold("pin.3", 1, 45);
  expect(await heard()).toEqual([["interrupt", 0b0001, 0b1110]]);
  hold("pin.3", 1);
  expect(await heard()).toEqual([["interrupt", 0b0110, 0b1000]]);
});

test("without a debounce there is still one interrupt a millisecond, and no played step is lost", async () => {
  const { call, clock, hold, heard } = await start();
  await call("setDebouncePeriod", 0);
  await call("setInterrupt", 0b0011);
  for (const level of [false, true]) await call("setConfiguration", 1, "o", level);
  expect(await heard()).toEqual([["interrupt", 1, 14]]);
  clock.advance(5);
  for (const level of [0, 1, 0]) hold("pin.1", level, 0);
  clock.advance(5);
  expect(await heard()).toEqual([
    ["interrupt", 1, 15],
    ["interrupt", 2, 13],
    ["interrupt", 2, 15],
    ["interrupt", 2, 13],
  ]);
});

test("enabling a pin that has changed since power-on fires at once", async () => {
  const { call, hold, heard } = await start();
  hold("pin.1", 0);
  await call("setInterrupt", 0b0011);
  expect(await heard()).toEqual([["interrupt", 0b0010, 0b1101]]);
});

test("monoflops that end together share a callback, behind their interrupt", async () => {
  const { call, clock, heard } = await start();
  await call("setConfiguration", 0b0111, "o", true);
  await call("setInterrupt", 0b0001);
  await call("setMonoflop", 0b1111, 0b0101, 500);
  clock.advance(200);
  await call("setSelectedValues", 0b0100, 0b0100);
  expect(await call("getMonoflop", 0)).toEqual([1, 500, 300]);
  expect(await call("getMonoflop", 2)).toEqual([1, 500, 0]);
  expect(await call("getMonoflop", 3)).toEqual([1, 0, 0]);
  clock.advance(300);
  expect(await heard()).toEqual([
    ["interrupt", 0b0001, 0b1110],
    ["monoflop_done", 0b0011, 0b0010],
  ]);
});

test("a monoflop of 0 ms sets the level and never flips", async () => {
  const { call, clock, heard } = await start();
  await call("setConfiguration", 1, "o", false);
  await call("setMonoflop", 1, 0, 10);
  await call("setMonoflop", 1, 1, 0);
  clock.advance(100);
  expect([await call("getValue"), await heard()]).toEqual([[15], []]);
});

test("the counter takes a short pulse late, and loses pulses while it is blind", async () => {
  const { call, clock, hold } = await start();
  await call("setEdgeCountConfig", 1, 2, 40);
  expect(await call("getEdgeCountConfig", 0)).toEqual([2, 40]);
  expect(await call("getEdgeCountConfig", 1)).toEqual([0, 100]);
  for (const level of [0, 1, 0, 1]) hold("pin.0", level, 5);
  expect(await call("getEdgeCount", 0, false)).toEqual([1]);
  clock.advance(20);
  expect(await call("getEdgeCount", 0, true)).toEqual([2]);
  expect(await call("getEdgeCount", 0, false)).toEqual([0]);
});

test.each([
  ["setConfiguration", 1, "x", true],
  ["getMonoflop", 4],
  ["getEdgeCount", 4, false],
  ["getEdgeCountConfig", 4],
  ["setEdgeCountConfig", 1, 3, 0],
])("%s refuses a bad argument", async (...bad) => {
  await expect((await start()).call(...bad)).rejects.toMatchObject(INVALID_PARAMETER);
});
