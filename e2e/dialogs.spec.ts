import { expect, test } from "./fixtures.ts";
import { HALL } from "./hall-board.ts";
import { button, expectPresentable, LOOKS, pressByKeyboard } from "./helpers.ts";

/** The page, and the button that opens the dialog. */
const DIALOGS = [
  ["/", "Connect to a brickd"],
  ["/devices/mT1", "Find best sensitivity"],
  ["/devices/iA1", "Output"],
  ["/devices/iA2?tab=setup", "Replace iA2"],
  ["/devices/iA2?tab=setup", "Restart"],
  ["/timeline", "Lanes"],
  ["/timeline", "Export"],
  ["/elements", "New element"],
  ["/elements?tab=readings", "Serial port"],
  ["/rules", "New rule"],
  ["/rules", "A thermostat On below one value, off above another."],
  ["/boards/hall", "Add a tile"],
  ["/settings", "Pair a screen"],
  ["/settings", "New token"],
  ["/settings", "Add a broker"],
];

test.use({ brickdeckOptions: { demo: true } });

for (const [colorScheme, width] of LOOKS) {
  test(`dialogs fit at ${width} px in the ${colorScheme} theme, are accessible, and give the focus back`, async ({
    page,
    gateway,
  }) => {
    test.slow();
    await gateway.http("PUT", "/boards/hall", HALL);
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    const dialog = page.getByRole("dialog");
    for (const [path, name] of DIALOGS) {
      await page.goto(path);
      const opener = button(page, name).first();
      await pressByKeyboard(opener);
      await expect(dialog).toBeVisible();
      expect(await dialog.evaluate((box) => box.scrollWidth - box.clientWidth), name).toBe(0);
      await expectPresentable(page);
      await page.keyboard.press("Escape");
      await expect(dialog).toBeHidden();
      await expect(opener).toBeFocused();
    }
  });
}

test("cancelling a file chooser leaves its dialog open", async ({ page }) => {
  await page.goto("/settings");
  await button(page, "Add a broker").click();
  await page.getByLabel("Address").fill("mqtts://broker.test");
  await page.getByRole("dialog").locator("[type=file]").dispatchEvent("cancel");
  await expect(page.getByLabel("Address")).toHaveValue("mqtts://broker.test");
});

test("a refused form names the field and the limit", async ({ page }) => {
  await page.goto("/boards");
  await page.getByLabel("Name of the new board").fill("x".repeat(81));
  await button(page, "New board").click();
  await expect(page.getByText(/^"name" cannot be .* at most 80 characters/)).toBeVisible();
});
