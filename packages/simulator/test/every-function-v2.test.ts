import { expect, test } from "vitest";
import { flags, startWalk, useCoprocessor } from "./walk.ts";

test.each([
  ["iB2", 16],
  ["iA2", 4],
])("%s, through every function and callback", async (uid, count) => {
  const { clock, device } = await startWalk();
  const io = device(uid);
  const allBut = (...low) => flags(count, ...low).map((flag) => !flag);
  await io.send("set_input_value_callback_configuration", 2, 10, true);
  await io.answers("get_input_value_callback_configuration", [2], [10, true]);
  await io.send("set_all_input_value_callback_configuration", 20, true);
  await io.answers("get_all_input_value_callback_configuration", [], [20, true]);
  // Callbacks wait for their grid, and miss a pulse between two of its points.
  io.play("pin.2", 0, 3);
  io.play("pin.2", 1, 3);
  io.play("pin.2", 0, 3);
  await io.pushed();
  clock.advance(11);
  await io.pushed(["input_value", 2, true, false], ["all_input_value", flags(count, 2), allBut(2)]);

  await io.send("set_edge_count_configuration", 3, 1, 50);
  await io.answers("get_edge_count_configuration", [3], [1, 50]);
  await io.send("set_all_input_value_callback_configuration", 0, false);
  for (const [low, high] of [
    [20, 60],
    [60, 60],
  ]) {
    io.play("pin.3", 0, low);
    io.play("pin.3", 1, high);
  }
  await io.answers("get_edge_count", [3, true], [1]);

  await io.refuses("set_monoflop", [0, true, 10]);
  await io.refuses("set_configuration", [0, "O", false]);
  for (const channel of [0, 1]) await io.send("set_configuration", channel, "o", false);
  await io.refuses("set_all_input_value_callback_configuration", [0, false]);
  await io.refuses("get_edge_count", [0, false]);
  await io.send("set_value", flags(count, 1));
  await io.answers("get_configuration", [1], ["o", false]);
  await io.send("set_monoflop", 0, true, 30);
  await io.send("set_selected_value", 1, false);
  await io.answers("get_monoflop", [0], [true, 30, 30]);
  clock.advance(30);
  await io.answers("get_value", [], [allBut(0, 1, 2)]);
  await io.send("set_monoflop", 1, false, 0);
  await io.pushed(["monoflop_done", 0, false], ["monoflop_done", 1, true]);

  if (uid === "iA2") await usePwm(io);
  await useCoprocessor(io, clock);
  await io.answers("get_configuration", [0], ["i", true]);
  expect([...io.unused]).toEqual([]);
});

async function usePwm(io) {
  await io.refuses("set_pwm_configuration", [3, 10, 10]);
  await io.send("set_pwm_configuration", 0, 400_000_000, 20_000);
  await io.answers("get_pwm_configuration", [0], [320_000_000, 10_000]);
  // The vendor's package is older than the capture functions; the gateway's tests cover those.
  expect(io.methodOf("get_capture_input_callback_configuration")).toBeUndefined();
  for (const name of io.unused) if (name.includes("capture")) io.unused.delete(name);
  // A change of direction switches the channel's callback off.
  await io.send("set_configuration", 2, "o", false);
  await io.answers("get_input_value_callback_configuration", [2], [0, true]);
}

test("Multi Touch 2.0, through every function and callback", async () => {
  const { clock, device } = await startWalk();
  const touch = device("mT2");
  touch.play("electrode.1", 1);
  await touch.pushed();
  await touch.send("set_touch_state_callback_configuration", 50, true);
  await touch.answers("get_touch_state_callback_configuration", [], [50, true]);
  // Changes within the period are merged, and the last is always sent.
  for (const electrode of [2, 3]) touch.play(`electrode.${electrode}`, 1);
  clock.advance(48);
  await touch.pushed(["touch_state", flags(13, 1)], ["touch_state", flags(13, 1, 2, 3)]);
  await touch.send("recalibrate");
  await touch.answers("get_touch_state", [], [flags(13)]);
  await touch.send("set_electrode_config", flags(13, 0, 12));
  await touch.answers("get_electrode_config", [], [flags(13, 0, 12)]);
  await touch.send("set_electrode_sensitivity", 0);
  await touch.answers("get_electrode_sensitivity", [], [5]);
  await touch.refuses("set_touch_led_config", [4]);
  await touch.send("set_touch_led_config", 2);
  await touch.answers("get_touch_led_config", [], [2]);
  await useCoprocessor(touch, clock);
  expect([...touch.unused]).toEqual([]);
});

test("Dual Button 2.0, through every function and callback", async () => {
  const { clock, device } = await startWalk();
  const buttons = device("dB2");
  await buttons.answers("get_state_changed_callback_configuration", [], [false]);
  buttons.play("button.r", 1);
  await buttons.answers("get_button_state", [], [1, 0]);
  await buttons.pushed();
  await buttons.send("set_state_changed_callback_configuration", true);
  await buttons.pushed(["state_changed", 1, 0, 1, 0]);
  await buttons.send("set_led_state", 3, 3);
  await buttons.send("set_selected_led_state", 1, 2);
  await buttons.answers("get_led_state", [], [3, 2]);
  await useCoprocessor(buttons, clock);
  expect([...buttons.unused]).toEqual([]);
});

test("Digital Out 4 2.0, through every function and callback", async () => {
  const { clock, device } = await startWalk();
  const relays = device("dU2");
  await relays.send("set_pwm_configuration", 1, 500, 2500);
  await relays.send("set_value", flags(4, 0, 1));
  await relays.answers("get_pwm_configuration", [1], [500, 2500]);
  await relays.send("set_selected_value", 1, false);
  await relays.answers("get_pwm_configuration", [1], [0, 0]);
  await relays.send("set_monoflop", 3, true, 20);
  await relays.answers("get_value", [], [flags(4, 0, 3)]);
  clock.advance(20);
  await relays.answers("get_monoflop", [3], [false, 20, 0]);
  await relays.pushed(["monoflop_done", 3, false]);
  await relays.send("set_channel_led_config", 2, 9);
  await relays.answers("get_channel_led_config", [2], [9]);
  await relays.refuses("get_channel_led_config", [4]);
  await useCoprocessor(relays, clock);
  expect([...relays.unused]).toEqual([]);
});

test("Digital In 4 2.0, through every function and callback", async () => {
  const { clock, device } = await startWalk();
  const inputs = device("dN2");
  await inputs.send("set_value_callback_configuration", 2, 10, true);
  await inputs.answers("get_value_callback_configuration", [2], [10, true]);
  await inputs.send("set_all_value_callback_configuration", 15, false);
  await inputs.answers("get_all_value_callback_configuration", [], [15, false]);
  await inputs.send("set_edge_count_configuration", 2, 2, 0);
  await inputs.answers("get_edge_count_configuration", [2], [2, 0]);
  inputs.play("pin.2", 1, 30);
  await inputs.pushed(
    ["value", 2, true, true],
    ["all_value", flags(4, 2), flags(4, 2)],
    ["all_value", flags(4), flags(4, 2)],
  );
  await inputs.answers("get_value", [], [flags(4, 2)]);
  await inputs.answers("get_edge_count", [2, false], [1]);
  await inputs.send("set_channel_led_config", 0, 1);
  await inputs.answers("get_channel_led_config", [0], [1]);
  await useCoprocessor(inputs, clock);
  expect([...inputs.unused]).toEqual([]);
});
