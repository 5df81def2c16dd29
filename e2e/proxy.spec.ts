import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { freePort, startServer } from "../apps/gateway/test/servers.ts";
import { expect, test } from "./fixtures.ts";
import { button, shows } from "./helpers.ts";

test.use({
  brickdeckOptions: {
    args: ["--base-path", "brickdeck/", "--public-host", "localhost", "--trusted-proxy", "127.0.0.1"],
  },
});

function startNginx(location, folder, port) {
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"]
    .map((kind) => `${kind}_temp_path ${folder}/nginx;`)
    .join(" ");
  const configuration = `daemon off; master_process off; pid ${folder}/nginx.pid; events {} http { access_log off; ${temporary} server { listen 127.0.0.1:${port};\n${location} } }`;
  writeFileSync(join(folder, "nginx.conf"), configuration);
  return startServer("nginx", ["-e", "stderr", "-c", join(folder, "nginx.conf")], port);
}

/** With no admin port and no certificates it talks to loopback alone, and it stores only in `folder`. */
function startCaddy(site, folder, port) {
  const file = join(folder, "Caddyfile");
  writeFileSync(file, `{\nadmin off\nauto_https off\n}\nhttp://:${port} {\nbind 127.0.0.1\n${site}}\n`);
  const homes = [`XDG_DATA_HOME=${folder}`, `XDG_CONFIG_HOME=${folder}`];
  return startServer("env", [...homes, "caddy", "run", "--config", file], port);
}

const [NGINX, CADDY] = ["nginx-location.conf", "brickdeck.caddy"].map((name) =>
  readFileSync(`deploy/${name}`, "utf8"),
);

for (const [name, start, snippet] of [
  ["nginx", startNginx, NGINX],
  ["Caddy that strips the base path", startCaddy, CADDY],
  ["Caddy that passes the base path on", startCaddy, CADDY.replace("handle_path", "handle")],
]) {
  test(`behind ${name}, sign-in, deep links, sockets and exports work`, async ({ page, gateway, brickd }) => {
    const port = await freePort();
    const proxy = await start(
      snippet.replace("127.0.0.1:8080", new URL(gateway.url).host),
      gateway.dataDir,
      port,
    );
    try {
      await page.goto(`http://127.0.0.1:${port}/brickdeck`);
      await expect(page.getByText(`--data-dir ${gateway.dataDir}`)).toBeVisible();
      await page.goto(`http://127.0.0.1:${port}/brickdeck/devices/dU2`);
      await page.getByLabel("Link or token").fill(gateway.token);
      await button(page, "Sign in").click();
      await page.getByRole("switch", { name: "Output 1" }).click();
      await expect.poll(() => brickd.signals()["dU2.pin.1"]).toBe(1);
      await page.reload();
      await shows(page, "dU2.pin.1", 1);
      await button(page, "Open in Timeline").click();
      await expect(page).toHaveURL(/\/brickdeck\/timeline\?/);
      await button(page, "Export").click();
      const download = page.waitForEvent("download");
      await page.getByRole("link", { name: "Download VCD" }).click();
      expect(readFileSync(await (await download).path(), "utf8")).toContain("$enddefinitions");
      const relay = () =>
        new Promise((resolve) =>
          Object.assign(new WebSocket(`ws://${window.location.host}/brickdeck/`, "tfp"), {
            onopen: ({ target }) => resolve(target.protocol),
          }),
        );
      expect(await page.evaluate(relay)).toBe("tfp");
    } finally {
      await proxy.stop();
    }
  });
}

test("a visit outside the base path ends up inside it", async ({ page, gateway }) => {
  await page.goto(new URL(gateway.url).origin);
  await expect(page).toHaveURL(`${gateway.url}/`);
});
