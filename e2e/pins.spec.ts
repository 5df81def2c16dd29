import { expect, test } from "./fixtures.ts";
import { button, enter, expectPresentable, indicator, reads } from "./helpers.ts";

const tile = (page, label) => page.getByRole("button", { name: new RegExp(`^Pin ${label},`) });

test("an input becomes an output only after a warning, at the chosen level", async ({ page, vendor }) => {
  const io4 = vendor.device("BrickletIO4", "iA1");
  await page.goto("/devices/iA1");
  await tile(page, "2").click();
  await button(page, "Output").click();
  await expect(page.getByRole("dialog")).toContainText("short a circuit");
  await button(page, "Cancel").click();
  expect(await io4.call("getConfiguration")).toEqual([0b1111, 0b1111]);

  await button(page, "Output").click();
  await button(page, "High").click();
  await button(page, "Make an output").click();
  await reads(io4, "getConfiguration").toEqual([0b1011, 0b1111]);
  await expect(page.getByRole("switch", { name: "Output 2" })).toBeChecked();
  await page.getByRole("switch", { name: "Output 2" }).click();
  await reads(io4, "getValue").toEqual([0b1011]);

  await button(page, "Input, floating").click();
  await reads(io4, "getConfiguration").toEqual([0b1111, 0b1011]);
  await button(page, "Input, pull-up").click();
  await reads(io4, "getConfiguration").toEqual([0b1111, 0b1111]);
});

test("several pins change at once, and an output among them is not configured again", async ({
  page,
  vendor,
}) => {
  const io16 = vendor.device("BrickletIO16", "iB1");
  await io16.call("setPortConfiguration", "b", 0b1, "o", true);
  await page.goto("/devices/iB1");
  await expect(page.getByRole("switch", { name: "Output B0" })).toBeChecked();
  await button(page, "Select several").click();
  for (const label of ["B0", "B7"]) await tile(page, label).click();
  await button(page, "Output").click();
  await expect(page.getByRole("dialog")).toContainText("Make pins A0, B7 outputs?");
  await button(page, "Make outputs").click();
  await reads(io16, "getPortConfiguration", "a").toEqual([0xfe, 0xfe]);
  await reads(io16, "getPortConfiguration", "b").toEqual([0x7e, 0x7f]);

  await expect(page.getByRole("switch", { name: /^Output/ })).toHaveCount(3);
  await button(page, "All").click();
  await button(page, "Set low").click();
  await reads(io16, "getPort", "b").toEqual([0x7e]);
  await button(page, "Set high").click();
  await reads(io16, "getPort", "a").toEqual([0xff]);
  await reads(io16, "getPort", "b").toEqual([0xff]);
});

test("switching one pin leaves its neighbour's monoflop counting down", async ({ page, vendor }) => {
  const out = vendor.device("BrickletIndustrialDigitalOut4", "dU1");
  await page.goto("/devices/dU1");
  await page.getByLabel("Pulse length").fill("1.5");
  await expect(button(page, "Pulse high")).toBeDisabled();
  await page.getByLabel("Pulse length").fill("600000");
  await button(page, "Pulse high").click();
  const countdown = page.getByRole("group", { name: "Monoflop" }).getByRole("timer");
  await expect(countdown).not.toHaveText(await countdown.textContent());

  await page.getByRole("switch", { name: "Output 1" }).click();
  await reads(out, "getValue").toEqual([0b11]);
  const [value, time, remaining] = await out.call("getMonoflop", 0);
  expect([value, time, remaining > 0]).toEqual([1, 600_000, true]);

  await page.getByLabel("Pulse length").fill("50");
  await button(page, "Pulse low").click();
  await reads(out, "getMonoflop", 0).toEqual([1, 50, 0]);
  await expect(countdown).toHaveCount(0);
});

test("an edge counter is set up, counts and resets", async ({ page, vendor, brickd }) => {
  const io4 = vendor.device("BrickletIO4", "iA1");
  await page.goto("/devices/iA1");
  await button(page, "Falling").click();
  await enter(page, "Debounce", "7");
  await reads(io4, "getEdgeCountConfig", 0).toEqual([1, 7]);
  brickd.play("iA1.pin.0", 0);
  await expect(page.getByText("1 counted")).toBeVisible();
  await button(page, "Reset").click();
  await reads(io4, "getEdgeCount", 0, false).toEqual([0]);
  await expect(page.getByText("0 counted")).toBeVisible();
});

