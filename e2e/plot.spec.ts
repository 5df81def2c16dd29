import { expect, test } from "./fixtures.ts";

test.use({ hasTouch: true });

const button = (page, name) => page.getByRole("button", { name, exact: true });

/** Where the first lane's pulse is painted, read from the canvas; null while there is none. */
function paintedPulse(page) {
  return page.locator("canvas").evaluate((canvas: HTMLCanvasElement) => {
    const { data } = canvas.getContext("2d").getImageData(0, 6, canvas.width, 1);
    const opaque = data.findIndex((value, at) => at % 4 === 3 && value === 255);
    return opaque < 0 ? null : { x: (opaque - 3) / 4 + 1, y: 14 };
  });
}

async function showPlot(page) {
  await button(page, "5 min").click();
  const plot = page.getByRole("application", { name: /^Pin levels/ });
  await plot.scrollIntoViewIfNeeded();
  return plot;
}

async function pulse(vendor, ms) {
  const out = vendor.device("BrickletIndustrialDigitalOut4", "dU1");
  const done = new Promise((resolve) => out.on("CALLBACK_MONOFLOP_DONE", resolve));
  await out.call("setMonoflop", 1, 1, ms);
  await done;
}

test("a reloaded page gets its plot back, and tells a pulse's length to mouse, finger and keyboard", async ({
  page,
  gateway,
}) => {
  await page.goto("/devices/dU1");
  await button(page, "Pulse high").click();
  const samples = async () => (await gateway.get("/history?signal=dU1.pin.0&from=0"))["dU1.pin.0"].slice(-2);
  await expect.poll(async () => (await samples()).map(([, value]) => value)).toEqual([1, 0]);
  const [[rise], [fall]] = await samples();
  const ms = Math.round(fall - rise);
  const words = `0 · high ${ms < 1000 ? `${ms} ms` : `${Number((ms / 1000).toFixed(2))} s`}`;

  await page.reload();
  const plot = await showPlot(page);
  await expect.poll(() => paintedPulse(page)).not.toBeNull();
  const tooltip = page.getByRole("tooltip");
  await plot.hover({ position: await paintedPulse(page) });
  await expect(tooltip).toContainText(words);
  await page.mouse.move(0, 0);
  await expect(tooltip).toBeHidden();
  await plot.tap({ position: await paintedPulse(page) });
  await expect(tooltip).toContainText(words);
  await plot.press("Escape");
  await expect(tooltip).toBeHidden();
  await plot.press("ArrowLeft");
  await expect(tooltip).toContainText(words);
});

test("a paused plot stands still, and shows what it missed on resuming", async ({ page, vendor }) => {
  await page.goto("/devices/dU1");
  const plot = await showPlot(page);
  await expect(page.getByText("−5 min")).toBeVisible();
  await button(page, "Pause").click();
  await expect(page.getByText(/^Paused at/)).toBeVisible();
  await pulse(vendor, 300);
  await plot.press("ArrowLeft");
  await expect(page.getByText("No pulse in this window.")).toBeAttached();
  await button(page, "Resume").click();
  await expect.poll(() => paintedPulse(page)).not.toBeNull();
});

test("when earlier changes cannot be loaded, the plot says so and tries again on request", async ({
  page,
  vendor,
}) => {
  await pulse(vendor, 300);
  await page.route("**/history?*", (route) => route.abort());
  await page.goto("/devices/dU1");
  await showPlot(page);
  await expect(page.getByText("Earlier changes could not be loaded.")).toBeVisible();
  await page.unrouteAll();
  await button(page, "Try again").click();
  await expect.poll(() => paintedPulse(page)).not.toBeNull();
});
