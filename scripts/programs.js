// Programs from outside npm that the tests drive.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { run } from "./steps.js";

/**
 * @param {...string} names
 * @returns {string | undefined}
 */
export function findProgram(...names) {
  const folders = [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin"];
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

/** Undefined leaves the choice to Playwright, which then uses the browser that it has downloaded. */
export function findChromium() {
  return process.env.CHROMIUM_PATH || findProgram("chromium", "chromium-browser", "google-chrome");
}

/**
 * Installs Debian packages, where that needs no password.
 * @param {string[]} packages
 * @returns {boolean} whether it did
 */
export function aptInstall(packages) {
  if (!findProgram("apt-get")) return false;
  const script = `apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends ${packages.join(" ")}`;
  const [command = "", ...args] = [...(process.getuid?.() === 0 ? [] : ["sudo", "-n"]), "sh", "-c", script];
  return spawnSync(command, args, { stdio: "inherit" }).status === 0;
}

export function installBrowser() {
  if (findChromium() || (aptInstall(["chromium"]) && findChromium())) return;
  run(process.execPath, ["node_modules/@playwright/test/cli.js", "install", "chromium"]);
}
