import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { BUILT_COMMAND } from "../apps/gateway/test/command.ts";
import { type Figure, interleaved, median, timed } from "./measure.ts";
import type { Stage } from "./stage.ts";

export async function shell(stage: Stage): Promise<Figure[]> {
  const { simulator } = await stage.brickd();
  const node = (args: string[]) => () =>
    timed(() => promisify(execFile)(process.execPath, args, { env: {} }));
  const call = `--host 127.0.0.1 --port ${simulator.port} call io4-bricklet iA1 get-value`.split(" ");
  const [ours, bare] = await interleaved(41, node([BUILT_COMMAND, ...call]), node(["-e", "0"]));
  return [
    {
      what: "A shell `call`, against starting a bare Node",
      ours: median(ours),
      baseline: median(bare),
      unit: "ms",
      atMost: 2,
    },
  ];
}
