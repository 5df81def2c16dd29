import { expect, test } from "vitest";
import { only, relayStack } from "./relay-stack.ts";
import { flags, startWalk, useCoprocessor } from "./walk.ts";

async function alone(uid: string, firmware?: string) {
  const { clock, device } = await startWalk(only(uid, firmware));
  return { clock, one: device(uid) };
}

async function useChannelLeds(one, count: number, checksMode = false) {
  await one.answers("get_channel_led_config", [count - 1], [3]);
  await one.send("set_channel_led_config", count - 1, 2);
  await one.refuses("set_channel_led_config", [count, 0]);
  await (checksMode
    ? one.refuses("set_channel_led_config", [0, 4])
    : one.send("set_channel_led_config", 0, 4));
  await one.answers("get_channel_led_config", [count - 1], [2]);
  await one.answers("get_channel_led_config", [0], [checksMode ? 3 : 4]);
}

test("Dual Relay", async () => {
  const { clock, one } = await alone("dR1");
  await one.answers("get_state", [], [false, false]);
  await one.send("set_monoflop", 2, true, 100);
  await one.send("set_selected_state", 1, true);
  clock.advance(40);
  await one.answers("get_monoflop", [2], [true, 100, 60]);
  clock.advance(60);
  await one.pushed(["monoflop_done", 2, false]);
  await one.answers("get_state", [], [true, false]);
  await one.refuses("set_selected_state", [0, true]);
  await one.refuses("get_monoflop", [3]);
  await one.send("set_monoflop", 1, true, 100);
  await one.send("set_state", true, false);
  await one.answers("get_monoflop", [1], [true, 100, 0]);
  await one.send("set_monoflop", 2, true, 0);
  clock.advance(200);
  await one.pushed();
  await one.answers("get_state", [], [true, true]);
  expect([...one.unused]).toEqual([]);
});

test.each([
  ["Industrial Dual Relay", "dR2", 2],
  ["Industrial Dual AC Relay", "aR2", 2],
  ["Industrial Quad Relay 2.0", "qR2", 4],
])("%s", async (_, uid, count) => {
  const { clock, one } = await alone(uid);
  const levels = (...on: number[]) => (count === 2 ? flags(2, ...on) : [flags(4, ...on)]);
  const last = count - 1;
  await one.answers("get_value", [], levels());
  await one.send("set_monoflop", last, true, 100);
  await one.send("set_selected_value", 0, true);
  clock.advance(40);
  await one.answers("get_monoflop", [last], [true, 100, 60]);
  await one.send("set_monoflop", 0, false, 60);
  clock.advance(60);
  await one.pushed(["monoflop_done", 0, true], ["monoflop_done", last, false]);
  await one.answers("get_value", [], levels(0));
  await one.refuses("set_selected_value", [count, true]);
  await one.send("set_monoflop", last, true, 100);
  await one.send("set_value", ...levels(last));
  await one.answers("get_monoflop", [last], [true, 100, 0]);
  await one.send("set_monoflop", 0, true, 0);
  await one.pushed(["monoflop_done", 0, false]);
  await one.answers("get_value", [], levels(last));
  if (uid !== "dR2") await useChannelLeds(one, count);
  await useCoprocessor(one, clock);
  await one.answers("get_value", [], levels());
  expect([...one.unused]).toEqual([]);
});

test.each([
  ["Solid State Relay", "sR1", false],
  ["Solid State Relay 2.0", "sR2", true],
])("%s", async (_, uid, isV2) => {
  const { clock, one } = await alone(uid);
  await one.answers("get_state", [], [false]);
  await one.send("set_monoflop", false, 100);
  clock.advance(30);
  await one.answers("get_monoflop", [], [false, 100, 70]);
  clock.advance(70);
  await one.pushed(["monoflop_done", true]);
  await one.send("set_monoflop", true, 50);
  await one.send("set_state", false);
  await one.answers("get_monoflop", [], [false, 50, 0]);
  await one.send("set_monoflop", true, 0);
  await one.answers("get_state", [], [!isV2]);
  if (isV2) await useCoprocessor(one, clock);
  expect([...one.unused]).toEqual([]);
});

test("Industrial Quad Relay, which groups only with its own kind", async () => {
  const out4 = { uid: "dU1", position: "c", type: "industrial_digital_out_4_bricklet" };
  const bricklets = [...relayStack.bricks[0].bricklets.slice(0, 2), out4];
  const { clock, device } = await startWalk({ bricks: [{ uid: "mB5", bricklets }] });
  const [one, other] = [device("qR1"), device("qS1")];
  await one.answers("get_available_for_group", [], [0b11]);
  await one.refuses("set_group", [[..."abcn"]]);
  await one.answers("get_group", [], [[..."abnn"]]);
  await one.send("set_value", 0x21);
  await one.send("set_selected_values", 0x03, 0x02);
  await one.send("set_monoflop", 0x50, 0x50, 100);
  await other.answers("get_value", [], [0b0111]);
  clock.advance(25);
  await one.answers("get_monoflop", [4], [1, 100, 75]);
  await one.refuses("get_monoflop", [8]);
  clock.advance(75);
  await one.pushed(["monoflop_done", 0x50, 0]);
  await one.answers("get_value", [], [0x22]);
  expect([...one.unused]).toEqual([]);
});

