import { expect, test } from "vitest";
import { BrickdeckClient, ManualClock } from "../src/index.ts";

/** A socket whose far end is the test. */
class ScriptedSocket extends EventTarget {
  readonly sent = [];
  readonly pings = [];
  closed = false;

  constructor(
    readonly url: string,
    readonly openedAt: number,
  ) {
    super();
  }

  send(text) {
    const message = JSON.parse(text);
    (message.type === "ping" ? this.pings : this.sent).push(message);
  }

  close() {
    this.closed = true;
  }

  say(message) {
    this.dispatchEvent(
      new MessageEvent("message", { data: typeof message === "string" ? message : JSON.stringify(message) }),
    );
  }

  greet() {
    this.say({
      type: "snapshot",
      time: 1000,
      links: [],
      devices: [{ uid: "dU1", online: true }],
      signals: { "dU1.pin.0": 1 },
    });
  }

  fail() {
    for (const type of ["error", "close"]) this.dispatchEvent(new Event(type));
  }
}

function start() {
  const clock = new ManualClock();
  const sockets: ScriptedSocket[] = [];
  const openSocket = (url) => sockets[sockets.push(new ScriptedSocket(url, clock.now())) - 1];
  const client = new BrickdeckClient({ url: "https://pi.test/deck/", clock, openSocket });
  return { clock, sockets, client, socket: sockets[0] };
}

function startLive() {
  const rig = start();
  rig.socket.greet();
  return rig;
}

test("the client follows the snapshot and its changes, and ignores what it does not know", () => {
  const { client, socket } = startLive();
  expect(socket.url).toBe("wss://pi.test/deck/api/v1/live");
  for (const noise of ["{", "null", { type: "news" }]) socket.say(noise);
  socket.say({ type: "changes", changes: [["dU1.pin.0", 0, 1001]] });
  expect([client.connection, client.signals.get("dU1.pin.0")]).toEqual(["live", 0]);
});

test("each request gets its own answer, in any order", async () => {
  const { client, socket } = startLive();
  const [read, write] = [client.call("dU1", "get_value"), client.set("iA1.pin.0", 1)];
  socket.say({ type: "error", id: socket.sent[1].id, error: { code: "conflict", message: "An input." } });
  socket.say({ type: "result", id: socket.sent[0].id, result: { value_mask: 1 } });
  await expect(write).rejects.toMatchObject({ code: "conflict", message: "An input." });
  expect(await read).toEqual({ value_mask: 1 });
});

test("a command is sent now or refused, and never sent later", async () => {
  const { client, clock, socket, sockets } = start();
  const refused = (command) => expect(command).rejects.toMatchObject({ code: "offline" });
  await refused(client.set("dU1.pin.0", 1));
  socket.greet();
  const underWay = client.set("dU1.pin.1", 1);
  socket.fail();
  await refused(underWay);
  await refused(client.set("dU1.pin.2", 1));
  clock.advance(250);
  sockets[1].greet();
  expect(sockets.map(({ sent }) => sent.map(({ signal }) => signal))).toEqual([["dU1.pin.1"], []]);
});

test("a silent gateway shows as unknown within 7 s, from when it was last heard", () => {
  const { client, clock, socket } = startLive();
  const changes = [];
  client.on("changes", (message) => changes.push(...message.changes));
  clock.advance(6999);
  expect(client.connection).toBe("live");
  clock.advance(1);
  expect([client.connection, socket.closed, changes]).toEqual(["offline", true, [["dU1.pin.0", null, 1000]]]);
  expect(client.devices.get("dU1")).toMatchObject({ online: false, last_seen: 1000 });
  socket.greet();
  expect(client.signals.get("dU1.pin.0")).toBeNull();
});

test("answered pings keep the link and set the time, while a lost request times out", async () => {
  const { client, clock, socket } = startLive();
  const lost = expect(client.call("dU1", "get_value")).rejects.toMatchObject({ code: "timeout" });
  for (let ping = 0; ping < 10; ping++) {
    clock.advance(2040);
    socket.say({ type: "result", id: socket.pings.at(-1).id, result: { time: 50_000 } });
    await Promise.resolve();
  }
  await lost;
  expect([client.connection, client.now()]).toEqual(["live", 50_020]);
});

test("a snapshot that is read late does not make the client's clock late", () => {
  const { client, clock, socket } = start();
  const sentAt = client.now();
  clock.advance(1500);
  socket.say({ type: "snapshot", time: sentAt, links: [], devices: [], signals: {} });
  expect(client.now()).toBe(sentAt + 1500);
});

test("retries slow down to 3 s apart, and are quick again after a success", () => {
  const { clock, sockets } = start();
  const retryDelay = () => {
    const failedAt = clock.now();
    sockets.at(-1).fail();
    clock.advance(3000);
    return sockets.at(-1).openedAt - failedAt;
  };
  expect(Array.from({ length: 6 }, retryDelay)).toEqual([250, 500, 1000, 2000, 3000, 3000]);
  sockets.at(-1).greet();
  expect(retryDelay()).toBe(250);
});

test("a socket that never opens is given up for a new one", () => {
  const { clock, sockets } = start();
  clock.advance(5250);
  expect(sockets.map(({ closed }) => closed)).toEqual([true, false]);
});

test("a closed client stays closed", () => {
  const { client, clock, socket, sockets } = startLive();
  client.close();
  socket.fail();
  clock.advance(60_000);
  expect([client.connection, socket.closed, sockets.length]).toEqual(["offline", true, 1]);
});
