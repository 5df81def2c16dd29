// How soon a command reaches its device, against the vendor's bindings on the same link.
import { writeFileSync } from "node:fs";
import { userInfo } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { connectAsync } from "mqtt";
import { WebSocket } from "ws";
import { startDistance } from "../apps/gateway/test/distance.ts";
import { freePort, startServer } from "../apps/gateway/test/servers.ts";
import { BrickdeckClient, indices, type Level } from "../packages/protocol/src/index.ts";
import { startSimulator } from "../packages/simulator/src/index.ts";
import { connectVendor } from "../packages/simulator/test/vendor.ts";
import { type Figure, interleaved, median } from "./measure.ts";
import type { Stage } from "./stage.ts";

const ROUND_TRIPS_MS = [0, 30, 200];
const SINGLE_ROUNDS = 15;
const BURST_ROUNDS = 7;
const PATIENCE_MS = 60_000;

const BRICKLETS = [
  { uid: "dU2", model: "IndustrialDigitalOut4V2", title: "a Digital Out 4 2.0" },
  { uid: "iA2", model: "IO4V2", title: "an IO-4 2.0" },
  { uid: "dU1", model: "IndustrialDigitalOut4", title: "an original Digital Out 4" },
  { uid: "iA1", model: "IO4", title: "an original IO-4" },
];
const OUTPUTS = BRICKLETS.flatMap((bricklet) =>
  indices(4).map((pin) => ({ ...bricklet, pin, id: `${bricklet.uid}.pin.${pin}` })),
);

type Output = (typeof OUTPUTS)[number];
type Way = (output: Output, level: Level) => Promise<unknown>;

/** A simulator that notes when each write of a level arrives. Its own log has only whole milliseconds. */
async function timedSimulator(stage: Stage) {
  const simulator = await startSimulator();
  stage.atEnd(() => simulator.close());
  const arrivals: number[] = [];
  const forward = simulator.forward.bind(simulator);
  simulator.forward = (client, request) => {
    const time = performance.now();
    forward(client, request);
    if (simulator.requests.at(-1)?.function.startsWith("set_selected_value")) arrivals.push(time);
  };
  return { port: simulator.port, arrivals };
}

async function mosquitto(stage: Stage): Promise<string> {
  const [port, file] = [await freePort(), join(stage.folder(), "mosquitto.conf")];
  writeFileSync(file, `user ${userInfo().username}\nlistener ${port} 127.0.0.1\nallow_anonymous true\n`);
  const server = await startServer("mosquitto", ["-c", file], port);
  stage.atEnd(() => server.stop());
  return `mqtt://127.0.0.1:${port}`;
}

async function until(condition: () => boolean, what: string): Promise<void> {
  const latest = performance.now() + PATIENCE_MS;
  for (; !condition(); await pause(5)) if (performance.now() > latest) throw new Error(`No ${what} came.`);
}

/** The three ways to an output, all over the link at `port`. */
async function waysTo(stage: Stage, port: number) {
  const broker = await mosquitto(stage);
  const script = await connectAsync(broker);
  stage.atEnd(() => script.endAsync(true));
  script.stream.setNoDelay();
  let status = "";
  script.on("message", (_topic, payload) => {
    status = String(payload);
  });
  await script.subscribeAsync("brickdeck/bench/status");

  const { url } = await stage.gateway(port, undefined, ["--mqtt", broker, "--mqtt-name", "bench"]);
  const client = await new BrickdeckClient({ url, openSocket: (url) => new WebSocket(url) }).untilLive();
  stage.atEnd(() => client.close());
  for (const { uid, pin } of OUTPUTS)
    if (uid.startsWith("iA")) await client.configure(uid, { [`pin.${pin}.mode`]: "output_low" });
  await until(() => status === "online", "MQTT status");

  const bindings = await connectVendor(port);
  stage.atEnd(bindings.close);
  const vendor: Way = ({ uid, model, pin }, level) => {
    const { call } = bindings.device(`Bricklet${model}`, uid);
    return model.endsWith("V2")
      ? call("setSelectedValue", pin, level === 1)
      : call("setSelectedValues", 1 << pin, level << pin);
  };
  // The bindings check a device's type before their first call.
  for (const output of OUTPUTS) await vendor(output, 0);
  const socket: Way = ({ id }, level) => client.set(id, level);
  const mqtt: Way = ({ id }, level) => script.publishAsync(`brickdeck/bench/set/${id}`, String(level));
  return { vendor, socket, mqtt };
}

export async function commands(stage: Stage): Promise<Figure[]> {
  const { port, arrivals } = await timedSimulator(stage);
  const link = await startDistance(port, 0);
  stage.atEnd(() => link.close());
  const { vendor, socket, mqtt } = await waysTo(stage, link.port);

  /** From the first call until the last of the offs has reached the simulator. */
  async function switchOff(way: Way, outputs: Output[]): Promise<number> {
    await Promise.all(outputs.map((output) => vendor(output, 1)));
    // Lets the last read-backs end, and meets the gateway's polls at any phase.
    await pause(2 * link.roundTripMs + 20 + 50 * Math.random());
    arrivals.length = 0;
    const start = performance.now();
    await Promise.all(outputs.map((output) => way(output, 0)));
    await until(() => arrivals.length >= outputs.length, "write");
    return Math.max(...arrivals) - start;
  }

  async function against(rounds: number, way: Way, outputs: Output[]) {
    const samples = await interleaved(
      rounds,
      () => switchOff(way, outputs),
      () => switchOff(vendor, outputs),
    );
    return { ours: median(samples[0]), theirs: median(samples[1]) };
  }

  const figures: Figure[] = [];
  const note = (what: string, ours: number, theirs: number, baseline: number) =>
    figures.push({
      what: `${link.roundTripMs} ms away: ${what} (bindings: ${Number(theirs.toPrecision(3))} ms)`,
      ours,
      baseline,
      unit: "ms",
      atMost: 1,
    });
  for (const roundTripMs of ROUND_TRIPS_MS) {
    link.roundTripMs = roundTripMs;
    for (const output of OUTPUTS.filter(({ pin }) => pin === 0)) {
      const { ours, theirs } = await against(SINGLE_ROUNDS, socket, [output]);
      note(`one off to ${output.title}`, ours, theirs, theirs + roundTripMs + 5);
    }
    for (const [name, way] of Object.entries({ "the live socket": socket, MQTT: mqtt })) {
      const { ours, theirs } = await against(BURST_ROUNDS, way, OUTPUTS);
      note(`16 offs over ${name}`, ours, theirs, 4 * roundTripMs + 150);
    }
  }
  return figures;
}
