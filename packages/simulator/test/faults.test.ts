import { expect, test } from "vitest";
import { parseStack } from "../src/index.ts";
import { bench, NOT_SUPPORTED } from "./rig.ts";

const stackOf = (...bricklets) => ({ bricks: [{ uid: "mB1", bricklets }] });
const old = (type, firmware) => ({ stack: stackOf({ uid: "XYZ", position: "a", type, firmware }) });

test("a delay holds callbacks back and keeps their order, even when it is lifted", async () => {
  const { simulator, clock, hold, heard } = await bench("BrickletMultiTouch", "mT1");
  simulator.setFaults("mT1", { delay_ms: 50 });
  hold("electrode.0", 1);
  simulator.setFaults("mT1", { delay_ms: 0 });
  hold("electrode.0", 0);
  clock.advance(48);
  expect(await heard()).toEqual([
    ["touch_state", 1],
    ["touch_state", 0],
  ]);
});

test("a silent device keeps running, and says nothing of what it missed", async () => {
  const { simulator, hold, heard, call } = await bench("BrickletMultiTouch", "mT1");
  simulator.setFaults("mB1", { silent: true });
  hold("electrode.1", 1);
  simulator.setFaults("mB1", { silent: false });
  expect(await heard()).toEqual([]);
  expect(await call("getTouchState")).toEqual([2]);
});

test("dropping loses about the share that is asked for", async () => {
  const { simulator, hold, heard } = await bench("BrickletMultiTouch", "mT1");
  simulator.setFaults("mT1", { drop_percent: 25 });
  for (let step = 1; step <= 400; step++) hold("proximity", step % 2);
  simulator.setFaults("mT1", { drop_percent: 0 });
  expect(Math.abs((await heard()).length - 300)).toBeLessThan(30);
});

test("a bouncing contact chatters, in packets that come in pieces, and then settles", async () => {
  const { simulator, hold, heard } = await bench("BrickletMultiTouch", "mT1");
  simulator.setLinkFaults({ split: true });
  simulator.setFaults("mT1", { bounce_ms: 4 });
  hold("electrode.0", 1, 10);
  expect((await heard()).map(([, state]) => state)).toEqual([1, 0, 1, 0, 1]);
});

test("old firmwares lack functions, swap sides and keep timers running", async () => {
  const io16 = await bench("BrickletIO16", "XYZ", old("io16_bricklet", "2.0.0"));
  await expect(io16.call("setSelectedValues", "a", 1, 1)).rejects.toMatchObject(NOT_SUPPORTED);

  const buttons = await bench("BrickletDualButton", "XYZ", old("dual_button_bricklet", "2.0.1"));
  buttons.hold("button.l", 1);
  expect(await buttons.call("getButtonState")).toEqual([1, 0]);

  const relays = await bench(
    "BrickletIndustrialDigitalOut4V2",
    "XYZ",
    old("industrial_digital_out_4_v2_bricklet", "2.0.0"),
  );
  await relays.call("setMonoflop", 0, true, 10);
  await relays.call("setSelectedValue", 0, false);
  relays.clock.advance(10);
  expect(await relays.call("getMonoflop", 0)).toEqual([true, 0, 0]);
});

test("a stack file forgives letter case and hyphens", () => {
  expect(parseStack(stackOf({ uid: " iA1", position: "B", type: "IO4-Bricklet" }), "stack.json")).toEqual(
    stackOf({ uid: "iA1", position: "b", type: "io4_bricklet" }),
  );
});

test.each([
  [{ uid: "mB1" }, /the UID mB1 twice/],
  [{ uid: "I0" }, /bricks.0.bricklets.0.uid.*Use a UID/],
  [{ type: "io5" }, /type.*io4_bricklet/],
  [{ firmware: "2.0.9" }, /no firmware 2.0.9.*2.0.0, 2.0.1/],
])("a stack file with %j is refused with the place", (change, message) => {
  expect(() =>
    parseStack(stackOf({ uid: "iA1", position: "a", type: "io4_bricklet", ...change }), "stack.json"),
  ).toThrow(message);
});
