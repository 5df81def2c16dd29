import { findChromium } from "../scripts/programs.js";

export const CHROMIUM = {
  executablePath: findChromium(),
  args: ["--disable-background-networking", "--disable-component-update", "--disable-sync"],
};