test.each([
  ["dR1", "2.0.0", [1], "set_selected_state"],
  ["sR1", "2.0.0", [], "set_state"],
  ["dR2", "2.0.1", [1], "set_selected_value"],
])("%s with firmware %s forgets the monoflop's time", async (uid, firmware, channel, setter) => {
  const { one } = await alone(uid, firmware);
  await one.send("set_monoflop", ...channel, true, 100);
  await one.send(setter, ...channel, true);
  await one.answers("get_monoflop", channel, [true, 0, 0]);
});

test("an early Quad Relay 2.0 counts up, and takes a fifth channel", async () => {
  const { clock, one } = await alone("qR2", "2.0.1");
  await one.send("set_monoflop", 1, true, 100);
  await one.send("set_selected_value", 4, true);
  clock.advance(30);
  await one.answers("get_monoflop", [1], [true, 100, 30]);
  await one.answers("get_value", [], [flags(4, 1)]);
});

test("an early Solid State Relay 2.0 tells the level that its monoflop was given", async () => {
  const { clock, one } = await alone("sR2", "2.0.1");
  await one.send("set_monoflop", true, 10);
  clock.advance(10);
  await one.answers("get_monoflop", [], [true, 10, 0]);
  await one.answers("get_state", [], [false]);
});

test("Industrial Dual AC In", async () => {
  const { clock, one } = await alone("aN2");
  clock.advance(1000);
  await one.answers("get_value_callback_configuration", [1], [0, false]);
  await one.send("set_value_callback_configuration", 1, 300, true);
  await one.answers("get_value_callback_configuration", [1], [300, true]);
  await one.refuses("set_value_callback_configuration", [2, 1, true]);
  one.play("pin.1", 1);
  await one.pushed(["value", 1, true, true]);
  one.play("pin.1", 0, 99);
  await one.answers("get_value", [], [[false, true]]);
  clock.advance(200 - 1);
  await one.answers("get_value", [], [[false, false]]);
  await one.pushed();
  clock.advance(2);
  await one.pushed(["value", 1, true, false]);
  // A change that reverts within the gap is lost.
  one.play("pin.1", 1);
  one.play("pin.1", 0, 1000);
  await one.pushed();

  await one.send("set_all_value_callback_configuration", 500, false);
  await one.answers("get_all_value_callback_configuration", [], [500, false]);
  await one.pushed(["all_value", [false, false], [false, false]]);
  one.play("pin.0", 1, 500);
  await one.pushed(["all_value", [true, false], [true, false]]);
  await useChannelLeds(one, 2, true);
  await useCoprocessor(one, clock);
  expect([...one.unused]).toEqual([]);
});

test("Motion Detector", async () => {
  const { clock, one } = await alone("mD1");
  await one.answers("get_motion_detected", [], [0]);
  one.play("motion", 1);
  one.play("motion", 0, 48);
  await one.pushed(["motion_detected"]);
  await one.answers("get_motion_detected", [], [1]);
  clock.advance(1);
  await one.pushed(["detection_cycle_ended"]);
  await one.answers("get_status_led_config", [], [2]);
  await one.refuses("set_status_led_config", [3]);
  const settled = [];
  one.send("set_status_led_config", 1).then(
    () => settled.push("acknowledged"),
    () => {},
  );
  await one.answers("get_status_led_config", [], [1]);
  expect(settled).toEqual([]);
  expect([...one.unused]).toEqual([]);
});

test("a Motion Detector with firmware 2.0.0 has no LED functions", async () => {
  const { one } = await alone("mD1", "2.0.0");
  await one.refuses("get_status_led_config", [], 42);
});

test("Motion Detector 2.0", async () => {
  const { clock, one } = await alone("mD2");
  for (const level of [1, 0, 1] as const) one.play("motion", level);
  await one.pushed(["motion_detected"], ["detection_cycle_ended"], ["motion_detected"]);
  await one.answers("get_motion_detected", [], [1]);
  await one.answers("get_sensitivity", [], [50]);
  await one.send("set_sensitivity", 100);
  await one.refuses("set_sensitivity", [101]);
  await one.answers("get_sensitivity", [], [100]);
  await one.answers("get_indicator", [], [0, 0, 0]);
  await one.send("set_indicator", 1, 2, 255);
  await one.answers("get_indicator", [], [1, 2, 255]);
  await useCoprocessor(one, clock);
  clock.advance(1);
  await one.pushed(["motion_detected"]);
  expect([...one.unused]).toEqual([]);
});
