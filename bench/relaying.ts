import { type Figure, interleaved, median, quantile, timed } from "./measure.ts";
import { latencies, type Stage } from "./stage.ts";

const CLIENTS = 100;
const BURST = Array.from({ length: 100 }, (_, index) => index % 12);

async function contenders(stage: Stage) {
  const [one, other] = [await stage.brickd(), await stage.brickd()];
  return [
    { toggle: one.toggle, url: `${(await stage.gateway(one.port)).api}/live` },
    { toggle: other.toggle, url: (await stage.baseline("relay", String(other.port))).url },
  ];
}

export async function latency(stage: Stage): Promise<Figure[]> {
  const [gateway, relay] = await Promise.all(
    (await contenders(stage)).map(async ({ toggle, url }) => {
      const socket = await stage.socket(url);
      await latencies(() => toggle([0]), socket, 3000, 0);
      return () => latencies(() => toggle([0]), socket, 50);
    }),
  );
  const [ours, baseline] = await interleaved(40, gateway, relay);
  return [
    {
      what: "Packet to frame with recording on, against a relay that only forwards; median",
      ours: median(ours),
      baseline: median(baseline),
      unit: "ms",
      atMost: 1.5,
    },
    { what: "The same; p99", ours: quantile(ours, 0.99), baseline: quantile(baseline, 0.99), unit: "ms" },
  ];
}

/** A burst is over when every client has every change of it, so a lost one would hang the benchmark. */
export async function throughput(stage: Stage): Promise<Figure[]> {
  const sides = (await contenders(stage)).map(async ({ toggle, url }) => {
    let [missing, done] = [0, (): void => {}];
    // All clients get the same frame; parsing it once keeps this process from being what is measured.
    let last = { data: Buffer.alloc(0), count: 0 };
    for (let client = 0; client < CLIENTS; client++) {
      (await stage.socket(url)).on("message", (data: Buffer, isBinary) => {
        if (!isBinary && !data.equals(last.data))
          last = { data, count: JSON.parse(String(data)).changes?.length ?? 0 };
        missing -= isBinary ? 1 : last.count;
        if (missing === 0) done();
      });
    }
    const burst = (): Promise<void> =>
      new Promise((resolve) => {
        [missing, done] = [CLIENTS * BURST.length, resolve];
        toggle(BURST);
      });
    return async () => {
      let [bursts, ms] = [0, 0];
      for (; ms < 500; bursts++) ms += await timed(burst);
      return (bursts * BURST.length * 1000) / ms;
    };
  });
  const [gateway, relay] = await Promise.all(sides);
  await interleaved(2, gateway, relay);
  const [ours, baseline] = await interleaved(9, gateway, relay);
  return [
    {
      what: "Changes to 100 clients in bursts of 100, against the same relay",
      ours: median(ours),
      baseline: median(baseline),
      unit: "/s",
      atLeast: 20,
    },
  ];
}
