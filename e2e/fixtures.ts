import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test as base, expect } from "@playwright/test";
import { runCommand } from "../apps/gateway/test/command.ts";
import { type StackSpec, startSimulator } from "../packages/simulator/src/index.ts";
import { connectVendor } from "../packages/simulator/test/vendor.ts";

export { expect };

/** The built `brickdeck serve` on a free port, with a data folder of its own. */
export async function startBuiltGateway(args: string[] = []) {
  const dataDir = mkdtempSync(join(tmpdir(), "brickdeck-"));
  const serve = (listen: string) => runCommand(["serve", "--listen", listen, "--data-dir", dataDir, ...args]);
  let command = serve("127.0.0.1:0");
  const url = await command.printed(/is at (http\S+)\s/);
  const get = async (path: string) => (await fetch(`${url}/api/v1${path}`)).json();
  return {
    url,
    dataDir,
    get,
    async untilLive() {
      const live = async () => {
        const devices = await get("/devices");
        return devices.length > 0 && devices.every(({ online }) => online);
      };
      await expect.poll(live, { intervals: [25] }).toBe(true);
    },
    stop: (signal?: NodeJS.Signals) => command.stop(signal),
    /** Starts it again after `stop`, on the same port and data folder. */
    async start() {
      command = serve(new URL(url).host);
      await command.printed(/is at http/);
    },
    freeze: (frozen: boolean) => command.child.kill(frozen ? "SIGSTOP" : "SIGCONT"),
    async close() {
      await command.stop();
      rmSync(dataDir, { recursive: true, force: true });
    },
  };
}

interface Fixtures {
  /** With `test.use({ demo: true })` the gateway runs its built-in simulator, and `brickd` is a separate one that nothing is linked to. */
  demo: boolean;
  stack: StackSpec | undefined;
  /** A simulator in the test's own process, which the gateway takes for real hardware. */
  brickd: Awaited<ReturnType<typeof startSimulator>>;
  gateway: Awaited<ReturnType<typeof startBuiltGateway>>;
  /** The vendor's bindings, connected to whatever the gateway is linked to. */
  vendor: Awaited<ReturnType<typeof connectVendor>>;
}

export const test = base.extend<Fixtures>({
  demo: [false, { option: true }],
  stack: [undefined, { option: true }],
  brickd: async ({ stack }, use) => {
    const simulator = await startSimulator({ stack });
    await use(simulator);
    await simulator.close();
  },
  gateway: async ({ demo, brickd }, use) => {
    const gateway = await startBuiltGateway(demo ? [] : ["--brickd", `127.0.0.1:${brickd.port}`]);
    await gateway.untilLive();
    await use(gateway);
    await gateway.close();
  },
  vendor: async ({ gateway }, use) => {
    const { links } = await gateway.get("/health");
    const vendor = await connectVendor(Number(links[0].address.split(":")[1]));
    await use(vendor);
    await vendor.close();
  },
  baseURL: ({ gateway }, use) => use(gateway.url),
  page: async ({ page }, use) => {
    const errors: Error[] = [];
    page.on("pageerror", (error) => errors.push(error));
    await use(page);
    expect(errors).toEqual([]);
  },
});
