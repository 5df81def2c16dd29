import { once } from "node:events";
import { createServer } from "node:net";
import { Aedes } from "aedes";
import { expect, test } from "./fixtures.ts";
import { button, expectPresentable, indicator, shows } from "./helpers.ts";

test("a light's polarity comes from whether it is on, and asking switches nothing", async ({
  page,
  brickd,
  gateway,
}) => {
  await page.goto("/devices/dU2");
  await shows(page, "dU2.pin.0", 0);
  brickd.clearRequests();
  await button(page, "Say what is wired").click();
  await button(page, "Light").click();
  await expect(button(page, "Save")).toBeDisabled();
  await button(page.getByRole("group", { name: "Is the light on now?" }), "On").click();
  await expectPresentable(page);
  await button(page, "Save").click();
  await expect(indicator(page, "dU2.pin.0")).toHaveAccessibleName(/: On$/);
  await expect(page.getByRole("switch", { name: "Active-low" })).toHaveCount(0);

  await button(page, "Light: change").click();
  await button(page, "No kind").click();
  await button(page, "Save").click();
  await expect(page.getByRole("switch", { name: "Active-low" })).toBeChecked();
  expect((await gateway.get("/setup")).version).toBe(1);
  expect(brickd.requests.filter((request) => request.function.startsWith("set_"))).toEqual([]);
});

test("a door's polarity does not pass to the output that its pin becomes", async ({
  page,
  brickd,
  gateway,
}) => {
  await gateway.http("PATCH", "/devices/iA2/options", {
    kinds: { "pin.0": "door" },
    active_low: ["pin.0", "pin.1"],
  });
  await page.goto("/devices/iA2");
  await expect(indicator(page, "iA2.pin.0")).toHaveAccessibleName(/: Closed$/);
  await expect(indicator(page, "iA2.pin.1")).toHaveAccessibleName(/: high$/);
  await button(page, "Output").click();
  await button(page, "Make an output").click();
  await expect(indicator(page, "iA2.pin.0")).toHaveAccessibleName(/output: low$/);
  expect(brickd.signals()["iA2.pin.0"]).toBe(0);
});

test("a door's polarity is not shown as that of an output, which can be given its own", async ({
  page,
  gateway,
}) => {
  await gateway.http("PATCH", "/devices/iA2/settings", { "pin.0.mode": "output_low" });
  const iA2 = { kinds: { "pin.0": "door" }, active_low: ["pin.0"] };
  await gateway.http("PUT", "/setup", { version: 2, devices: { iA2 } });
  await page.goto("/devices/iA2");
  const activeLow = page.getByRole("switch", { name: "Active-low" });
  await expect(indicator(page, "iA2.pin.0")).toHaveAccessibleName(/output: low$/);
  await expect(activeLow).not.toBeChecked();
  await activeLow.click();
  await expect(activeLow).toBeChecked();
});

test("contacts are found by working them, and are a door and a bell push everywhere", async ({
  page,
  brickd,
  gateway,
}) => {
  test.slow();
  const [DOOR, BELL] = ["iB2.pin.3", "iA2.pin.1"];
  const aedes = await Aedes.createBroker();
  const server = createServer(aedes.handle).listen(0, "127.0.0.1");
  await once(server, "listening");
  const published = new Map();
  aedes.on("publish", ({ topic, payload }) => published.set(topic, String(payload)));
  await gateway.http("PUT", "/mqtt", {
    url: `mqtt://127.0.0.1:${server.address().port}`,
    name: "pi",
    home_assistant: true,
  });
  await gateway.http("PUT", "/boards/hall", { tiles: [] });
  async function work(signal, ...levels) {
    for (const level of levels) {
      brickd.play(signal, level);
      await expect.poll(() => published.get(`brickdeck/pi/signal/${signal}`)).toBe(String(level));
    }
  }
  async function find(signal, levels, name, kind) {
    await button(page, "Which pin is this?").click();
    await expect(page.getByText("Listening to all inputs")).toBeVisible();
    await work(signal, ...levels);
    await button(page, "Name it").click();
    await page.getByRole("dialog").getByLabel("Name", { exact: true }).fill(name);
    await button(page, kind).click();
  }

  await page.goto("/devices/iA2");
  await shows(page, BELL, 1);
  // Both contacts pull their pins low as they close, so a door is active while high and a push while low.
  await find(DOOR, [0], "Front door", "Door");
  await button(page, "Closed").click();
  await button(page, "Save").click();
  await find(BELL, [0, 1], "Doorbell", "Button");
  await shows(page, BELL, 1);
  await expect(button(page, "Save")).toBeDisabled();
  await work(BELL, 0, 1);
  await expect(button(page, "Released")).toHaveAttribute("aria-pressed", "true");
  await button(page, "Save").click();
  await expect(page.getByRole("dialog")).toHaveCount(0);

  const entity = (id) =>
    expect.poll(() =>
      JSON.parse(
        published.get(`homeassistant/binary_sensor/brickdeck_pi/${id.replaceAll(".", "_")}/config`) ?? "{}",
      ),
    );
  await entity(DOOR).toMatchObject({ name: "Front door", device_class: "door", payload_on: "open" });
  await entity(BELL).toMatchObject({ name: "Doorbell", payload_on: "pressed" });

  await page.getByRole("link", { name: "Overview" }).click();
  const thing = (id) => expect(page.locator(`[data-thing="${id}"]`));
  await thing(DOOR).toContainText("Front door Closed");
  await thing(BELL).toContainText("Doorbell Released");
  await work(DOOR, 1);
  await work(BELL, 0);
  await thing(DOOR).toContainText("Front door Open");
  await thing(BELL).toContainText("Doorbell Pressed");

  await page.goto("/boards/hall");
  await button(page, "Add a tile").click();
  await page.getByRole("dialog").getByTitle(DOOR, { exact: true }).click();
  await button(page, "Save").click();
  await expect(page.getByRole("img", { name: "Front door: Open" })).toBeVisible();

  // The bell is still held, so counting its rises would give two.
  await page.goto(`/timeline?signal=${BELL}&span=600000`);
  await expect(
    page
      .getByRole("row", { name: /Doorbell/ })
      .getByRole("cell")
      .first(),
  ).toHaveText("3");
  aedes.close(() => server.close());
});
