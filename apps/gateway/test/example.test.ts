import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ManualClock } from "@brickdeck/protocol";
import { expect, test } from "vitest";
import { startBroker } from "./broker.ts";
import { hostOf, mqttOption, scratchFolder, serve, startBrickd } from "./rig.ts";

const DOOR = "xDo.pin.0";

test("the occupants live in the house, and leave alone what the user takes", async () => {
  const clock = new ManualClock();
  const gateway = await serve({ example: true, exampleClock: clock });
  await expect.poll(() => gateway.get("/devices")).toHaveLength(9);
  await gateway.untilLive();
  const { client } = await gateway.watch();
  const keys = [];
  client.on("element", ({ event, label }) => event === "press" && label && keys.push(label));
  const sees = (id, value) => expect.poll(() => gateway.signal(id)).toBe(value);
  const until = (second) => clock.advance(second * 1000 - clock.now());
  const play = (id, value) => gateway.ok("PUT", `/simulator/signals/${id}`, { value });
  await sees(DOOR, 0);
  await gateway.set("xLi.pin.1", 0);
  until(6);
  await sees(DOOR, 1);
  await sees("xLi.pin.0", 1);
  await sees("xRe.pin.0", 1);
  expect(await gateway.signal("xLi.pin.1")).toBe(0);

  await play(DOOR, 1);
  until(20.2);
  await expect.poll(() => keys).toEqual(["2"]);
  expect((await gateway.get("/simulator/signals"))[DOOR]).toBe(1);
  await play(DOOR, null);
  await sees(DOOR, 0);

  await play("xDo.pin.5", 0);
  until(139);
  await sees("xDo.pin.5", 0);
  until(141);
  await sees("xDo.pin.5", 1);
});

test("opening, resetting and leaving, also at once, touch no other setup, token or entity", async () => {
  const broker = await startBroker();
  const listener = await broker.join();
  const gateway = await serve({ mqtt: mqttOption(broker), exampleClock: new ManualClock() });
  await gateway.untilLive();
  await gateway.ok("PUT", "/boards/hall", { tiles: [] });
  const { id } = gateway.gate.tokens.create({ role: "operator", board: "hall" }, "");
  await listener.last("brickdeck/pi/device/mT1").toBe("online");
  const plain = () => readFileSync(join(gateway.dataDir, "simulated/setup.json"), "utf8");
  const before = plain();

  await Promise.all([gateway.ok("POST", "/example"), gateway.ok("POST", "/example")]);
  await listener.last("brickdeck/pi-example/device/xDo").toBe("online");
  const furnished = await gateway.get("/setup");
  await gateway.ok("PUT", "/setup", furnished);
  await gateway.ok("PUT", `/names/${DOOR}`, { name: "Gate" });
  for (const board of ["hall", "mine"]) await gateway.ok("PUT", `/boards/${board}`, { tiles: [] });
  gateway.gate.tokens.create({ role: "operator", board: "mine" }, "");
  await gateway.set("xLi.pin.2", 1);
  await gateway.ok("DELETE", "/example");
  await gateway.ok("POST", "/example");
  expect((await gateway.get("/setup")).names[DOOR]).toBe("Gate");
  const switched = async () =>
    (await gateway.get("/activity?from=0")).some(({ subject }) => subject === "xLi.pin.2");
  expect(await switched()).toBe(true);

  await Promise.all([gateway.ok("POST", "/example/reset"), gateway.ok("POST", "/example/reset")]);
  await gateway.untilLive();
  expect(await gateway.get("/setup")).toEqual(furnished);
  expect(await switched()).toBe(false);
  expect(gateway.gate.tokens.list()).toMatchObject([{ id }]);
  await listener.last("brickdeck/pi-example/status").toBe("online");

  await Promise.all([gateway.ok("DELETE", "/example"), gateway.ok("DELETE", "/example")]);
  await gateway.untilLive();
  expect(await gateway.get("/health")).toMatchObject({ simulated: true, example: false, problems: [] });
  expect(await gateway.get("/devices")).toHaveLength(18);
  await expect.poll(() => listener.topics().filter((topic) => topic.includes("example"))).toEqual([]);
  expect(listener.all("brickdeck/pi/device/mT1")).not.toContain("");
  expect(plain()).toBe(before);
  for (const file of ["setup.json", "history.sqlite"])
    expect(existsSync(join(gateway.dataDir, file))).toBe(false);
});

test("it never runs beside a real host", async () => {
  const brickd = await startBrickd();
  await expect(serve({ example: true, brickd: [hostOf(brickd)] })).rejects.toThrow("given with --brickd");
  const address = `127.0.0.1:${brickd.port}`;
  const dataDir = scratchFolder();
  writeFileSync(join(dataDir, "setup.json"), JSON.stringify({ version: 1, hosts: [{ address }] }));
  await expect(serve({ example: true, dataDir })).rejects.toThrow(`the setup names ${address}`);
  expect(brickd.requests).toEqual([]);

  const gateway = await serve({ example: true });
  await gateway.ok("POST", "/hosts", { address });
  expect(await gateway.get("/health")).toMatchObject({ simulated: false, example: false });
  expect((await gateway.get("/setup")).names).toEqual({});
  for (const path of ["/example", "/example/reset"])
    expect((await gateway.http("POST", path)).status).toBe(409);
});

test("a reset that was cut off ends in a new example, and one that cannot be stored changes nothing", async () => {
  const gateway = await serve();
  const folder = join(gateway.dataDir, "example");
  writeFileSync(folder, "");
  expect((await gateway.http("POST", "/example")).body.error.message).toContain("cannot be written");
  expect(await gateway.get("/health")).toMatchObject({ simulated: true, example: false });

  mkdirSync(`${folder}.discarded`);
  renameSync(folder, join(`${folder}.discarded`, "setup.json"));
  await gateway.ok("POST", "/example");
  expect((await gateway.get("/setup")).names[DOOR]).toBe("Front door");
  expect(existsSync(`${folder}.discarded`)).toBe(false);
});

test("a real host ends the tokens of the example's boards, and no others", async () => {
  const brickd = await startBrickd();
  const gateway = await serve();
  const { tokens } = gateway.gate;
  const create = (body) => gateway.ok("POST", "/tokens", { role: "operator", ...body });
  await gateway.ok("PUT", "/boards/hall", { tiles: [] });
  await create({ name: "Plain", board: "hall" });
  await gateway.ok("POST", "/example");
  await create({ name: "Owner" });
  await create({ name: "Guest", board: "example-hallway" });
  tokens.redeem((await create({ name: "Screen", board: "example-hallway", one_time: true })).token);
  await gateway.ok("DELETE", "/example");
  expect(tokens.list()).toHaveLength(4);
  await gateway.ok("POST", "/hosts", { address: `127.0.0.1:${brickd.port}` });
  expect(
    tokens
      .list()
      .map(({ name }) => name)
      .sort(),
  ).toEqual(["Owner", "Plain"]);
});
