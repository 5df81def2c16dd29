import { installBrowser, installNode24, installPrograms } from "./programs.js";
import { build, run } from "./steps.js";

build();
installBrowser();
installNode24();
installPrograms({
  "sigrok-cli": "sigrok-cli",
  socat: "socat",
  nginx: "nginx-light",
  caddy: "caddy",
  curl: "curl",
  openssl: "openssl",
  mosquitto: "mosquitto",
});
run(process.execPath, ["node_modules/vitest/vitest.mjs", "run"]);
run(process.execPath, ["node_modules/@playwright/test/cli.js", "test"]);
