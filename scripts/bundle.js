// Builds dist/: the command with our workspace packages bundled in, and the web app beside it.
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { ROOT, run } from "./steps.js";

const { dependencies } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

rmSync(join(ROOT, "dist"), { recursive: true, force: true });
await build({
  absWorkingDir: ROOT,
  entryPoints: ["apps/gateway/src/brickdeck.ts"],
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20.19",
  external: Object.keys(dependencies),
});
run(process.execPath, ["node_modules/vite/bin/vite.js", "build", "--logLevel", "warn"], {
  cwd: join(ROOT, "apps/web"),
});
