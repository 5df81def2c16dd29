import { expect, test } from "./fixtures.ts";
import { button, expectPresentable, indicator, shows } from "./helpers.ts";

test("a light's polarity comes from whether it is on, and asking switches nothing", async ({
  page,
  brickd,
  gateway,
}) => {
  await page.goto("/devices/dU2");
  await shows(page, "dU2.pin.0", 0);
  brickd.clearRequests();
  await button(page, "Say what is wired").click();
  await button(page, "Light").click();
  await expect(button(page, "Save")).toBeDisabled();
  await button(page.getByRole("group", { name: "Is the light on now?" }), "On").click();
  await expectPresentable(page);
  await button(page, "Save").click();
  await expect(indicator(page, "dU2.pin.0")).toHaveAccessibleName(/: On$/);
  await expect(page.getByRole("switch", { name: "Active-low" })).toHaveCount(0);

  await button(page, "Light: change").click();
  await button(page, "No kind").click();
  await button(page, "Save").click();
  await expect(page.getByRole("switch", { name: "Active-low" })).toBeChecked();
  expect((await gateway.get("/setup")).version).toBe(1);
  expect(brickd.requests.filter((request) => request.function.startsWith("set_"))).toEqual([]);
});

test("a door's polarity does not pass to the output that its pin becomes", async ({
  page,
  brickd,
  gateway,
}) => {
  await gateway.http("PATCH", "/devices/iA2/options", {
    kinds: { "pin.0": "door" },
    active_low: ["pin.0", "pin.1"],
  });
  await page.goto("/devices/iA2");
  await expect(indicator(page, "iA2.pin.0")).toHaveAccessibleName(/: Closed$/);
  await expect(indicator(page, "iA2.pin.1")).toHaveAccessibleName(/: high$/);
  await button(page, "Output").click();
  await button(page, "Make an output").click();
  await expect(indicator(page, "iA2.pin.0")).toHaveAccessibleName(/output: low$/);
  expect(brickd.signals()["iA2.pin.0"]).toBe(0);
});
