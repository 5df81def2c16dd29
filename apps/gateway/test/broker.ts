import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { userInfo } from "node:os";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { Aedes } from "aedes";
import { connectAsync } from "mqtt";
import { expect, onTestFinished } from "vitest";
import { scratchFolder } from "./rig.ts";
import { freePort, startServer } from "./servers.ts";

/** A real Mosquitto, which forgets everything when it is restarted. */
export async function startBroker(settings = "allow_anonymous true") {
  const [port, file] = [await freePort(), join(scratchFolder(), "mosquitto.conf")];
  writeFileSync(
    file,
    `user ${userInfo().username}\nmax_queued_messages 0\nlistener ${port} 127.0.0.1\n${settings}\n`,
  );
  let server = await startServer("mosquitto", ["-c", file], port);
  onTestFinished(() => server.stop());
  const url = `mqtt://127.0.0.1:${port}`;
  return {
    port,
    url,
    signal: (name) => server.child.kill(name),
    stop: () => server.stop(),
    async start() {
      server = await startServer("mosquitto", ["-c", file], port);
    },
    join: () => joinBroker(url),
  };
}

/** The broker in Node-RED. It reads its retained messages slowly here, as it does from a disk. */
export async function startAedes(options = {}) {
  const aedes = await Aedes.createBroker(options);
  const read = aedes.persistence.createRetainedStreamCombi.bind(aedes.persistence);
  aedes.persistence.createRetainedStreamCombi = (filters) => {
    const late = new PassThrough({ objectMode: true });
    setTimeout(() => read(filters).pipe(late), 100);
    return late;
  };
  const server = createServer(aedes.handle).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => aedes.close(() => server.close()));
  const { port } = server.address();
  const url = `mqtt://127.0.0.1:${port}`;
  return { port, url, join: () => joinBroker(url) };
}

/** Someone's script, which hears everything. */
async function joinBroker(url) {
  const client = await connectAsync(url, { reconnectPeriod: 0 });
  onTestFinished(() => client.end(true));
  const heard = new Map<string, string[]>();
  client.on("error", () => {});
  client.stream.setNoDelay();
  client.on("message", (topic, payload) => {
    if (!heard.get(topic)?.push(String(payload))) heard.set(topic, [String(payload)]);
  });
  await client.subscribeAsync("#");
  const all = (topic) => [...(heard.get(topic) ?? [])];
  const send = (topic, payload, retain = false) =>
    client.publishAsync(topic, typeof payload === "string" ? payload : JSON.stringify(payload), {
      retain,
      qos: 1,
    });
  let asked = 0;
  return {
    all,
    send,
    last: (topic) => expect.poll(() => all(topic).at(-1)),
    topics: () => [...heard.keys()].filter((topic) => all(topic).at(-1) !== ""),
    async ask(path, payload = "", retain = false) {
      const suffixed = `${path}/try/${asked++}`;
      await send(`tinkerforge/request/${suffixed}`, payload, retain);
      await expect.poll(() => all(`tinkerforge/response/${suffixed}`)).toHaveLength(1);
      return all(`tinkerforge/response/${suffixed}`)[0];
    },
  };
}
