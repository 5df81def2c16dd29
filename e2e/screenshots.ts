// Takes the pictures in docs/images from the built product: npx tsx e2e/screenshots.ts
import { chromium, expect } from "@playwright/test";
import { startRig } from "brickdeck/testing";
import { CHROMIUM } from "./chromium.ts";

const browser = await chromium.launch(CHROMIUM);
const gateway = await startRig({ demo: true, args: ["--example"] });
try {
  const open = async (path: string, height: number) => {
    const page = await browser.newPage({ viewport: { width: 1280, height }, colorScheme: "dark" });
    await page.goto(gateway.url + path);
    return page;
  };
  const pages = { dashboard: await open("/", 754), kiosk: await open("/kiosk/example-hallway", 720) };
  // The moment at which somebody is out in the garden.
  await expect
    .poll(() => gateway.get("/signals"), { timeout: 120_000, intervals: [200] })
    .toMatchObject({ "xDo.pin.1": 1, "xRe.pin.1": 1, "xMo.motion": 1 });
  for (const [name, page] of Object.entries(pages))
    await page.screenshot({ path: `docs/images/${name}.png`, animations: "disabled" });
} finally {
  await browser.close();
  await gateway.close();
}
