import { once } from "node:events";
import { createServer } from "node:net";
import { Aedes } from "aedes";
import { startDistance } from "../apps/gateway/test/distance.ts";
import { expect, test } from "./fixtures.ts";
import { button, enter, expectPresentable, shows } from "./helpers.ts";

const BELL = "iA2.pin.0";

test.use({ brickdeckOptions: { demo: true } });

test("a bell that bounces, 30 ms away, rings as often on the tablet and on the broker as it is pressed", async ({
  page,
  brickd,
  gateway,
}) => {
  const link = await startDistance(brickd.port, 30, 6);
  const aedes = await Aedes.createBroker();
  const server = createServer(aedes.handle).listen(0, "127.0.0.1");
  await once(server, "listening");
  const words = [];
  aedes.on(
    "publish",
    ({ topic, payload }) => topic === `brickdeck/pi/state/${BELL}` && words.push(String(payload)),
  );
  await gateway.http("POST", "/hosts", { address: `127.0.0.1:${link.port}` });
  await gateway.http("PUT", "/mqtt", { url: `mqtt://127.0.0.1:${server.address().port}`, name: "pi" });
  brickd.setFaults("iA2", { bounce_ms: 5 });

  await page.goto("/devices/iA2");
  await shows(page, BELL, 1);
  await button(page, "Say what is wired").click();
  await page.getByRole("dialog").getByLabel("Name", { exact: true }).fill("Doorbell");
  await button(page, "Button").click();
  await button(page, "Released").click();
  await page.getByText("What counts as one press").click();
  await expectPresentable(page);
  await page.getByRole("textbox", { name: "Count again only after a pause of" }).fill("70000");
  await button(page, "Save").click();
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("Use a whole number from 0 to");
  await enter(page, "Count again only after a pause of", "80");
  await button(page, "Save").click();
  await expect(page.getByRole("dialog")).toHaveCount(0);
  expect((await gateway.get("/setup")).devices.iA2.contact_times).toEqual({
    "pin.0": { shortest_ms: 15, pause_ms: 80 },
  });

  const tiles = ["indicator", "counter"].map((kind, x) => ({
    id: kind,
    kind,
    signal: BELL,
    x: x * 3,
    y: 0,
    w: 3,
    h: 2,
  }));
  await gateway.http("PUT", "/boards/hall", { tiles });
  await page.goto("/kiosk/hall");
  await expect.poll(() => words.at(-1)).toBe("released");
  for (const _ of [1, 2, 3]) {
    brickd.play(BELL, 0);
    await expect(page.getByRole("img", { name: "Doorbell: Pressed" })).toBeVisible();
    brickd.play(BELL, 1);
    await expect(page.getByRole("img", { name: "Doorbell: Released" })).toBeVisible();
  }
  await expect(page.locator(`[data-signal="${BELL}"]`).last()).toHaveText("Doorbell, today3");
  expect(words.filter((word) => word === "pressed")).toHaveLength(3);
  link.close();
  aedes.close(() => server.close());
});
