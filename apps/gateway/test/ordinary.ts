// The ordinary stack: what the ideal default one leaves out of a normal day.
import { defaultStack } from "@brickdeck/simulator";
import { onTestFinished } from "vitest";
import { DEFAULT_TIMING } from "../src/base/timing.ts";
import { startBroker } from "./broker.ts";
import { startDistance } from "./distance.ts";
import { hostOf, mqttOption, serve, startBrickd } from "./rig.ts";

export const ROUND_TRIP_MS = 30;
export const JITTER_MS = 6;
const BOUNCE_MS = 5;
const READ_EVERY_MS = 100;

const CONTACTS = ["iA1", "iB1", "iA2", "iB2", "dN1", "dP1", "dN2", "dB1", "dB2"];
const READS = [
  "io4_bricklet/iA1/get_value",
  "io4_v2_bricklet/iA2/get_value",
  "io16_v2_bricklet/iB2/get_value",
  "industrial_digital_out_4_bricklet/dU1/get_value",
  "industrial_digital_out_4_v2_bricklet/dU2/get_value",
  "industrial_digital_in_4_v2_bricklet/dN2/get_value",
];

export const noisySensors = {
  uid: "mB8",
  bricklets: [
    { uid: "tE2", position: "a", type: "temperature_v2_bricklet", noise: 5 },
    { uid: "hU2", position: "b", type: "humidity_v2_bricklet", noise: 5 },
  ],
};

/** The default stack and two noisy sensors, or `stack`, with contacts that bounce. `link` is the way to it. */
export async function startOrdinaryStack(stack = { bricks: [...defaultStack.bricks, noisySensors] }) {
  const brickd = await startBrickd({ stack });
  for (const { uid } of stack.bricks.flatMap(({ bricklets }) => bricklets))
    if (CONTACTS.includes(uid)) brickd.setFaults(uid, { bounce_ms: BOUNCE_MS });
  const link = await startDistance(brickd.port, ROUND_TRIP_MS, JITTER_MS);
  onTestFinished(() => link.close());
  return { brickd, link };
}

/** Has a script read six Bricklets over MQTT ten times a second. Returns the way to stop. */
export function keepReading(script) {
  const timer = setInterval(() => {
    for (const read of READS) script.send(`tinkerforge/request/${read}`, "").catch(() => {});
  }, READ_EVERY_MS);
  const stop = () => clearInterval(timer);
  onTestFinished(stop);
  return stop;
}

/** A live gateway at its real timing on the ordinary stack, with a broker and a script that keeps reading. */
export async function startOrdinaryRig(options = {}) {
  const [{ brickd, link }, broker] = [await startOrdinaryStack(options.stack), await startBroker()];
  const script = await broker.join();
  const gateway = await serve({
    brickd: [hostOf(link)],
    mqtt: mqttOption(broker),
    timing: { ...DEFAULT_TIMING, freeze: 10_000 },
    ...options,
  });
  await gateway.untilLive();
  await script.last("brickdeck/pi/status").toBe("online");
  return { brickd, link, broker, script, gateway, stopReading: keepReading(await broker.join()) };
}
