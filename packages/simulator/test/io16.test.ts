import { expect, test } from "vitest";
import { bench, INVALID_PARAMETER } from "./rig.ts";

const start = () => bench("BrickletIO16", "iB1");

test("each port has its own directions, levels and monoflops", async () => {
  const { call, clock, heard } = await start();
  await call("setPortConfiguration", "B", 0x0f, "o", false);
  await call("setPort", "b", 0x01);
  await call("setPortMonoflop", "b", 0x02, 0x02, 300);
  await call("setSelectedValues", "b", 0x04, 0xff);
  expect([await call("getPort", "a"), await call("getPort", "b")]).toEqual([[0xff], [0xf7]]);
  expect(await call("getPortConfiguration", "b")).toEqual([0xf0, 0xf7]);
  clock.advance(100);
  expect(await call("getPortMonoflop", "b", 1)).toEqual([1, 300, 200]);
  clock.advance(200);
  expect(await heard()).toEqual([["monoflop_done", "b", 0x02, 0]]);
});

test("an output's interrupt waits for the next read of the port", async () => {
  const { call, heard } = await start();
  await call("setPortInterrupt", "a", 0x80);
  expect(await call("getPortInterrupt", "a")).toEqual([0x80]);
  await call("setPortConfiguration", "a", 0x80, "o", false);
  expect(await heard()).toEqual([]);
  await call("getPort", "a");
  expect(await heard()).toEqual([["interrupt", "a", 0x80, 0x7f]]);
});

test.each([
  ["port A names only the last change", "a", [4, 5, 6], false, [[0x40, 0x8f]]],
  ["port A forgets it when A0 changes unwatched", "a", [4, 5, 0], false, []],
  [
    "port B sends the first change stale, then a follow-up",
    "b",
    [12, 13, 14],
    false,
    [
      [0x20, 0xcf],
      [0x40, 0x8f],
    ],
  ],
  ["a read of port B swallows the follow-up", "b", [12, 13, 14], true, [[0x20, 0xcf]]],
])("inside the debounce, %s", async (_title, port, pins, read, later) => {
  const { call, clock, hold, heard } = await start();
  await call("setPortInterrupt", port, 0xf0);
  for (const pin of pins) hold(`pin.${pin}`, 0);
  if (read) await call("getPort", port);
  clock.advance(1000);
  expect(await heard()).toEqual([[0x10, 0xef], ...later].map((masks) => ["interrupt", port, ...masks]));
});

test("isolated 50 ms pulses count only every second time", async () => {
  const { call, hold } = await start();
  for (const count of [0, 1, 1, 2]) {
    hold("pin.0", 0, 50);
    hold("pin.0", 1, 500);
    expect(await call("getEdgeCount", 0, false)).toEqual([count]);
  }
});

test("an unknown edge type is accepted and counts nothing", async () => {
  const { call, hold } = await start();
  await call("setEdgeCountConfig", 1, 3, 1);
  for (const level of [0, 1]) hold("pin.1", level, 10);
  expect([await call("getEdgeCountConfig", 1), await call("getEdgeCount", 1, false)]).toEqual([[3, 1], [0]]);
});

test("configuring the counter of pin 2 fails", async () => {
  const { call } = await start();
  await call("setDebouncePeriod", 30);
  expect(await call("getDebouncePeriod")).toEqual([30]);
  await expect(call("setEdgeCountConfig", 2, 0, 5)).rejects.toMatchObject(INVALID_PARAMETER);
});

test.each([
  ["getPort", "c"],
  ["setPortConfiguration", "a", 1, "x", true],
  ["getPortMonoflop", "a", 8],
])("%s refuses a bad argument", async (...bad) => {
  await expect((await start()).call(...bad)).rejects.toMatchObject(INVALID_PARAMETER);
});
