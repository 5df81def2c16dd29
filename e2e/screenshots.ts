// Takes the pictures in docs/images from the built product: npx tsx e2e/screenshots.ts
import { setTimeout as pause } from "node:timers/promises";
import { chromium } from "@playwright/test";
import { startRig } from "brickdeck/testing";
import { CHROMIUM } from "./chromium.ts";
import { HALL } from "./hall-board.ts";

const gateway = await startRig({ demo: true });
const put = (path: string, body: object) =>
  fetch(`${gateway.url}/api/v1${path}`, { method: "PUT", body: JSON.stringify(body) });

async function touch(key: string, startMs: number, lengthMs?: number) {
  await pause(startMs);
  await put(`/simulator/signals/mT1.${key}`, { value: 1 });
  if (lengthMs === undefined) return;
  await pause(lengthMs);
  await put(`/simulator/signals/mT1.${key}`, { value: 0 });
}

const browser = await chromium.launch(CHROMIUM);
const page = await browser.newPage({ viewport: { width: 1440, height: 1040 }, colorScheme: "dark" });
await page.goto(`${gateway.url}/devices/mT1`);
await page.getByRole("button", { name: "10 s" }).click();
await Promise.all([
  touch("proximity", 900, 2600),
  touch("electrode.0", 1300, 840),
  ...[2500, 2900].map((start) => touch("electrode.1", start, 160)),
  touch("proximity", 4600),
  ...[3, 4, 5].map((electrode) => touch(`electrode.${electrode}`, 3200 + electrode * 600, 900)),
  ...[4000, 4150, 7600].map((start) => touch("electrode.9", start, 5)),
  touch("electrode.4", 8300),
  touch("electrode.5", 8900),
  pause(9800),
]);
await page.screenshot({ path: "docs/images/dashboard.png" });

await put("/boards/hall", HALL);
await page.setViewportSize({ width: 1280, height: 720 });
await page.goto(`${gateway.url}/kiosk/hall`);
for (const value of [1, 0, 1, 0, 1, 0])
  await pause(200).then(() => put("/simulator/signals/dB1.button.l", { value }));
await put("/signals/dU2.pin.1", { value: 1 });
await put("/simulator/signals/dN2.pin.1", { value: 1 });
await pause(1000);
await page.screenshot({ path: "docs/images/kiosk.png" });
await browser.close();
await gateway.close();
