import { expect, test } from "./fixtures.ts";
import { HALL } from "./hall-board.ts";
import { expectPresentableInBothThemes, LOOKS, shows } from "./helpers.ts";

const PAGES = [
  "/",
  "/devices/mT1",
  "/devices/dB1",
  "/devices/iB2",
  "/devices/dU1",
  "/devices/mB1",
  "/devices/mT2?tab=setup",
  "/devices/iA2?tab=advanced",
  "/devices/dN1?tab=faults",
  "/devices/nope",
  "/timeline",
  "/elements",
  "/elements?tab=readings",
  "/rules",
  "/boards",
  "/boards/hall",
  "/kiosk/hall",
  "/kiosk",
  "/stack",
  "/settings",
  "/sign-in",
  "/nowhere",
];

test.use({ brickdeckOptions: { demo: true } });

for (const [colorScheme, width] of LOOKS) {
  for (const half of [0, 1]) {
    test(`pages fit and are accessible at ${width} px in both themes, part ${half + 1}`, async ({
      page,
      gateway,
    }) => {
      test.slow();
      await gateway.http("PUT", "/boards/hall", HALL);
      await gateway.http("PUT", "/elements/dimmer", {
        kind: "slider",
        channels: [0, 1, 2].map((index) => `mT1.electrode.${index}`),
      });
      await gateway.http("PUT", "/rules/night", {
        when: [
          { signal: "mT1.electrode.1", is: "active" },
          { signal: "gone.temperature", below: 5 },
        ],
        if: [{ from: "00:00", to: "24:00" }],
        stay_ms: 120_000,
        then: [{ do: "follow", signals: ["dU1.pin.0"] }],
      });
      for (const id of ["mT1.electrode.1", "mT1.proximity", "dN2.pin.1"])
        await gateway.http("PUT", `/simulator/signals/${id}`, { value: 1 });
      await gateway.http("PUT", "/signals/dU2.pin.1", { value: 1 });
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 900 });
      for (const path of PAGES.filter((_, index) => index % 2 === half)) {
        await page.goto(path);
        await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
        await expectPresentableInBothThemes(page, colorScheme);
      }
      await page.goto(half ? "/kiosk/hall" : "/");
      await shows(page, "dU2.pin.1", 1);
      await gateway.stop();
      await shows(page, "dU2.pin.1", "unknown");
      await expectPresentableInBothThemes(page, colorScheme);
    });
  }
}
