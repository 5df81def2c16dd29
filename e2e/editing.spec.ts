import { readFileSync } from "node:fs";
import { largestSetup } from "../apps/gateway/test/largest-setup.ts";
import { expect, test } from "./fixtures.ts";
import { button } from "./helpers.ts";

const tile = (id: string, x: number, label = id) => ({
  id,
  kind: "pad",
  signal: "mT1.electrode.0",
  label,
  x,
  y: 0,
  w: 4,
  h: 2,
});
const file = (text: string | Buffer) => ({
  name: "backup.json",
  mimeType: "application/json",
  buffer: Buffer.from(text),
});

test("edits of different tiles are merged, and a clash is told", async ({ page, gateway }) => {
  const put = (left: string, right: string) =>
    gateway.http("PUT", "/boards/hall", { tiles: [tile("a", 0, left), tile("b", 4, right)] });
  const labels = async () => (await gateway.get("/boards/hall")).tiles.map(({ label }) => label);
  async function relabel(from: string, to: string, meanwhile: () => Promise<unknown>) {
    await button(page, `Edit ${from}`).click();
    await page.getByLabel("Label").fill(to);
    await meanwhile();
    await button(page, "Save").click();
  }
  await put("Left", "Right");
  await page.goto("/boards/hall");
  await button(page, "Arrange").click();
  // The other edit lands between the page's reading and its writing.
  await relabel("Left", "Mine", () =>
    page.route("**/api/v1/boards/hall", async (route) => {
      if (route.request().method() === "PUT" && (await labels())[1] === "Right") await put("Left", "Theirs");
      await route.continue();
    }),
  );
  await expect.poll(labels).toEqual(["Mine", "Theirs"]);

  await relabel("Mine", "Mine again", () => put("Quicker", "Theirs"));
  await expect(page.getByText("Somebody else changed the same part of this board")).toBeVisible();
  await expect(button(page, "Edit Quicker")).toBeVisible();
  expect(await labels()).toEqual(["Quicker", "Theirs"]);
});

test("an element's dialog keeps what somebody else has changed", async ({ page, gateway }) => {
  const bell = { kind: "button", channels: ["mT1.electrode.0"] };
  await gateway.http("PUT", "/elements/bell", bell);
  await page.goto("/elements");
  await button(page, "Edit").click();
  await page.getByLabel("Name").fill("Doorbell");
  await gateway.http("PUT", "/elements/bell", { ...bell, paused: true });
  await button(page, "Save").click();
  await expect.poll(() => gateway.get("/elements/bell")).toMatchObject({ name: "Doorbell", paused: true });
});

test("an import changes nothing that its preview did not show", async ({ page, gateway }) => {
  await page.goto("/settings");
  await page.locator("input[type=file]").setInputFiles(file('{"version": 1, "names": {"mT1": "Hall"}}'));
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("Hall");
  await gateway.http("PUT", "/names/mT2", { name: "Porch" });
  await button(dialog, "Import").click();
  await expect(dialog).toContainText(/changed meanwhile.*“Porch” is removed/);
  await button(dialog, "Import").click();
  await expect.poll(async () => (await gateway.get("/setup")).names).toEqual({ mT1: "Hall" });
});

test("a setup of over a megabyte is imported and exported", async ({ page }) => {
  const setup = largestSetup();
  setup.boards = Object.fromEntries(Object.entries(setup.boards).slice(0, 6));
  setup.names = {};
  expect(JSON.stringify(setup).length).toBeGreaterThan(2 ** 20);
  const patiently = { timeout: 45_000 };
  await page.goto("/settings");
  await page.locator("input[type=file]").setInputFiles(file(JSON.stringify(setup)));
  await button(page.getByRole("dialog"), "Import").click(patiently);
  await expect(page.getByRole("dialog")).toBeHidden(patiently);
  await page.reload();
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Export").click()]);
  await page.locator("input[type=file]").setInputFiles(file(readFileSync(await download.path())));
  await expect(page.getByText("It is the same as the present setup.")).toBeVisible(patiently);
});
