import { expect, test } from "./fixtures.ts";
import { expectPresentable, shows } from "./helpers.ts";

test("a phone says which door is open, and claims only the time that was seen", async ({
  page,
  brickd,
  gateway,
}) => {
  await gateway.http("PATCH", "/devices/iA1/options", { kinds: { "pin.0": "door", "pin.1": "door" } });
  await gateway.http("PUT", "/names/iA1.pin.0", { name: "Haustür" });
  await gateway.http("PUT", "/names/iA1.pin.1", { name: "Back door" });
  for (const pin of [0, 1]) brickd.play(`iA1.pin.${pin}`, 0);
  await page.setViewportSize({ width: 390, height: 664 });
  await page.goto("/");
  await expect(page.getByText("All doors are closed")).toBeInViewport();
  const door = page.getByRole("link", { name: "Haustür" });
  const place = await door.boundingBox();
  brickd.play("iA1.pin.0", 1);
  await expect(page.getByText("Open: Haustür")).toBeInViewport();
  await expect(door).toHaveText(/Open for \d+ s/);
  expect(await door.boundingBox()).toEqual(place);
  await expect(page.locator('[data-signal="iA1.pin.0"]')).toHaveAttribute("data-value", "1");

  // An answer that is 12 minutes older shows that a reload counts from the history.
  await page.route("**/history/since?*", async (route) => {
    const json = await (await route.fetch()).json();
    for (const since of Object.values(json)) if (since) since.time -= 720_000;
    await route.fulfill({ json });
  });
  await page.reload();
  await expect(door).toHaveText(/Open for 12 min/);
  await expectPresentable(page);

  await page.getByRole("searchbox").fill("haustur");
  await expect(page.getByRole("main").getByRole("link")).toHaveText([/Haustür/, /IO-/]);

  await gateway.stop();
  await expect(page.getByText("Unknown: Back door, Haustür")).toBeVisible();
  const restarted = Date.now();
  await gateway.start();
  await shows(page, "iA1.pin.0", 1);
  const { "iA1.pin.0": since } = await gateway.get("/history/since?signal=iA1.pin.0");
  expect(since).toMatchObject({ value: 1, edge: false });
  expect(since.time).toBeGreaterThan(restarted);
  await page.reload();
  await expect(door).toHaveText(/Open for at least 12 min/);
  await page.unrouteAll({ behavior: "ignoreErrors" });
});

test("a door on an absent device is unknown, and not left out", async ({ page }) => {
  const setup = await (await page.request.get("/api/v1/setup")).json();
  setup.devices.Gon = { type: "io16_v2_bricklet", kinds: { "pin.0": "door" } };
  setup.names["Gon.pin.0"] = "Cellar door";
  await page.request.put("/api/v1/setup", { data: setup });
  await page.goto("/");
  await expect(page.getByText("Unknown: Cellar door")).toBeVisible();
  await expect(page.locator('[data-thing="Gon.pin.0"]')).toHaveText("Cellar door Unknown");
});
