import { once } from "node:events";
import { createServer } from "node:net";
import { Aedes } from "aedes";
import { freePort } from "../apps/gateway/test/servers.ts";
import { expect, test } from "./fixtures.ts";
import { button, expectPresentable } from "./helpers.ts";

test("Settings adds a broker, says why it cannot be used, and removes it", async ({ page, gateway }) => {
  const port = await freePort();
  const rude = createServer((socket) => socket.destroy()).listen(port, "127.0.0.1");
  await page.goto("/settings");
  await button(page, "Add a broker").click();
  await page.getByLabel("Address").fill(`ann:sesame@127.0.0.1:${port}`);
  await expectPresentable(page);
  await page.keyboard.press("Enter");
  await expect(page.getByText(`The MQTT broker mqtt://127.0.0.1:${port}`).first()).toBeVisible();
  await page.getByRole("switch", { name: "Home Assistant" }).click();
  await expect
    .poll(async () => (await gateway.get("/setup")).mqtt)
    .toMatchObject({ username: "ann", home_assistant: true });
  await expectPresentable(page);
  await button(page, "Remove broker").click();
  await button(page, "Remove it").click();
  await expect(page.getByText("The MQTT broker")).toHaveCount(0);
  rude.close();
});

test("a device that only the broker knows can be forgotten", async ({ page }) => {
  const aedes = await Aedes.createBroker();
  const server = createServer(aedes.handle).listen(0, "127.0.0.1");
  await once(server, "listening");
  const topic = "brickdeck/pi/device/zzz";
  aedes.publish({ topic, payload: "online", retain: true }, () => {});
  await page.goto("/settings");
  await button(page, "Add a broker").click();
  await page.getByLabel("Address").fill(`127.0.0.1:${server.address().port}`);
  await page.getByLabel("Name of this gateway").fill("pi");
  await page.keyboard.press("Enter");
  await expect(page.getByText("still on the MQTT broker")).toBeVisible();
  await button(page, "Forget zzz").click();
  await button(page, "Forget it").click();
  await expect(page.getByText("still on the MQTT broker")).toHaveCount(0);
  await expect.poll(() => aedes.persistence.createRetainedStream(topic).toArray()).toEqual([]);
  aedes.close(() => server.close());
});
