import { createRequire } from "node:module";
import browserify from "browserify";
import { expect, test } from "./fixtures.ts";

test.use({ bypassCSP: true });

test("the vendor's browser build works unchanged through the relay", async ({ page, gateway, brickd }) => {
  const entry = createRequire(import.meta.url).resolve("tinkerforge/Tinkerforge.js");
  const content = await new Promise((resolve, reject) =>
    browserify(entry, { standalone: "Tinkerforge" }).bundle((error, code) =>
      error ? reject(error) : resolve(String(code)),
    ),
  );
  await page.goto("/api/v1/health");
  await page.addScriptTag({ content });
  const answer = await page.evaluate(async () => {
    const connection = new Tinkerforge.IPConnection();
    connection.setTimeout(15_000);
    window.heard = [];
    await new Promise((resolve, reject) => {
      connection.on(Tinkerforge.IPConnection.CALLBACK_CONNECTED, resolve);
      connection.connect(location.hostname, Number(location.port), reject);
    });
    await new Promise((resolve, reject) => connection.authenticate("any secret", resolve, reject));
    connection.on(Tinkerforge.IPConnection.CALLBACK_ENUMERATE, (uid) => window.heard.push(uid));
    connection.enumerate();
    const touch = new Tinkerforge.BrickletMultiTouch("mT1", connection);
    touch.on(Tinkerforge.BrickletMultiTouch.CALLBACK_TOUCH_STATE, (state) => window.heard.push(state));
    new Tinkerforge.BrickletIndustrialDigitalOut4V2("dU2", connection).setSelectedValue(1, true);
    return new Promise((resolve, reject) => touch.getElectrodeSensitivity(resolve, reject));
  });
  expect(answer).toBe(181);
  brickd.play("mT1.electrode.4", 1);
  await expect
    .poll(() => page.evaluate(() => window.heard))
    .toEqual(expect.arrayContaining(["mB1", "dN2", 16]));
  await expect.poll(() => gateway.get("/signals")).toMatchObject({ "dU2.pin.1": 1 });
});
