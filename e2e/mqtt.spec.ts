import { createServer } from "node:net";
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
