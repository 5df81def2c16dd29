// The folder 77f8e26 was written by that commit's build, and is never renewed: it is what users have.
import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseStack } from "@brickdeck/simulator";
import { expect, test } from "vitest";
import { startBroker } from "../broker.ts";
import { BUILT_COMMAND } from "../command.ts";
import { otherProgram, scratchFolder, serve, startBrickd } from "../rig.ts";
import { surfaceOf } from "./surface.ts";

const RELEASE = fileURLToPath(new URL("77f8e26", import.meta.url));
const read = (name: string) => readFileSync(join(RELEASE, name), "utf8");

test("every released route, flag, export and socket message is still there", async () => {
  const gateway = await serve();
  await gateway.untilLive();
  const today = new Set(await surfaceOf(dirname(BUILT_COMMAND), gateway.url));
  const released = read("surface.txt").trim().split("\n");
  expect(released.length).toBeGreaterThan(700);
  expect(released.filter((fact) => !today.has(fact))).toEqual([]);
});

test("a data folder that the release left at a kill opens whole", async () => {
  const brickd = await startBrickd({
    secret: "sesame",
    stack: parseStack(JSON.parse(read("stack.json")), "stack.json"),
  });
  const passwords = join(scratchFolder(), "passwords");
  execFileSync("mosquitto_passwd", ["-b", "-c", passwords, "deck", "let me in"]);
  const broker = await startBroker(`allow_anonymous false\npassword_file ${passwords}`);
  // Only the ports are changed, to those of this test's own servers.
  const moved = (text: string) =>
    text.replaceAll(":14223", `:${brickd.port}`).replaceAll(":11883", `:${broker.port}`);
  const dataDir = scratchFolder();
  cpSync(join(RELEASE, "data"), dataDir, { recursive: true });
  for (const name of readdirSync(dataDir).filter((name) => name.endsWith(".json")))
    writeFileSync(join(dataDir, name), moved(read(`data/${name}`)));
  const touch = (await otherProgram(brickd, "sesame")).device("BrickletMultiTouch", "mT1");
  await touch.call("setElectrodeSensitivity", 60);

  const gateway = await serve({ dataDir });
  await gateway.untilLive();
  await expect
    .poll(() => gateway.get("/health"))
    .toMatchObject({ status: "ok", mqtt: { state: "connected" } });
  const { token, answers } = JSON.parse(read("answers.json"));
  answers["/setup"] = JSON.parse(moved(JSON.stringify(answers["/setup"])));
  for (const [path, answer] of Object.entries(answers))
    expect(await gateway.get(path), path).toMatchObject(answer);

  expect(await touch.call("getElectrodeSensitivity"), "the tuning that the kill cut off").toEqual([181]);
  expect(await gateway.device("iB1")).toMatchObject({ settings: { "pin.0.mode": "output", debounce: 5 } });
  const session = await fetch(`${gateway.url}/api/v1/session`, {
    headers: { authorization: `Bearer ${token}` },
  });
  expect(await session.json()).toMatchObject({ role: "operator", board: "hall" });
});
