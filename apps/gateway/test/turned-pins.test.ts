import { once } from "node:events";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { encodePacket, parseUid, wiringOf } from "@brickdeck/protocol";
import { expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { startBroker } from "./broker.ts";
import { hostOf, otherProgram, serve, startBrickd } from "./rig.ts";
import { startTap } from "./wire-tap.ts";

const PIN = "iA2.pin.0";
const OUTPUT = { channel: 0, direction: "o", value: false };
const DOORS = { kinds: { "pin.0": "door", "pin.1": "door" }, active_low: ["pin.0", "pin.1", "pin.2"] };
const CLEARED = { kinds: { "pin.1": "door" }, active_low: ["pin.1", "pin.2"] };

async function withDoors(options = {}) {
  const brickd = await startBrickd();
  const tap = await startTap(brickd.port);
  const gateway = await serve({ brickd: [hostOf(tap)] });
  await gateway.untilLive();
  const patch = (body) => gateway.ok("PATCH", "/devices/iA2/options", body);
  await patch({ ...DOORS, ...options });
  const { client } = await gateway.watch();
  async function wired() {
    const { kinds, active_low } = (await gateway.get("/setup")).devices.iA2;
    return { kinds, active_low };
  }
  async function levelAfterHold() {
    await client.hold(PIN, false);
    return brickd.signals()[PIN];
  }
  async function turnElsewhere(direction) {
    const other = await otherProgram(brickd);
    await other.device("BrickletIO4V2", "iA2").call("setConfiguration", 0, direction, true);
    await expect
      .poll(async () => (await gateway.device("iA2")).settings["pin.0.mode"])
      .toMatch(RegExp(`^${direction}`));
  }
  return { brickd, tap, gateway, client, patch, wired, levelAfterHold, turnElsewhere };
}

const WAYS = {
  settings: ({ gateway }) => gateway.configure("iA2", { "pin.0.mode": "output_low" }),
  "a call": ({ client }) => client.call("iA2", "set_configuration", OUTPUT),
  async MQTT({ gateway }) {
    const broker = await startBroker();
    const script = await broker.join();
    await gateway.ok("PUT", "/mqtt", { url: broker.url, name: "pi" });
    await script.last("brickdeck/pi/status").toBe("online");
    await script.send("tinkerforge/request/io4_v2_bricklet/iA2/set_configuration", OUTPUT);
  },
  async "the raw relay"({ gateway }) {
    const socket = new WebSocket(gateway.url, "tfp");
    onTestFinished(() => socket.terminate());
    await once(socket, "open");
    const payload = Uint8Array.of(0, "o".charCodeAt(0), 0);
    const header = { uid: parseUid("iA2"), functionId: 4, sequence: 1, responseExpected: false, error: 0 };
    socket.send(encodePacket({ ...header, payload }));
  },
  async "a write whose acknowledgement is lost"({ tap, client, gateway }) {
    tap.before = ({ uid, functionId }) => uid === parseUid("iA2") && functionId === 4 && "cut";
    await expect(client.call("iA2", "set_configuration", OUTPUT)).rejects.toMatchObject({ sent: true });
    await gateway.untilLive();
  },
  async "a write on a full disk"(rig) {
    mkdirSync(join(rig.gateway.dataDir, "setup.last-good.json.new"));
    await WAYS.settings(rig);
  },
};

test.each(Object.keys(WAYS))(
  "a door that is made an output by %s loses its kind and polarity",
  async (way) => {
    const rig = await withDoors({ keep: false });
    await WAYS[way](rig);
    await expect.poll(rig.wired).toEqual(CLEARED);
    expect(await rig.levelAfterHold()).toBe(0);
  },
);

test("a hold straight behind the change is high, and a polarity without a kind stays for the output", async () => {
  const { brickd, client, wired } = await withDoors();
  await Promise.all([
    client.configure("iA2", { "pin.0.mode": "output_low", "pin.2.mode": "output_high" }),
    client.hold(PIN, true).catch(() => {}),
    client.hold(PIN, false),
    client.hold("iA2.pin.2", false),
  ]);
  expect(brickd.requests.filter((one) => one.function === "set_monoflop" && !one.args.value)).toEqual([]);
  expect(brickd.signals()).toMatchObject({ [PIN]: 0, "iA2.pin.2": 1 });
  expect(await wired()).toEqual(CLEARED);
});

test("a refused change forgets nothing", async () => {
  const { gateway, wired } = await withDoors();
  await gateway.http("PATCH", "/devices/iA2/settings", {
    "pin.0.mode": "output_low",
    "pin.1.mode": "output",
  });
  expect(await wired()).toEqual(DOORS);
});

test("a door that another program turns round is remembered, but its polarity is not the load's", async () => {
  const { gateway, wired, levelAfterHold, turnElsewhere } = await withDoors();
  const wiring = async () => wiringOf(await gateway.get("/setup"), PIN, await gateway.device("iA2"));
  await turnElsewhere("o");
  expect(await levelAfterHold()).toBe(0);
  expect([await wired(), await wiring()]).toEqual([DOORS, { kind: undefined, activeLevel: 1 }]);
  await turnElsewhere("i");
  expect(await wiring()).toEqual({ kind: "door", activeLevel: 0 });
});

test.each([
  ["accepts the output", ({ gateway }) => gateway.ok("POST", "/devices/iA2/resolve", { use: "device" }), 0],
  ["sets it up again", WAYS.settings, 0],
  ["names the load", ({ patch }) => patch({ kinds: { "pin.0": "light" } }), 0],
  ["names the load and its polarity", ({ patch }) => patch({ ...DOORS, kinds: { "pin.0": "light" } }), 1],
  [
    "marks it active-low anew",
    ({ patch }) => patch({ active_low: [] }).then(() => patch({ active_low: ["pin.0"] })),
    1,
  ],
])("that door is forgotten once the user %s", async (_, act, offLevel) => {
  const rig = await withDoors();
  await rig.gateway.configure("iA2", { "pin.0.mode": "input_floating" });
  await rig.turnElsewhere("o");
  await expect.poll(async () => (await rig.gateway.device("iA2")).conflicts).toHaveLength(1);
  await act(rig);
  expect((await rig.wired()).kinds["pin.0"]).not.toBe("door");
  expect(await rig.levelAfterHold()).toBe(offLevel);
});

test("a load keeps its polarity through a time as an input, and does not hand it to a door", async () => {
  const rig = await withDoors();
  const { gateway, patch, wired, levelAfterHold } = rig;
  const makeInput = () => gateway.configure("iA2", { "pin.0.mode": "input_pull_up" });
  await WAYS.settings(rig);
  await patch({ kinds: { "pin.0": "light" }, active_low: ["pin.0"] });
  await makeInput();
  await WAYS.settings(rig);
  expect(await levelAfterHold()).toBe(1);
  await makeInput();
  await patch({ kinds: { "pin.0": "door" } });
  expect((await wired()).active_low).toEqual([]);
});
