import { expect, test } from "./fixtures.ts";
import { button, enter, indicator, reads, shows } from "./helpers.ts";

test("sensitivity is set by number and by slider, recalibrates, and refuses what is out of range", async ({
  page,
  vendor,
  brickd,
}) => {
  const touch = vendor.device("BrickletMultiTouch", "mT1");
  const recalibrations = () => brickd.requests.filter((request) => request.function === "recalibrate").length;
  await page.goto("/devices/mT1");
  await enter(page, "Sensitivity value", "202");
  await expect(page.getByRole("alert")).toContainText("from 5 to 201");
  await enter(page, "Sensitivity value", "90");
  await reads(touch, "getElectrodeSensitivity").toEqual([90]);
  await expect(page.getByRole("slider")).toHaveValue("90");
  await page.getByRole("slider").press("Home");
  await reads(touch, "getElectrodeSensitivity").toEqual([5]);
  await expect.poll(recalibrations).toBe(2);
  await button(page, "Recalibrate").click();
  await expect.poll(recalibrations).toBe(3);
});

test("electrodes are switched one by one, with a warning where that silences others", async ({
  page,
  vendor,
}) => {
  const touch = vendor.device("BrickletMultiTouch", "mT1");
  await page.goto("/devices/mT1");
  await button(page, "Enable and name").click();
  await page.getByRole("switch", { name: "Enable electrode 10" }).click();
  await page.getByRole("switch", { name: "Enable proximity" }).click();
  await reads(touch, "getElectrodeConfig").toEqual([0x0bff]);
  await page.getByRole("switch", { name: "Enable electrode 3" }).click();
  await expect(page.getByRole("dialog")).toContainText("7, 8, 9, 11");
  await button(page, "Disable it").click();
  await reads(touch, "getElectrodeConfig").toEqual([0x0bf7]);
  await expect(indicator(page, "mT1.electrode.8")).toContainText("at risk");
  await expect(page.getByRole("group", { name: "Simulator" })).toHaveCount(0);
});

test("a tap too short for a frame still flashes", async ({ page, brickd }) => {
  await page.goto("/devices/mT1");
  await shows(page, "mT1.electrode.4", 0);
  await indicator(page, "mT1.electrode.4").evaluate((pad) => {
    new MutationObserver(
      () =>
        pad.hasAttribute("data-lit") &&
        requestAnimationFrame(() => {
          if (pad.hasAttribute("data-lit")) document.body.dataset.painted = "lit";
        }),
    ).observe(pad, { attributes: true });
  });
  // A machine busy enough could sleep through one flash, so it taps until one is seen.
  await expect
    .poll(
      () => {
        brickd.play("mT1.electrode.4", 1);
        brickd.play("mT1.electrode.4", 0);
        return page.locator("body").getAttribute("data-painted");
      },
      { intervals: [500] },
    )
    .toBe("lit");
});

test("each LED is set to on, off and auto-toggle, and shows whether it is lit", async ({
  page,
  vendor,
  brickd,
}) => {
  const buttons = vendor.device("BrickletDualButton", "dB1");
  await page.goto("/devices/dB1");
  const [left, right] = ["Left", "Right"].map((side) =>
    page.getByRole("group", { name: `${side} LED mode` }),
  );
  await button(left, "On").click();
  await button(right, "Off").click();
  await reads(buttons, "getLEDState").toEqual([2, 3]);
  await shows(page, "dB1.led.l", 1);
  await button(left, "Auto-toggle").click();
  await reads(buttons, "getLEDState").toEqual([0, 3]);
  brickd.play("dB1.button.l", 1);
  await shows(page, "dB1.button.l", 1);
  await shows(page, "dB1.led.l", 0);
});

test.describe("on the simulated stack", () => {
  test.use({ brickdeckOptions: { demo: true }, hasTouch: true });

  test("fingers are played by mouse, keyboard and touch, and lifted when the page loses them", async ({
    page,
    vendor,
  }) => {
    const touch = vendor.device("BrickletMultiTouch", "mT1");
    await page.goto("/devices/mT1");
    await button(page, "Touch electrode 2").hover();
    await page.mouse.down();
    await reads(touch, "getTouchState").toEqual([0b100]);
    await shows(page, "mT1.electrode.2", 1);
    await page.mouse.up();
    await button(page, "Hand near").focus();
    await page.keyboard.down("Space");
    await reads(touch, "getTouchState").toEqual([0x1000]);
    await page.evaluate(() => dispatchEvent(new Event("blur")));
    await reads(touch, "getTouchState").toEqual([0]);

    await page.goto("/devices/dB1");
    await button(page, "Press right").tap();
    await reads(vendor.device("BrickletDualButton", "dB1"), "getLEDState").toEqual([1, 0]);
  });
});
