import { relayStack } from "../packages/simulator/test/relay-stack.ts";
import { expect, test } from "./fixtures.ts";
import { button, indicator } from "./helpers.ts";

test.use({ brickdeckOptions: { stack: relayStack } });

test("relays are labelled as printed, read on and off, and follow an inverted load", async ({
  page,
  brickd,
}) => {
  const levels = () => expect.poll(() => [0, 1].map((pin) => brickd.signals()[`dR1.pin.${pin}`]));
  await page.goto("/devices/dR1");
  await page.getByRole("switch", { name: "Relay 2" }).click();
  await levels().toEqual([0, 1]);
  await expect(indicator(page, "dR1.pin.1")).toHaveAccessibleName("Relay 2, output: on");
  await expect(page.getByRole("main")).not.toContainText(/\b(high|low|pins?)\b/i);
  await page.getByRole("switch", { name: "Inverted" }).click();
  await expect(indicator(page, "dR1.pin.0")).toHaveAccessibleName("Relay 1, output: on");
  await button(page, "Switch off").click();
  await levels().toEqual([1, 1]);
  await expect(indicator(page, "dR1.pin.0")).toHaveAccessibleName("Relay 1, output: off");
});

test("an only relay runs while it is held", async ({ page, brickd }) => {
  await page.goto("/devices/sR2");
  await button(page, "Hold to run").hover();
  // On a busy machine a press is rightly dropped as late, and has to be made again.
  await expect(async () => {
    brickd.clearRequests();
    await page.mouse.down();
    try {
      await expect.poll(() => brickd.signals()["sR2.pin.0"], { timeout: 2000 }).toBe(1);
    } finally {
      await page.mouse.up();
    }
  }).toPass();
  await expect
    .poll(() => brickd.requests.findLast((request) => request.function.startsWith("set_")))
    .toMatchObject({ function: "set_state", args: { state: false } });
});

test("a detector's settings reach the Bricklet", async ({ page, vendor }) => {
  const { call } = vendor.device("BrickletMotionDetectorV2", "mD2");
  await page.goto("/devices/mD2");
  for (const [label, value, getter, answer] of [
    ["Sensitivity", "3", "getSensitivity", [3]],
    ["Bottom", "255", "getIndicator", [0, 0, 255]],
  ] as const) {
    await page.getByLabel(label).fill(value);
    await page.keyboard.press("Enter");
    await expect.poll(() => call(getter)).toEqual(answer);
  }
});

test("motion wakes a kiosk, and keeps it awake while it lasts", async ({ page, brickd }) => {
  const dimmer = button(page, "Wake the screen");
  const motion = (value: string) =>
    expect(indicator(page, "mD2.motion")).toHaveAttribute("data-value", value);
  await page.setViewportSize({ width: 1920, height: 1080 });
  await page.clock.install();
  await page.goto("/kiosk?dim=600");
  await motion("0");
  await page.clock.fastForward(601_000);
  await expect(dimmer).toBeVisible();
  await motion("0");
  brickd.play("mD2.motion", 1);
  await expect(dimmer).toHaveCount(0);
  await page.clock.fastForward(601_000);
  await motion("1");
  await expect(dimmer).toHaveCount(0);
});

test("a detector's indicator reads still and moving by default", async ({ page, brickd }) => {
  const tile = { id: "a", kind: "indicator", signal: "mD2.motion", label: "Hall", x: 0, y: 0, w: 4, h: 2 };
  await page.request.put("/api/v1/boards/hall", { data: { tiles: [tile] } });
  await page.goto("/kiosk/hall");
  await expect(indicator(page, "mD2.motion")).toHaveAccessibleName("Hall: Still");
  brickd.play("mD2.motion", 1);
  await expect(indicator(page, "mD2.motion")).toHaveAccessibleName("Hall: Moving");
});
