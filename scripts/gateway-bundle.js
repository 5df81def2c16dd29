import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./steps.js";

const { dependencies, optionalDependencies, peerDependencies } = JSON.parse(
  readFileSync(join(ROOT, "package.json"), "utf8"),
);

/**
 * The command, with our workspace packages bundled in.
 * @type {import("esbuild").BuildOptions}
 */
export const GATEWAY_BUNDLE = {
  absWorkingDir: ROOT,
  entryPoints: ["apps/gateway/src/program.ts", "apps/gateway/src/history-thread.ts"],
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20.19",
  external: Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies }),
};
