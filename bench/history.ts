import { spawn } from "node:child_process";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { finish } from "../apps/gateway/src/history/store/rows.ts";
import { HistoryWorker } from "../apps/gateway/src/history/store/worker.ts";
import { type Figure, interleaved, median, quantile, timed } from "./measure.ts";
import { latencies, type Stage } from "./stage.ts";

const SIGNAL = "mT1.electrode.7";
const SPAN_MS = 20 * 86_400_000;
const BATCH = 100_000;

/** A data folder with `count` changes of `signals` in turn, spread over 20 days. */
export function filled(stage: Stage, count: number, signals = [SIGNAL]): string {
  const folder = stage.folder();
  const start = Date.now() - SPAN_MS - 1000;
  const worker = new HistoryWorker((problem) => problem && console.error(problem));
  worker.open(join(folder, "history.sqlite"), { days: 30, megabytes: 1000, memory_only: false }, start);
  const timeOf = (index: number): number => start + (index * SPAN_MS) / count;
  for (let first = 0; first < count; first += BATCH) {
    worker.record(
      Array.from({ length: BATCH }, (_, index) => [
        signals[(first + index) % signals.length] as string,
        Math.floor((first + index) / signals.length) % 2,
        timeOf(first + index),
      ]),
      [],
      timeOf(first + BATCH),
    );
  }
  finish(worker.upkeep());
  worker.close(timeOf(count));
  return folder;
}

export async function history(stage: Stage): Promise<Figure[]> {
  const folders = [filled(stage, 10e6), filled(stage, 1e6)];
  const brickd = await stage.brickd();
  const [large, small] = [
    await stage.gateway(brickd.port, folders[0]),
    await stage.gateway(brickd.port, folders[1]),
  ];
  const summary = (api: string) => () =>
    timed(async () => (await fetch(`${api}/history?signal=${SIGNAL}&points=1000`)).json());
  const [overTen, overOne] = await interleaved(31, summary(large.api), summary(small.api));
  await small.stop();

  const socket = await stage.socket(`${large.api}/live`);
  const touches = (): Promise<number[]> => latencies(() => brickd.toggle([0]), socket, 200);
  async function whileExporting(): Promise<number[]> {
    const script = `fetch("${large.api}/history?signal=${SIGNAL}&format=csv").then(async ({ body }) => { for await (const _ of body); })`;
    const download = spawn(process.execPath, ["-e", script]);
    await pause(500);
    const samples = await touches();
    if (download.exitCode !== null) throw new Error("The export ended before the measurement did.");
    download.kill();
    await pause(100);
    return samples;
  }
  const [exporting, quiet] = await interleaved(6, whileExporting, touches);
  return [
    {
      what: "1,000-point summary over 10 million changes, against 1 million",
      ours: median(overTen),
      baseline: median(overOne),
      unit: "ms",
      atMost: 2,
    },
    {
      what: "Live change during an export, against none; median",
      ours: median(exporting),
      baseline: median(quiet),
      unit: "ms",
    },
    { what: "The same; p99", ours: quantile(exporting, 0.99), baseline: quantile(quiet, 0.99), unit: "ms" },
  ];
}
