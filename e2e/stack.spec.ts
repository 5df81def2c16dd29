import { readFile } from "node:fs/promises";
import { expect, test } from "./fixtures.ts";
import { expectPresentable } from "./helpers.ts";

test("the Stack page says what is wrong, narrows to it, exports it, and shows nothing stale", async ({
  page,
  gateway,
  brickd,
}) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto("/stack");
  await expect(page.getByRole("rowheader")).toHaveCount(19);
  brickd.setFaults("iB2", { bus_errors_per_s: 100 });
  await expect(page.getByRole("region", { name: "What looks wrong" })).toContainText(
    /iB2.*bus errors have grown/,
    { timeout: 20_000 },
  );
  await expectPresentable(page);
  await page.getByRole("switch", { name: "Only trouble" }).click();
  await page.getByLabel("Find a device").fill("io-16");
  await expect(page.getByRole("rowheader")).toHaveText([/IO-16 2.0 iB2/]);

  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "CSV", exact: true }).click();
  expect(await readFile(await (await download).path(), "utf8")).toMatch(/"iB2".*Reseat its cable/);

  await gateway.stop();
  await expect(page.getByText("The state of the stack is unknown")).toBeVisible();
});
