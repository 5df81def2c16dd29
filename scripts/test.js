import { installBrowser } from "./programs.js";
import { build, run } from "./steps.js";

build();
installBrowser();
run(process.execPath, ["node_modules/vitest/vitest.mjs", "run"]);
run(process.execPath, ["node_modules/@playwright/test/cli.js", "test"]);
