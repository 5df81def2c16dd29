import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { request } from "node:https";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { foldingLog } from "../src/base/log.ts";
import { runCommand } from "./command.ts";
import { makeCertificate, scratchFolder, serve, startRig } from "./rig.ts";

function serveCommand(...args) {
  const command = runCommand(["--listen", "0", "--data-dir", scratchFolder(), ...args]);
  onTestFinished(async () => void (await command.stop()));
  return command;
}

test("with a certificate it serves HTTPS only, prints a first link as JSON, and sets a Secure cookie", async () => {
  const { cert, key } = makeCertificate();
  const command = serveCommand("--tls-cert", cert, "--tls-key", key, "--auth", "--log-format", "json");
  const link = new URL(await command.printed(/once: (https:[^"]+)"/));
  const [response] = await once(
    request(`${link.origin}/api/v1/session`, { method: "POST", ca: readFileSync(cert) }).end(
      JSON.stringify({ token: link.hash.slice(1) }),
    ),
    "response",
  );
  expect(response.resume().headers["set-cookie"]).toEqual([expect.stringMatching(/; Secure$/)]);
  await expect(fetch(`http://${link.host}/`)).rejects.toThrow();
  expect(await command.stop()).toBe(0);
  for (const line of command.output().trimEnd().split("\n"))
    expect(JSON.parse(line)).toMatchObject({ level: "info", msg: expect.any(String) });
});

test.each([
  ["UTF-16 with CRLF", (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le")],
  ["UTF-8 with a byte-order mark and CR", (text) => `\uFEFF${text.replaceAll("\n", "\r")}`],
])("a certificate and key saved as %s work", async (_, save) => {
  const tls = makeCertificate();
  const ca = readFileSync(tls.cert);
  for (const path of Object.values(tls)) writeFileSync(path, save(readFileSync(path, "utf8")));
  const { url } = await serve({ tls });
  const [response] = await once(request(`${url}/api/v1/health`, { ca }).end(), "response");
  expect(response.resume().statusCode).toBe(200);
});

test.each([
  [["--tls-cert", "cert.pem"], /needs both/],
  [["--tls-cert", "missing.pem", "--tls-key", "missing.pem"], /TLS cannot start/],
  [["--base-path", '/a"b'], /cannot be the base path/],
])("%j does not start, rather than fall back", async (args, message) => {
  const command = serveCommand(...args);
  expect(await command.exited).toBe(1);
  expect(command.output()).toMatch(message);
});

test("a repeated message is written once, and then counted", () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const lines = [];
  const log = foldingLog((level, message, { repeats }) => lines.push([level, message, repeats]));
  for (let repeat = 0; repeat < 500; repeat++) log.warn("down");
  vi.advanceTimersByTime(180_000);
  log.warn("down");
  expect(lines).toEqual([
    ["warn", "down", undefined],
    ["warn", "down", 499],
    ["warn", "down", undefined],
  ]);
});

test("metrics tell of links, devices and signals", async () => {
  const { gateway, brickd } = await startRig();
  await gateway.set("dU1.pin.2", 1);
  const lines = (await (await fetch(`${gateway.url}/metrics`)).text()).trimEnd().split("\n");
  expect(lines).toEqual(
    expect.arrayContaining([
      `brickdeck_link_up{address="127.0.0.1:${brickd.port}"} 1`,
      'brickdeck_signal{id="dU1.pin.2"} 1',
    ]),
  );
  expect(lines.filter((line) => !/^(# (HELP|TYPE) \w+ .+|\w+(\{.+\})? [\d.e+-]+)$/.test(line))).toEqual([]);
});

test("the built libraries have types, which refuse a wrong function", () => {
  const root = join(import.meta.dirname, "../../..");
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  expect(execFileSync(process.execPath, [tsc, "-p", join(root, "e2e/consumer")], { encoding: "utf8" })).toBe(
    "",
  );
});
