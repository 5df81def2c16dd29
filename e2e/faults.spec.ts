import { expect, test } from "./fixtures.ts";

test.use({ brickdeckOptions: { demo: true } });

test("a cable is loosened on the page, and the log tells which requests ran", async ({ page, gateway }) => {
  await page.goto("/devices/iB2?tab=faults");
  await page.getByRole("switch", { name: "Strict pending list" }).click();
  await page.getByRole("switch", { name: "Loose cable" }).click();
  await expect
    .poll(() => gateway.get("/simulator"))
    .toMatchObject({ link: { strict_pending: true }, devices: { iB2: { loose: true } } });
  const ran = async () =>
    (await gateway.get("/simulator/requests"))
      .filter(({ uid }) => uid === "iB2")
      .map((entry) => "ran_at" in entry);
  await expect.poll(ran).toEqual(expect.arrayContaining([true, false]));
});
