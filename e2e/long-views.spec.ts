import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { HistoryWorker } from "../apps/gateway/src/history/store/worker.ts";
import { expect, test } from "./fixtures.ts";
import { button, enter, expectPresentable } from "./helpers.ts";

const DAY = 86_400_000;
const BELL = "iA1.pin.0";
const berlin = (time: string): number => Date.parse(`2025-${time}+02:00`);

test.use({ timezoneId: "Europe/Berlin" });

/** Two rings on the day when summer time began, and a gateway that stopped at noon of the next. */
async function recordRings(gateway) {
  await gateway.http("PATCH", "/devices/iA1/options", {
    kinds: { "pin.0": "button" },
    active_low: ["pin.0"],
  });
  await gateway.http("PUT", `/names/${BELL}`, { name: "Bell" });
  await gateway.stop();
  const [path, start, end] = [
    join(gateway.dataDir, "history.sqlite"),
    berlin("03-20T12:00"),
    berlin("03-31T12:00"),
  ];
  rmSync(path);
  const worker = new HistoryWorker(() => {});
  worker.open(path, { days: 30, megabytes: 1000, memory_only: false }, start);
  const rings = ["03-30T09:00", "03-30T23:30"].map(berlin).flatMap((time) => [
    [BELL, 0, time],
    [BELL, 1, time + 500],
  ]);
  worker.record([[BELL, 1, start], ...rings], [], end);
  worker.close(end);
  await gateway.start();
}

test("a long view of a bell is bars per day of the wall clock, which are read by keyboard and exported", async ({
  page,
  gateway,
}) => {
  await recordRings(gateway);
  await page.goto(`/timeline?signal=${BELL}&span=${14 * DAY}&end=${berlin("04-01T18:00")}`);
  await expect(page.locator('[data-row="0"]')).toHaveText("Bell how often pressed, per day02");
  await expect(page.getByRole("row", { name: "Bell without bounce" }).getByRole("cell").first()).toHaveText(
    "2",
  );
  for (const words of [
    /not recorded\sTue 1 Apr 2025$/,
    /pressed 0 times\sMon 31 Mar 2025\sonly 12 h recorded$/,
    /^Bell · pressed 2 times, for 1 s\sSun 30 Mar 2025$/,
  ]) {
    await page.getByRole("application").press("Shift+ArrowLeft");
    await expect(page.getByRole("tooltip")).toHaveText(words);
  }
  await button(page, "How long").click();
  await expect(page.locator('[data-row="0"]')).toHaveText("Bell how long pressed, per day01 s");
  await expect(page).toHaveURL(/show=time/);
  await expectPresentable(page);

  await button(page, "Export").click();
  const exported = async () => {
    const download = page.waitForEvent("download");
    await page.getByRole("link", { name: "Download CSV, English" }).click();
    return readFileSync(await (await download).path(), "utf8");
  };
  expect(await exported()).toMatch(/^2025-03-30 00:00:00,.*"Bell",2,1000,/m);
  await button(page, "Per hour").click();
  expect(await exported()).toMatch(/^2025-03-30 23:00:00,.*"Bell",1,500,/m);
  await button(page, "Every change").click();
  expect(await exported()).toContain("0,2025-03-30 23:30:00");

  await page.goto(`/timeline?signal=${BELL}`);
  await page.getByLabel("Time shown").selectOption("5 years");
  await expect(
    page
      .locator("svg text")
      .filter({ hasText: /^(Jan )?20\d\d$/ })
      .nth(3),
  ).toBeVisible();
});

test("Settings asks before hourly figures go, and says when the size limit cuts the history short", async ({
  page,
  gateway,
}) => {
  await page.route("**/history/usage", async (route) => {
    const usage = await gateway.get("/history/usage");
    await route.fulfill({ json: { ...usage, cut_short: true, oldest: Date.now() - 2.01 * DAY } });
  });
  const years = () => expect.poll(async () => (await gateway.get("/setup")).history.hourly_years);
  await page.goto("/settings");
  await expect(
    page.getByText(/It goes back 2 d, not 30 days. Hourly figures go back .* Allow more/),
  ).toBeVisible();
  await enter(page, "Years to keep hourly figures", "8");
  await years().toBe(8);
  await enter(page, "Years to keep hourly figures", "2");
  await button(page, "Lower it").click();
  await years().toBe(2);
  await expect(page.locator("[data-pending]")).toHaveCount(0);
  await page.getByRole("switch", { name: "Keep hourly figures" }).click();
  await button(page, "Switch off").click();
  await years().toBe(0);
});
