// The gateway, restarted on every change, behind Vite's dev server with hot reload.
import { spawn } from "node:child_process";
import { join } from "node:path";
import { install, ROOT } from "./steps.js";

install();
const listen = process.env.BRICKDECK_LISTEN ?? "127.0.0.1:8079";
const env = {
  BRICKDECK_DATA_DIR: join(ROOT, "node_modules/.cache/brickdeck-dev"),
  ...process.env,
  BRICKDECK_LISTEN: listen,
  BRICKDECK_DEV_GATEWAY: `http://${listen}`,
};
const gateway = [
  "node_modules/tsx/dist/cli.mjs",
  "watch",
  "--clear-screen=false",
  "apps/gateway/src/brickdeck.ts",
];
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
}
for (const child of children) child.on("exit", stop);
process.on("SIGINT", stop).on("SIGTERM", stop);
