import { execFile } from "node:child_process";
import { chownSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { TrustedProxies } from "../src/access/proxies.ts";
import { Tokens } from "../src/access/tokens.ts";
import { reachableUrl } from "../src/cli/first-link.ts";
import { BUILT_COMMAND, runCommand } from "./command.ts";
import { scratchFolder, serve } from "./rig.ts";

const run = async (program, ...args) => (await promisify(execFile)(program, args)).stdout;

test.each([[[]], [["-H", "Transfer-Encoding: chunked"]]])(
  "an offer of h2c is passed over, and its body read: %j",
  async (more) => {
    const { url } = await serve();
    const curl = ["-sS", "--noproxy", "*", "--http2"];
    const name = "x".repeat(40);
    const put = [
      ...curl,
      ...more,
      "-X",
      "PUT",
      "-d",
      `{"name": "${name}"${" ".repeat(100_000)}}`,
      `${url}/api/v1/boards/hall`,
    ];
    expect(await run("curl", ...put, "--next", ...curl, `${url}/api/v1/boards`)).toContain(
      `{"hall":{"name":"${name}"`,
    );
  },
);

test("the base path may be stripped by a proxy, and a direct visit is led to it", async () => {
  const { origin } = new URL((await serve({ basePath: "/deck" })).url);
  const statuses = (headers) =>
    Promise.all(
      ["/", "/deck", "/deck/", "/api/v1/health", "/deck/api/v1/health", "/decks"].map(
        async (path) => (await fetch(origin + path, { headers, redirect: "manual" })).status,
      ),
    );
  expect(await statuses({})).toEqual([302, 302, 200, 404, 200, 404]);
  expect(await statuses({ "x-forwarded-for": "192.0.2.1" })).toEqual([200, 302, 200, 200, 200, 200]);
});

test.each([
  [["127.0.0.1"], 401],
  [["192.0.2.200"], 429],
])(
  "with the trusted proxies %j, one client's failed sign-ins give the next a %i",
  async (trustedProxies, status) => {
    const { url } = await serve({ trustedProxies });
    const fail = async (from) =>
      (
        await fetch(`${url}/api/v1/health`, {
          headers: { authorization: "Bearer x", "x-forwarded-for": from },
        })
      ).status;
    const first = Array.from({ length: 12 }, (_, forged) => fail(`198.51.100.${forged}, 192.0.2.1`));
    await Promise.race(first);
    const next = await Promise.all([2, 2, 2, 2].map((last) => fail(`192.0.2.${last}`)));
    expect(await Promise.all(first)).toContain(429);
    expect(Math.max(...next)).toBe(status);
  },
);

test.each([
  ["::ffff:127.0.0.1", "192.0.2.1:5000", "192.0.2.1"],
  ["::1", "192.0.2.9, [2001:db8::1]:80, 10.1.2.3", "2001:db8::1"],
  ["127.0.0.1", "192.0.2.9, unknown", "127.0.0.1"],
  ["192.0.2.5", "192.0.2.9", "192.0.2.5"],
])("a request from %s for %s counts as %s", (remoteAddress, forwarded, client) => {
  const request = { socket: { remoteAddress }, headers: { "x-forwarded-for": forwarded } };
  expect(new TrustedProxies(["localhost", "10.0.0.0/8"]).clientOf(request)).toBe(client);
});

test.each(["proxy.lan", "10.0.0.0/33", ""])("%j is refused as a trusted proxy", (name) => {
  expect(() => new TrustedProxies([name])).toThrow(/--trusted-proxy/);
});

test.each([
  ["http://127.0.0.1:8080/deck", "home.example.org", "https://home.example.org/deck"],
  ["http://127.0.0.1:8080/deck", "http://home.example.org", "http://home.example.org/deck"],
  ["http://127.0.0.1:8080", "pi.local", "http://pi.local/"],
  ["http://127.0.0.1:8080", "pi.local:443", "https://pi.local/"],
  ["http://0.0.0.0:8080", "home.example.org:8080", "http://home.example.org:8080/"],
  ["https://0.0.0.0:9000", "pi:9000", "https://pi:9000/"],
  ["http://0.0.0.0:8080", undefined, "http://192.0.2.7:8080/"],
  ["http://[::]:8080", undefined, "http://192.0.2.7:8080/"],
  ["http://127.0.0.1:8080", undefined, "http://127.0.0.1:8080/"],
])("the first link to %s with the public host %s goes to %s", (url, publicHost, link) => {
  const at = (address, internal = false) => [{ family: "IPv4", address, internal }];
  const interfaces = {
    lo: at("127.0.0.1", true),
    docker0: at("172.17.0.1"),
    eth0: at("169.254.3.4"),
    wlan0: at("192.0.2.7"),
  };
  expect(reachableUrl(url, publicHost, () => interfaces)).toBe(link);
});

test("a JSON log has the first link as a field, and set off by spaces in its message", async () => {
  const command = runCommand([
    "--listen",
    "0",
    "--data-dir",
    scratchFolder(),
    "--public-host",
    "home.example.org",
    "--log-format",
    "json",
  ]);
  onTestFinished(async () => void (await command.stop()));
  const line = await command.printed(/(\{.*once: .*\})\n/);
  expect(JSON.parse(line).link).toMatch(/^https:\/\/home\.example\.org\/sign-in#bd_[\w-]{43}$/);
  expect(/https:\S+/.exec(line)[0]).toBe(JSON.parse(line).link);
});

test("the command that the sign-in page shows makes a token for this gateway", async () => {
  const gateway = await serve({ auth: true, dataDir: join(scratchFolder(), "Bob's $HOME data") });
  const { token_command } = await gateway.get("/session");
  const token = await run(
    "sh",
    "-c",
    token_command.replace("brickdeck", `"${process.execPath}" "${BUILT_COMMAND}"`),
  );
  await gateway.ok("POST", "/session", { token });
});

test("a token file that cannot be read is reported, to its holder too, until it is gone", async () => {
  const gateway = await serve();
  const { token } = gateway.gate.tokens.create({ role: "operator" }, "");
  const path = join(gateway.dataDir, "tokens", readdirSync(join(gateway.dataDir, "tokens"))[0]);
  writeFileSync(path, "{");
  expect((await gateway.http("POST", "/session", { token })).body.error.message).toMatch(
    /cannot read the file/,
  );
  expect((await gateway.get("/health")).problems).toEqual([expect.stringContaining(path)]);
  rmSync(path);
  gateway.gate.checkFiles();
  expect((await gateway.get("/health")).problems).toEqual([]);
});

test.runIf(process.getuid?.() === 0)("a token made with sudo belongs to the owner of the data folder", () => {
  const dataDir = scratchFolder();
  chownSync(dataDir, 4321, 4321);
  new Tokens(dataDir).create({ role: "viewer" }, "");
  const made = readdirSync(dataDir, { recursive: true });
  expect(made.map((name) => statSync(join(dataDir, name)).uid)).toEqual([4321, 4321]);
});
