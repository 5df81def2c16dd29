import { expect, test } from "./fixtures.ts";
import { button, pressByKeyboard, reads, shows, tabTo } from "./helpers.ts";

// Nothing here clicks, fills or focuses. Arranging tiles and steering the timeline are tested with their pages.

const link = (page, name) => page.getByRole("link", { name, exact: true });

async function type(field, text) {
  await tabTo(field);
  await field.page().keyboard.press("ControlOrMeta+A");
  await field.page().keyboard.type(text);
}

test("a keyboard makes a pin an output, names it, and switches, pulses and holds it", async ({
  page,
  gateway,
}) => {
  await page.goto("/");
  await pressByKeyboard(page.locator('a[href="/devices/iA2"]').first());
  await pressByKeyboard(button(page, "Output"));
  await pressByKeyboard(button(page, "Make an output"));
  await type(page.getByLabel("Name of pin 0"), "Pump\n");
  await expect.poll(async () => (await gateway.get("/setup")).names).toEqual({ "iA2.pin.0": "Pump" });
  await pressByKeyboard(page.getByRole("switch", { name: "Output 0" }), "Space");
  await shows(page, "iA2.pin.0", 1);
  await type(page.getByLabel("Pulse length"), "600000");
  await pressByKeyboard(button(page, "Pulse low"));
  await expect(page.getByRole("timer").first()).toBeVisible();
  await shows(page, "iA2.pin.0", 0);
  await tabTo(button(page, "Hold to run"));
  await page.keyboard.down("Space");
  await shows(page, "iA2.pin.0", 1);
  await page.keyboard.up("Space");
  await shows(page, "iA2.pin.0", 0);
});

test("a keyboard sets a sensitivity, an electrode, an LED and a group", async ({ page, vendor, gateway }) => {
  await page.goto("/devices/mT1");
  await pressByKeyboard(page.getByRole("slider"), "ArrowLeft");
  await reads(vendor.device("BrickletMultiTouch", "mT1"), "getElectrodeSensitivity").toEqual([180]);
  await pressByKeyboard(button(page, "Enable and name"));
  await pressByKeyboard(page.getByRole("switch", { name: "Enable electrode 11" }), "Space");
  await reads(vendor.device("BrickletMultiTouch", "mT1"), "getElectrodeConfig").toEqual([0x17ff]);
  await page.goto("/devices/dB1");
  await pressByKeyboard(button(page, "On").first());
  await shows(page, "dB1.led.l", 1);
  await page.goto("/devices/dU1");
  await type(page.getByLabel("Pins 4–7"), "Port b");
  await pressByKeyboard(button(page, "Apply group"));
  await expect
    .poll(async () => (await gateway.get("/devices/dU1")).settings.group)
    .toEqual(["a", "b", "n", "n"]);
});

test("a keyboard builds an element and a board, pairs a screen and saves a backup", async ({
  page,
  brickd,
}) => {
  await page.goto("/elements");
  await pressByKeyboard(button(page, "New element"));
  await type(page.getByLabel("Name", { exact: true }), "Bell");
  await pressByKeyboard(button(page, "Pick from a list"));
  await type(page.getByLabel("Find a signal"), "dB1.button.l");
  await pressByKeyboard(page.getByTitle("dB1.button.l"));
  await pressByKeyboard(button(page, "Save"));
  await expect(page.getByRole("dialog")).toBeHidden();

  await pressByKeyboard(link(page, "Boards"));
  await type(page.getByLabel("Name of the new board"), "Hall\n");
  await pressByKeyboard(button(page, "Add a tile"));
  await type(page.getByLabel("Find a signal"), "element.bell");
  await pressByKeyboard(page.getByTitle("element.bell.pressed"));
  await pressByKeyboard(button(page, "Save"));
  brickd.play("dB1.button.l", 1);
  await shows(page, "element.bell.pressed", 1);

  await pressByKeyboard(link(page, "Settings"));
  await pressByKeyboard(button(page, "Pair a screen"));
  await type(page.getByLabel("Name", { exact: true }), "Tablet\n");
  await expect(page.getByRole("img", { name: /QR code/ })).toBeVisible();
  await pressByKeyboard(button(page, "Done"));
  const download = page.waitForEvent("download");
  await pressByKeyboard(button(page, "Export"));
  expect((await download).suggestedFilename()).toMatch(/^brickdeck-setup-/);
});