test("interrupts, debounce and callbacks reach the device", async ({ page, vendor }) => {
  const io4 = vendor.device("BrickletIO4", "iA1");
  await page.goto("/devices/iA1");
  await button(page, "Stay silent").click();
  await reads(io4, "getInterrupt").toEqual([0b1110]);
  await enter(page, "Debounce, all pins", "25");
  await reads(io4, "getDebouncePeriod").toEqual([25]);

  await page.goto("/devices/iB2");
  await tile(page, "B1").click();
  await enter(page, "Period", "500");
  await expect(page.locator("[data-pending]")).toHaveCount(0);
  await button(page, "Every period").click();
  const io16 = vendor.device("BrickletIO16V2", "iB2");
  await reads(io16, "getInputValueCallbackConfiguration", 9).toEqual([500, false]);
});

test("an unanswered switch shows pending, then an error and the device's own level", async ({
  page,
  brickd,
}) => {
  await page.goto("/devices/dU1");
  const output = page.getByRole("switch", { name: "Output 3" });
  await expect(output).toBeEnabled();
  brickd.freeze(true);
  await output.click();
  await expect(output).toHaveAttribute("data-pending");
  await expect(output).not.toBeChecked();
  await expect(page.getByRole("region", { name: "Messages" }).getByRole("alert")).toBeVisible();
  brickd.freeze(false);
  await expect(indicator(page, "dU1.pin.3")).toHaveAttribute("data-value", "0");
  await expect(output).not.toHaveAttribute("data-pending");
});

test("a group offers the available ports, names each terminal and warns before leaving its own out", async ({
  page,
  vendor,
}) => {
  const holder = vendor.device("BrickletIndustrialDigitalOut4", "dU1");
  await page.goto("/devices/dU1");
  const second = page.getByLabel("Pins 4–7");
  await expect(second.getByRole("option")).toHaveText([
    "Not used",
    "Port a · dU1 (this one)",
    "Port b · dV1",
  ]);
  await second.selectOption("b");
  await button(page, "Apply group").click();
  await reads(holder, "getGroup").toEqual([["a", "b", "n", "n"]]);
  const row = page.getByRole("listitem").filter({ hasText: "dV1 terminal 2" });
  await row.getByRole("switch", { name: "Group pin 6" }).click();
  await reads(holder, "getValue").toEqual([1 << 6]);
  await expect(indicator(row, "dV1.pin.2")).toHaveAttribute("data-value", "1");

  await page.getByLabel("Pins 0–3").selectOption("n");
  await button(page, "Apply group").click();
  await expect(page.getByRole("dialog")).toContainText("cannot be reached through it");
  expect(await holder.call("getGroup")).toEqual([["a", "b", "n", "n"]]);
  await button(page, "Leave it out").click();
  await expect(indicator(page, "dU1.pin.0")).toHaveAttribute("data-value", "unknown");
  await button(page, "Ungroup").click();
  await reads(holder, "getGroup").toEqual([["n", "n", "n", "n"]]);
});

test("a real device has no simulator keys", async ({ page }) => {
  await page.goto("/devices/iA1");
  await expect(tile(page, "0")).toBeVisible();
  await expect(button(page, "Pull 0 low")).toHaveCount(0);
});

test.describe("on the built-in simulator", () => {
  test.use({ brickdeckOptions: { demo: true }, hasTouch: true, viewport: { width: 360, height: 740 } });

  test("inputs are played by mouse, touch and keyboard", async ({ page, vendor }) => {
    const io4 = vendor.device("BrickletIO4", "iA1");
    await page.goto("/devices/iA1");
    await button(page, "Pull 0 low").click();
    await button(page, "Pull 1 low").tap();
    await button(page, "Pull 2 low").press("Space");
    await reads(io4, "getValue").toEqual([0b1000]);
    await button(page, "Pull 0 high").click();
    await reads(io4, "getValue").toEqual([0b1001]);
    await button(page, "Let go of all").click();
    await reads(io4, "getValue").toEqual([0b1111]);
  });

  test("sixteen pins fit a phone and pass axe in both themes", async ({ page, vendor }) => {
    await vendor.device("BrickletIO16", "iB1").call("setPortConfiguration", "b", 0x0f, "o", true);
    await page.goto("/devices/iB1");
    await expect(page.getByRole("switch", { name: "Output B0" })).toBeChecked();
    await tile(page, "B0").click({ modifiers: ["Shift"] });
    for (const colorScheme of ["dark", "light"] as const) {
      await page.emulateMedia({ colorScheme });
      await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
      await expectPresentable(page);
    }
  });
});
