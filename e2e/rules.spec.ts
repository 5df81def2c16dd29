import { expect, test } from "./fixtures.ts";
import { button, expectPresentable, shows } from "./helpers.ts";

const [SENSOR, LAMP] = ["iA2.pin.0", "dU2.pin.0"];

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

  test("a motion light is made by working its input, tried, and then named by its lamp", async ({
    page,
    brickd,
    gateway,
  }) => {
    await gateway.http("PUT", `/names/${LAMP}`, { name: "Hall light" });
    await page.goto("/rules");
    await page.getByRole("button", { name: "A motion light" }).click();
    await button(page, "Save").click();
    await expect(page.getByRole("alert")).toHaveText("Choose an input.");
    await button(page, "Choose an input").click();
    await expect(page.getByText("it appears here")).toBeVisible();
    brickd.play(SENSOR, 0);
    await button(page.getByRole("group", { name: "Inputs that moved" }), "iA2 Pin 0").click();
    await button(page, "Say what is wired").click();
    const wiring = page.getByRole("dialog", { name: "What is wired" });
    await wiring.getByLabel("Name", { exact: true }).fill("Hallway motion");
    await button(wiring, "Motion").click();
    await button(wiring, "Still").click();
    await button(wiring, "Save").click();
    await expect(wiring).toBeHidden();
    await expect(page.getByText("each bounce")).toBeHidden();
    await button(page, "Choose outputs").click();
    await button(page, "Hall light").click();
    await button(page, "Done").click();
    await button(page, "Try it on the past").click();
    await expect(page.getByText("The history goes back no further.")).toBeVisible();
    await expectPresentable(page);
    await button(page, "Save").click();

    const card = page.getByRole("region", { name: "Hall light" });
    await expect(card).toContainText(
      "While Hallway motion is moving, keep Hall light on, and for 2 min after.",
    );
    await expect(card.getByRole("img", { name: "Not now" })).toHaveCount(3);
    brickd.play(SENSOR, 1);
    await expect(card).toContainText("Switched Hall light on at");
    await expect(card.getByRole("img", { name: "Holds now" })).toHaveCount(2);

    await page.goto("/devices/dU2");
    await expect(page.getByRole("img", { name: /^Pin 0.*kept on by the rule Hall light/ })).toBeVisible();
    await expect(page.getByRole("timer")).toHaveCount(0);

    await gateway.http("PUT", "/boards/hall", {
      tiles: [{ id: "lamp", kind: "switch", signal: LAMP, x: 0, y: 0, w: 6, h: 2 }],
    });
    await page.goto("/boards/hall");
    await expect(page.getByRole("switch", { name: "kept on by the rule Hall light" })).toBeChecked();
    await button(page, "Add a tile").click();
    await page.getByLabel("Kind").selectOption("switch");
    await button(page, "Hall light (rule's switch)").click();
    await button(page, "Save").click();
    await page.getByRole("switch", { name: "Hall light Armed" }).click();
    await shows(page, LAMP, 0);

    await page.goto("/timeline?signal=rule.hall-light.active");
    const activity = page.getByRole("region", { name: "Activity list" });
    await expect(activity).toContainText("Hall light (rule's switch) muted");
    await activity.getByLabel("Who").selectOption("Rule: Hall light");
    await expect(activity.getByRole("listitem")).toHaveText([
      /Hall light switched off/,
      /Hall light switched on/,
    ]);
  });
});

test.describe("in another zone", () => {
  test.use({ timezoneId: "Pacific/Auckland" });

  test("an edit keeps every other part, and what somebody else changed meanwhile", async ({
    page,
    gateway,
  }) => {
    const rule = {
      when: [
        { element: "gone", key: "5" },
        { signal: "gone.temperature", above: -3.5, until: -4 },
        { signal: "dB1.button.l", press: "long" },
      ],
      if: [
        { from: "7:30", to: "24:00", days: ["sun", "mon"] },
        { signal: SENSOR, is: "unknown" },
      ],
      for_ms: 1234,
      then: [
        { do: "pulse", signals: [LAMP], ms: 1 },
        { do: "off", signals: ["rule.all.enabled"] },
        { do: "alert", text: "Look", notify: ["nobody"], pause_ms: 0 },
        { do: "send", to: ["nobody"] },
      ],
    };
    await gateway.http("PUT", "/rules/all", rule);
    await page.goto("/rules");
    await expect(page.getByText("There is no keypad gone.")).toBeVisible();
    await button(page, "Use Pacific/Auckland").click();
    await expect(page.getByText("This browser is in")).toBeHidden();
    expect((await gateway.get("/time-zone")).time_zone).toBe("Pacific/Auckland");

    await button(page, "Edit all").click();
    await page.getByRole("textbox", { name: "Stay active after" }).fill("1,5");
    await page.getByLabel("Stay active after: unit").selectOption("min");
    await expectPresentable(page);
    await gateway.http("PUT", "/signals/rule.all.enabled", { value: 0 });
    await button(page, "Save").click();
    await expect(page.getByRole("dialog")).toBeHidden();
    expect(await gateway.get("/rules/all")).toEqual({ ...rule, enabled: false, stay_ms: 90_000 });

    await gateway.http("PUT", "/elements/gone", { kind: "button", channels: ["mT1.electrode.0"] });
    await page.getByRole("link", { name: "Touch elements" }).click();
    await button(page, "Delete").click();
    await expect(page.getByRole("dialog")).toContainText("The rule “all” uses it.");
    await button(page, "Cancel").click();

    await page.getByRole("link", { name: "Rules" }).click();
    await expect(button(page, "Edit all")).toBeVisible();
    await gateway.stop();
    await expect(page.getByRole("region", { name: "all" }).getByRole("img", { name: "Unknown" })).toHaveCount(
      8,
    );
  });
});
