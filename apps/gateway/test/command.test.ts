import { expect, onTestFinished, test } from "vitest";
import { runCommand } from "./command.ts";
import { scratchFolder, startBrickd } from "./rig.ts";

function run(args: string[], env = {}) {
  const command = runCommand(args, { BRICKDECK_DATA_DIR: scratchFolder(), ...env });
  onTestFinished(async () => void (await command.stop()));
  return command;
}

const json = async (url: string, init?: RequestInit) => (await fetch(url, init)).json();

test("with no brickd it simulates, says so, serves the page and stops cleanly", async () => {
  const serve = run(["--listen", "0"]);
  const url = await serve.printed(/is at (http\S+)\s/);
  expect(serve.output()).toMatch(/simulated stack/);
  await json(`${url}/api/v1/simulator/signals/mT1.electrode.3`, { method: "PUT", body: '{"value": 1}' });
  await expect.poll(() => json(`${url}/api/v1/signals`)).toMatchObject({ "mT1.electrode.3": 1 });
  expect(await (await fetch(`${url}/devices/mT1`)).text()).toContain("<title>Brickdeck");
  expect(await serve.stop()).toBe(0);
});

test("a separate simulator is played through --control and reached through environment variables", async () => {
  const simulate = run(["simulate", "--listen", "0", "--control", "0", "--secret", "s3cret"]);
  const control = await simulate.printed(/controls are at (\S+)\s/);
  const BRICKDECK_BRICKD = await simulate.printed(/brickd is at (\S+)\s/);
  const serve = run([], {
    BRICKDECK_LISTEN: "0",
    BRICKDECK_BRICKD,
    BRICKDECK_SECRET: "s3cret",
    BRICKDECK_ALLOW_FLASHING: "false",
  });
  const api = `${await serve.printed(/is at (http\S+)\s/)}/api/v1`;
  await json(`${control}/signals/dB1.button.l`, { method: "PUT", body: '{"value": 1}' });
  await expect.poll(() => json(`${api}/signals`)).toMatchObject({ "dB1.button.l": 1 });
  expect(await json(`${api}/devices/iB2/call/write_uid`, { method: "POST" })).toMatchObject({
    error: { code: "forbidden" },
  });
});

test.each(["serve", "simulate"])("%s on a busy port says so, without a stack trace", async (name) => {
  const { port } = await startBrickd();
  const command = run([name, "--listen", `127.0.0.1:${port}`]);
  expect(await command.exited).toBe(1);
  expect(command.output()).toMatch(
    new RegExp(`^brickdeck: 127.0.0.1:${port} is in use by another program.*--listen.*\n$`),
  );
});

test.each([
  [["--brickd", "pi.local:port"], /"port" is not a port/],
  [["--secret", "geheimnis-ü"], /only ASCII/],
])("%j is refused with the reason", async (args, message) => {
  const command = run(["--listen", "0", ...args]);
  expect(await command.exited).toBe(1);
  expect(command.output()).toMatch(message);
});

test("a process that cannot start fails its test at once, with the cause", async () => {
  await expect(runCommand([], {}, "no-such-node").printed(/is at/)).rejects.toThrow("no-such-node ENOENT");
});
