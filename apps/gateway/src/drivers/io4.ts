import type { io4 } from "@brickdeck/protocol";
import type { Driver } from "./driver.ts";
import { addEdgeCounter, counterConfigured, counterRead } from "./edge-counter.ts";
import { addDebounce, InterruptMask, watchByInterrupt } from "./interrupts.ts";
import { addPort, levelsWritten, pinsConfigured } from "./io-port.ts";
import { isInput, monoflopsDone, PinMask, pinOf } from "./pins.ts";

const port = new PinMask(0, 4);

export const io4Driver: Driver<typeof io4> = (kit) => {
  const input = (pin: number): boolean => isInput(kit.settings, pin);

  addPort(kit, port, {
    levels: () => kit.ask("get_value", {}),
    configuration: () => kit.ask("get_configuration", {}),
    configure: ({ send }, args) => send("set_configuration", args),
    monoflop: (pin) => kit.ask("get_monoflop", { pin }),
  });
  const interrupts = new InterruptMask(kit, port, {
    wanted: () => port.where(input),
    read: () => kit.ask("get_interrupt", {}),
    write: ({ send }, interrupt_mask) => send("set_interrupt", { interrupt_mask }),
  });
  addDebounce(
    kit,
    () => kit.ask("get_debounce_period", {}),
    ({ send }, args) => send("set_debounce_period", args),
  );
  for (const pin of kit.has("get_edge_count") ? port.pins : []) {
    addEdgeCounter(kit, pin, {
      counts: () => input(pin),
      count: () => kit.ask("get_edge_count", { pin, reset_counter: false }),
      configuration: () => kit.ask("get_edge_count_config", { pin }),
      configure: ({ send }, edge) => send("set_edge_count_config", { selection_mask: 1 << pin, ...edge }),
    });
  }

  kit.on("interrupt", ({ value_mask }) => ({ signals: port.levels(value_mask) }));
  kit.on("monoflop_done", (done) =>
    monoflopsDone(port.levels(done.value_mask, port.selected(done.selection_mask))),
  );

  kit.effect("set_value", () => levelsWritten(port.pins));
  kit.effect("set_selected_values", (args) => levelsWritten(port.selected(args.selection_mask)));
  kit.effect("set_monoflop", (args) => levelsWritten(port.selected(args.selection_mask)));
  kit.effect("set_configuration", (args) => pinsConfigured(port.selected(args.selection_mask), args));
  kit.effect("set_interrupt", (args) => interrupts.written(args.interrupt_mask));
  kit.effect("set_debounce_period", (sets) => ({ sets }));
  kit.effect("set_edge_count_config", (args) => counterConfigured(port.selected(args.selection_mask), args));
  kit.effect("get_edge_count", (args) => counterRead(args.pin, args.reset_counter));

  return {
    watch: () => watchByInterrupt(kit, port.pins.filter(input)),
    drive: ({ send }, levels, time) =>
      time === undefined
        ? send("set_selected_values", port.selection(levels))
        : send("set_monoflop", { ...port.selection(levels), time }),
    resetCounter: ({ send }, subject) => send("get_edge_count", { pin: pinOf(subject), reset_counter: true }),
  };
};
