import type { BrickletApi } from "../../src/index.ts";

declare const io: BrickletApi<"io16_bricklet">;

const port = await io.call("get_port", { port: "a" });
port.value_mask satisfies number;
io.call("set_port_configuration", { port: "b", selection_mask: 1, direction: "out", value: true });

// @ts-expect-error: a misspelt function
io.call("get_prot", { port: "a" });
// @ts-expect-error: another model's function
io.call("recalibrate", {});
// @ts-expect-error: a missing argument
io.call("set_port", { port: "a" });
// @ts-expect-error: a stray argument
io.call("get_port", { port: "a", pin: 1 });
// @ts-expect-error: an argument of another type
io.call("set_port", { port: "a", value_mask: true });
// @ts-expect-error: a port that does not exist
io.call("get_port", { port: "c" });
// @ts-expect-error: an unknown symbol
io.call("set_edge_count_config", { pin: 0, edge_type: "up", debounce: 1 });
// @ts-expect-error: a field that the answer lacks
port.value;
