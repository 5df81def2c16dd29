import { test as base, expect } from "brickdeck/testing";
import { connectVendor } from "../packages/simulator/test/vendor.ts";

export { expect };

/** The public fixture under the two names that our tests use, with the vendor's bindings as the judge. */
export const test = base.extend({
  gateway: ({ brickdeck }, use) => use(brickdeck),
  brickd: ({ brickdeck }, use) => use(brickdeck.simulator),
  vendor: async ({ brickdeck }, use) => {
    const { links } = await brickdeck.get("/health");
    const vendor = await connectVendor(Number(links[0].address.split(":")[1]));
    await use(vendor);
    await vendor.close();
  },
  baseURL: ({ brickdeck }, use) => use(brickdeck.url),
  page: async ({ page }, use) => {
    const errors: string[] = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on(
      "console",
      (message) => message.text().includes("Content Security Policy") && errors.push(message.text()),
    );
    await use(page);
    expect(errors).toEqual([]);
  },
});
