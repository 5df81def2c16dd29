import { startSimulator } from "brickdeck/testing";
import { expect, test } from "./fixtures.ts";
import { button, expectPresentable, shows } from "./helpers.ts";

test("a change re-renders only the indicator that shows it", async ({ page, brickd }) => {
  // React reports every commit to its developer tools. A component that rendered has flag 1 on a fiber that is new in the tree.
  await page.addInitScript(() => {
    window.rendered = [];
    let before = new Set();
    window.__REACT_DEVTOOLS_GLOBAL_HOOK__ = {
      supportsFiber: true,
      inject: () => 1,
      onCommitFiberRoot(_id, root) {
        const fibers = new Set();
        const visit = (fiber) => {
          for (let at = fiber; at; at = at.sibling) {
            fibers.add(at);
            if (at.flags & 1 && !before.has(at)) window.rendered.push(at.memoizedProps?.signal ?? "other");
            visit(at.child);
          }
        };
        visit(root.current);
        before = fibers;
      },
    };
  });
  await page.goto("/");
  await shows(page, "mT1.electrode.7", 0);
  // A new round-trip time may happen to arrive in the same moment, so it has more than one try.
  let value = 0;
  await expect(async () => {
    value = 1 - value;
    await page.evaluate(() => window.rendered.splice(0));
    brickd.play("mT1.electrode.7", value);
    await shows(page, "mT1.electrode.7", value);
    expect([...new Set(await page.evaluate(() => window.rendered))]).toEqual(["mT1.electrode.7"]);
  }).toPass({ timeout: 15_000 });
});

test("loading pages writes nothing, and asks no other host", async ({ page, brickd, gateway }) => {
  const origins = new Set();
  page.on("request", (request) => origins.add(new URL(request.url()).origin));
  brickd.clearRequests();
  await page.goto("/");
  for (const { uid } of (await gateway.get("/devices")).filter(({ supported }) => supported)) {
    await page.getByRole("navigation", { name: "Devices" }).getByRole("link", { name: uid }).click();
    await expect(page.locator(`main [data-signal^="${uid}."]`).first()).toHaveAttribute("data-value", /0|1/);
  }
  expect(brickd.requests.filter((request) => !request.function.startsWith("get_"))).toEqual([]);
  expect([...origins]).toEqual([gateway.url]);
});

const OUTAGES = {
  "brickd freezes": {
    begin: ({ brickd }) => brickd.freeze(true),
    end: ({ brickd }) => brickd.freeze(false),
    says: /does not answer/,
  },
  "the gateway freezes": {
    begin: ({ gateway }) => gateway.freeze(true),
    end: ({ gateway }) => gateway.freeze(false),
    says: /gateway does not answer/,
  },
  "the gateway is killed": {
    begin: ({ gateway }) => gateway.stop("SIGKILL"),
    end: ({ gateway }) => gateway.start(),
    says: /gateway does not answer/,
  },
};

for (const [name, { begin, end, says }] of Object.entries(OUTAGES)) {
  test(`when ${name}, the page shows unknown and recovers by itself`, async ({ page, brickd, gateway }) => {
    brickd.play("mT1.electrode.1", 1);
    await page.goto("/");
    await shows(page, "mT1.electrode.1", 1);
    await begin({ brickd, gateway });
    await expect(page.locator('[data-signal]:not([data-value="unknown"])')).toHaveCount(0);
    await expect(page.getByRole("alert")).toContainText(says);
    brickd.play("mT1.electrode.1", 0);
    await end({ brickd, gateway });
    await shows(page, "mT1.electrode.1", 0);
    await expect(page.getByRole("alert")).toHaveCount(0);
  });
}

test.describe("on the simulated stack", () => {
  test.use({ brickdeckOptions: { demo: true } });

  test("a brickd is connected from the page, after its own message for each mistake, and is remembered", async ({
    page,
    gateway,
  }) => {
    const bricklets = [
      { uid: "mT9", position: "a", type: "multi_touch_bricklet" },
      { uid: "XYZ", position: "b", type: 2146 },
    ];
    const real = await startSimulator({ secret: "s3cret", stack: { bricks: [{ uid: "mB9", bricklets }] } });
    await page.goto("/devices/mT1");
    await button(page, "Connect to a brickd").click();
    const dialog = page.getByRole("dialog");
    for (const [host, secret, message] of [
      ["pi local", "", /not an address/],
      [` tcp://127.0.0.1:${real.port} `, "", /needs a secret/],
      [`127.0.0.1:${real.port}`, "wrong", /rejected the secret/],
    ]) {
      await dialog.getByLabel("Host").fill(host);
      await dialog.getByLabel("Secret").fill(secret);
      await button(dialog, "Connect").click();
      await expect(dialog.getByRole("alert")).toContainText(message);
    }
    await expectPresentable(page);
    await dialog.getByLabel("Secret").fill("s3cret");
    await button(dialog, "Connect").click();
    await shows(page, "mT9.electrode.0", 0);
    await expect(page.getByText("Simulated stack")).toHaveCount(0);
    await expect(page.getByRole("main").getByRole("listitem").filter({ hasText: "XYZ" })).toContainText(
      /E-Paper 296x128 Bricklet.*port b of mB9/,
    );

    await real.close();
    await gateway.stop();
    await gateway.start();
    await expect(page.getByRole("alert")).toContainText("refused the connection");
    await button(page, `Remove 127.0.0.1:${real.port}`).click();
    await button(page.getByRole("dialog"), "Remove").click();
    await shows(page, "mT1.electrode.0", 0);
  });
});
