import { build } from "./steps.js";

build();
// npm runs scripts in the repository; a relative --data-dir means where the user stands.
process.chdir(process.env.INIT_CWD ?? ".");
await import(new URL("../dist/brickdeck.js", import.meta.url).href);
