import { expect, test } from "vitest";
import { startWalk } from "./walk.ts";

test("Multi Touch, through every function and callback", async () => {
  const touch = (await startWalk()).device("mT1");
  await touch.answers("get_identity", [], ["mT1", "mB1", "a", [1, 0, 0], [2, 0, 1], 234]);
  touch.play("electrode.9", 1);
  touch.play("proximity", 1);
  await touch.answers("get_touch_state", [], [0x1200]);
  await touch.send("recalibrate");
  await touch.pushed(["touch_state", 0x200], ["touch_state", 0x1200], ["touch_state", 0]);

  await touch.send("set_electrode_sensitivity", 250);
  await touch.answers("get_electrode_sensitivity", [], [201]);

  await touch.send("set_electrode_config", 0xfff7);
  await touch.answers("get_electrode_config", [], [0x1ff7]);
  for (const electrode of [3, 6]) touch.play(`electrode.${electrode}`, 1);
  await touch.pushed(["touch_state", 0x40]);
  expect([...touch.unused]).toEqual([]);
});

test("Dual Button, through every function and callback", async () => {
  const { clock, device } = await startWalk();
  const buttons = device("dB1");
  buttons.play("button.l", 1, 5);
  buttons.play("button.l", 0, 19);
  await buttons.answers("get_button_state", [], [0, 1]);
  clock.advance(1);
  await buttons.pushed(["state_changed", 0, 1, 0, 1], ["state_changed", 1, 1, 0, 1]);

  await buttons.send("set_led_state", 2, 3);
  await buttons.send("set_selected_led_state", 0, 3);
  await buttons.refuses("set_led_state", [2, 4]);
  await buttons.refuses("set_selected_led_state", [2, 2]);
  await buttons.answers("get_led_state", [], [3, 3]);
  await buttons.pushed();
  expect([...buttons.unused]).toEqual([]);
});

test("IO-4, through every function and callback", async () => {
  const { clock, device } = await startWalk();
  const io = device("iA1");
  await io.answers("get_value", [], [15]);
  await io.send("set_configuration", 0b0011, "O", false);
  await io.send("set_value", 0b0001);
  await io.send("set_selected_values", 0b0010, 0b0010);
  await io.answers("get_configuration", [], [0b1100, 0b1111]);
  await io.refuses("set_configuration", [1, "x", false]);

  await io.send("set_debounce_period", 20);
  await io.answers("get_debounce_period", [], [20]);
  await io.send("set_interrupt", 0b0101);
  await io.answers("get_interrupt", [], [0b0101]);
  await io.send("set_monoflop", 0b0001, 0, 50);
  clock.advance(30);
  await io.answers("get_monoflop", [0], [0, 50, 20]);
  await io.refuses("get_monoflop", [4]);
  clock.advance(20);
  await io.pushed(["interrupt", 1, 0b1110], ["interrupt", 1, 0b1111], ["monoflop_done", 1, 1]);

  // A pulse within the hold-off is not reported, though the counter takes it.
  await io.send("set_edge_count_config", 0b0100, 2, 0);
  await io.answers("get_edge_count_config", [2], [2, 0]);
  io.play("pin.2", 0, 5);
  io.play("pin.2", 1, 100);
  await io.pushed();
  await io.answers("get_edge_count", [2, true], [2]);
  await io.answers("get_edge_count", [2, false], [0]);
  expect([...io.unused]).toEqual([]);
});

test("IO-16, through every function and callback", async () => {
  const { clock, device } = await startWalk();
  const io = device("iB1");
  await io.send("set_port_configuration", "B", 0x0f, "o", false);
  await io.send("set_port", "b", 0x03);
  await io.send("set_selected_values", "b", 0x05, 0x04);
  await io.answers("get_port", ["b"], [0xf6]);
  await io.answers("get_port_configuration", ["b"], [0xf0, 0xf6]);
  await io.refuses("get_port", ["c"]);
  await io.send("set_port_monoflop", "b", 0x09, 0x09, 40);
  await io.answers("get_port_monoflop", ["b", 3], [1, 40, 40]);
  clock.advance(40);
  await io.pushed(["monoflop_done", "b", 0x09, 0]);

  await io.send("set_debounce_period", 10);
  await io.answers("get_debounce_period", [], [10]);
  await io.send("set_port_interrupt", "a", 0x80);
  await io.answers("get_port_interrupt", ["a"], [0x80]);
  io.play("pin.7", 0);
  await io.pushed(["interrupt", "a", 0x80, 0x7f]);

  await io.send("set_edge_count_config", 1, 0, 100);
  await io.answers("get_edge_count_config", [1], [0, 100]);
  // The counter does not look again when its blind time ends, so only every second pulse counts.
  for (let pulse = 0; pulse < 4; pulse++) {
    io.play("pin.1", 0, 50);
    io.play("pin.1", 1, 500);
  }
  await io.answers("get_edge_count", [1, false], [2]);
  await io.refuses("set_edge_count_config", [2, 0, 0]);

  expect([...io.unused]).toEqual([]);
});

test("Digital Out 4, through every function and callback", async () => {
  const { clock, device, simulator } = await startWalk();
  const [holder, member] = [device("dU1"), device("dV1")];
  await holder.answers("get_available_for_group", [], [0b0011]);
  await holder.refuses("get_monoflop", [4]);
  await holder.refuses("set_group", [["B", "a", "c", "n"]]);
  await holder.answers("get_group", [], [["b", "a", "n", "n"]]);
  await holder.send("set_value", 0xff21);
  await member.answers("get_value", [], [0b0001]);
  expect(simulator.signals()).toMatchObject({ "dV1.pin.0": 1, "dU1.pin.0": 0, "dU1.pin.1": 1 });

  // A write through the member does not abort the holder's timer, which inverts whatever it finds.
  await holder.send("set_monoflop", 0b1000, 0b1000, 100);
  await member.send("set_selected_values", 0b1000, 0);
  await holder.answers("get_monoflop", [3], [0, 100, 100]);
  clock.advance(100);
  await holder.send("set_selected_values", 0x20, 0);
  await holder.answers("get_value", [], [0b1001]);
  await holder.pushed(["monoflop_done", 0b1000, 0b1000]);
  await member.pushed();
  expect([...holder.unused]).toEqual([]);
});

test("Digital In 4, through every function and callback", async () => {
  const { clock, device } = await startWalk();
  const [holder, member] = [device("dN1"), device("dP1")];
  await holder.answers("get_available_for_group", [], [0b1100]);
  await holder.send("set_debounce_period", 5);
  await holder.answers("get_debounce_period", [], [5]);
  // The first mask fires at once, for unmapped pins too.
  await holder.send("set_interrupt", 0xffff);
  await holder.answers("get_interrupt", [], [0xffff]);
  await holder.pushed(["interrupt", 0xffff, 0]);

  await holder.send("set_edge_count_config", 1, 1, 9);
  await holder.send("set_group", ["c", "n", "d", "n"]);
  await holder.answers("get_group", [], [["c", "n", "d", "n"]]);
  await holder.answers("get_edge_count_config", [0], [0, 100]);
  clock.advance(5);
  member.play("pin.1", 1);
  await holder.answers("get_value", [], [0x200]);
  await holder.answers("get_edge_count", [9, false], [1]);
  await holder.pushed(["interrupt", 0x200, 0x200]);
  await member.pushed();
  expect([...holder.unused]).toEqual([]);
});
