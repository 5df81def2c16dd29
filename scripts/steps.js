// The steps that lead from a fresh clone to a running product. Plain JavaScript with no
// dependencies, because they run before anything is installed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

const PNPM = "pnpm@10.34.10";

const MANIFESTS = ["package.json", "pnpm-lock.yaml", "pnpm-workspace.yaml"];

/** @param {string} message */
export function fail(message) {
  console.error(message);
  process.exit(1);
}

/**
 * Runs a command in the repository, and ends this process if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 */
export function run(command, args, options = {}) {
  const shell = process.platform === "win32" && command === "npx";
  const { status, error } = spawnSync(command, args, { cwd: ROOT, stdio: "inherit", shell, ...options });
  if (status !== 0) fail(`${[command, ...args].join(" ")} failed${error ? `: ${error.message}` : "."}`);
}

// Progress goes to stderr: `npm pack --json` and its like own stdout.
/** @type {import("node:child_process").StdioOptions} */
const TO_STDERR = ["ignore", 2, 2];

export function install() {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  if (major < 20 || (major === 20 && minor < 19))
    fail(`Brickdeck needs Node 20.19 or later; this is ${process.version}.`);
  unlessFresh("node_modules/.brickdeck-install", MANIFESTS, () => {
    console.error("Installing dependencies...");
    // What npm tells its scripts (--global, --omit=dev, --dry-run) is not meant for this install.
    const inherited = /^(npm_config_(global|prefix|local_prefix|omit|production|dry_run|json)|node_env)$/i;
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
    const args = ["--yes", PNPM, "install", "--frozen-lockfile", "--config.confirm-modules-purge=false"];
    run("npx", args, { env, stdio: TO_STDERR });
  });
}

export function build() {
  install();
  const sources = [...MANIFESTS, "tsconfig.base.json", "scripts", "apps", "packages"];
  unlessFresh("dist/.brickdeck-build", sources, () => {
    console.error("Building...");
    run(process.execPath, ["scripts/bundle.js"], { stdio: TO_STDERR });
  });
}

/**
 * Does `work` unless the stamp shows that it was done for these very inputs.
 * @param {string} stamp
 * @param {string[]} inputs
 * @param {() => void} work
 */
function unlessFresh(stamp, inputs, work) {
  const hash = createHash("sha256").update(process.versions.modules);
  for (const file of inputs.flatMap(filesIn).sort()) hash.update(file).update(readFileSync(join(ROOT, file)));
  const digest = hash.digest("hex");
  const path = join(ROOT, stamp);
  if (existsSync(path) && readFileSync(path, "utf8") === digest) return;
  work();
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, digest);
}

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesIn(path) {
  if (statSync(join(ROOT, path)).isFile()) return [path];
  return readdirSync(join(ROOT, path))
    .filter((name) => name !== "node_modules" && name !== "test" && !name.startsWith("."))
    .flatMap((name) => filesIn(join(path, name)));
}
