// Builds dist/: the command, and the web app beside it.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { GATEWAY_BUNDLE } from "./gateway-bundle.js";
import { ROOT, run } from "./steps.js";

rmSync(join(ROOT, "dist"), { recursive: true, force: true });
await build(GATEWAY_BUNDLE);
run(process.execPath, ["node_modules/vite/bin/vite.js", "build", "--logLevel", "warn"], {
  cwd: join(ROOT, "apps/web"),
});
