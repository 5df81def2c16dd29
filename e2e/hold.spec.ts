import { expect, test } from "./fixtures.ts";
import { button, indicator } from "./helpers.ts";

const level = (brickd) => expect.poll(() => brickd.signals()["dU2.pin.0"], { intervals: [20] });

async function takeHold(page) {
  await button(page, "Hold to run").hover();
  await page.mouse.down();
}

test("a hold ends on release, cancel, blur and a context menu, and works on an active-low output", async ({
  page,
  brickd,
}) => {
  await page.goto("/devices/dU2");
  for (const end of [
    () => page.mouse.up(),
    () => button(page, "Hold to run").dispatchEvent("pointercancel"),
    () => page.evaluate(() => dispatchEvent(new Event("blur"))),
    () => button(page, "Hold to run").dispatchEvent("contextmenu"),
  ]) {
    brickd.clearRequests();
    await takeHold(page);
    await expect
      .poll(() => brickd.requests.filter((request) => request.function === "set_monoflop").length)
      .toBeGreaterThan(1);
    await end();
    await expect
      .poll(() => brickd.requests.findLast((request) => request.function.startsWith("set_")).function)
      .toBe("set_selected_value");
    await level(brickd).toBe(0);
    await page.mouse.up();
  }

  await page.getByRole("switch", { name: "Active-low" }).click();
  await expect(indicator(page, "dU2.pin.0")).toContainText("on");
  await page.getByRole("switch", { name: "Output 0" }).click();
  await level(brickd).toBe(1);
  await takeHold(page);
  await level(brickd).toBe(0);
  await page.mouse.up();
  await level(brickd).toBe(1);
});

test("a pin that is marked active-low becomes an output with its load off", async ({
  page,
  gateway,
  brickd,
}) => {
  await gateway.http("PATCH", "/devices/iA2/options", { active_low: ["pin.0"] });
  await page.goto("/devices/iA2");
  await button(page, "Output").click();
  await expect(page.getByRole("dialog")).toContainText("on while low: pin 0");
  await button(page, "Make an output").click();
  await expect
    .poll(() => brickd.requests.find((request) => request.function === "set_configuration")?.args)
    .toEqual({ channel: 0, direction: "o", value: true });
});

for (const [name, die] of Object.entries({
  "the tab dies": ({ page }) => page.close(),
  "the way to the gateway is dead": ({ gateway }) => gateway.freeze(true),
  "the gateway is killed": ({ gateway }) => gateway.stop("SIGKILL"),
})) {
  test(`a hold ends by the device's own short timer when ${name}`, async ({ page, brickd, gateway }) => {
    await page.goto("/devices/dU2");
    await takeHold(page);
    await level(brickd).toBe(1);
    await die({ page, gateway });
    await level(brickd).toBe(0);
    const switchedOn = brickd.requests.filter(({ args }) => args.value === true);
    expect(new Set(switchedOn.map((request) => `${request.function} ${request.args.time}`))).toEqual(
      new Set(["set_monoflop 600"]),
    );
  });
}
