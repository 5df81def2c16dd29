import { expect, test } from "vitest";
import { flags, startWalk, useCoprocessor } from "./walk.ts";

test.each([["iB2", 16]])("%s, through every function and callback", async (uid, count) => {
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

  await useCoprocessor(io, clock);
  await io.answers("get_configuration", [0], ["i", true]);
  expect([...io.unused]).toEqual([]);
});
