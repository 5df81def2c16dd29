import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { freePort, startServer } from "../apps/gateway/test/servers.ts";
import { expect, test } from "./fixtures.ts";
import { button, shows } from "./helpers.ts";

test.use({ brickdeckOptions: { args: ["--base-path", "brickdeck/", "--public-host", "localhost"] } });

test("behind nginx under a base path, sign-in, deep links, sockets and exports work", async ({
  page,
  gateway,
  brickd,
}) => {
  const [port, folder] = [await freePort(), gateway.dataDir];
  const location = readFileSync("deploy/nginx-location.conf", "utf8").replace(
    "127.0.0.1:8080",
    new URL(gateway.url).host,
  );
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"]
    .map((kind) => `${kind}_temp_path ${folder}/nginx;`)
    .join(" ");
  const configuration = `daemon off; master_process off; pid ${folder}/nginx.pid; events {} http { access_log off; ${temporary} server { listen 127.0.0.1:${port};\n${location} } }`;
  writeFileSync(join(folder, "nginx.conf"), configuration);
  const nginx = await startServer("nginx", ["-e", "stderr", "-c", join(folder, "nginx.conf")], port);
  try {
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
    await nginx.stop();
  }
});
