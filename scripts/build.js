import { build } from "./steps.js";

// pnpm runs `prepare` at the end of the very install that a build would start.
const insideInstall =
  process.env.npm_lifecycle_event === "prepare" && process.env.npm_config_user_agent?.startsWith("pnpm");
if (!insideInstall) build();
