// The gateway, restarted on every change, behind Vite's dev server with hot reload.
import { spawn } from "node:child_process";
import { join } from "node:path";
import { GATEWAY_BUNDLE } from "./gateway-bundle.js";
import { install, ROOT } from "./steps.js";

install();
const listen = process.env.BRICKDECK_LISTEN ?? "127.0.0.1:8079";
const env = {
  BRICKDECK_DATA_DIR: join(ROOT, "node_modules/.cache/brickdeck-dev"),
  ...process.env,
  BRICKDECK_LISTEN: listen,
  BRICKDECK_DEV_GATEWAY: `http://${listen}`,
};
const { context } = await import("esbuild");
const bundle = await context({ ...GATEWAY_BUNDLE, outdir: "dist/dev", sourcemap: true });
await bundle.rebuild();
await bundle.watch();
const gateway = ["--watch", "--watch-preserve-output", "--enable-source-maps", "dist/dev/program.js"];
/** @type {import("node:child_process").StdioOptions} */
const stdio = ["ignore", "inherit", "inherit"];
const children = [
  spawn(process.execPath, [...gateway, ...process.argv.slice(2)], { cwd: ROOT, env, stdio }),
  spawn(process.execPath, ["node_modules/vite/bin/vite.js", "--clearScreen=false"], {
    cwd: join(ROOT, "apps/web"),
    env,
    stdio,
  }),
];

function stop() {
  for (const child of children) child.kill();
  void bundle.dispose();
}
for (const child of children) child.on("exit", stop);
process.on("SIGINT", stop).on("SIGTERM", stop);
