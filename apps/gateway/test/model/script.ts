import { connectAsync } from "mqtt";
import { onTestFinished } from "vitest";
import { keepReading } from "../ordinary.ts";

export const PLAIN = "brickdeck/pi";
const WATCHED_READ = "tinkerforge/response/io4_bricklet/iA1/get_value";

async function connect(url: string) {
  const client = await connectAsync(url, { reconnectPeriod: 0 });
  onTestFinished(() => client.end(true));
  client.stream.setNoDelay();
  return client;
}

/** Two MQTT scripts: one keeps reading, and one gives commands. Unlike the broker's `join`, they remember next to nothing. */
export async function startScripts(url: string) {
  const [reader, commander] = [await connect(url), await connect(url)];
  const listeners = new Map<string, (text: string) => void>();
  const scripts = {
    status: "",
    readsAnswered: 0,
    /** Resolves when the broker has the message. Until the next one with that `errorTopic`, `failed` hears of errors. */
    async publish(topic: string, payload: unknown, errorTopic: string, failed: (text: string) => void) {
      listeners.set(errorTopic, failed);
      await commander.publishAsync(topic, JSON.stringify(payload), { qos: 1 });
    },
  };
  commander.on("message", (topic, payload) => {
    if (topic === `${PLAIN}/status`) scripts.status = String(payload);
    else listeners.get(topic)?.(String(payload));
  });
  reader.on("message", (_topic, payload) => {
    if (!payload.includes("_ERROR")) scripts.readsAnswered++;
  });
  await commander.subscribeAsync([`${PLAIN}/status`, `${PLAIN}/error/+`, "tinkerforge/response/+/+/+/+"]);
  await reader.subscribeAsync(WATCHED_READ);
  keepReading({ send: (topic, payload) => reader.publishAsync(topic, payload) });
  return scripts;
}
