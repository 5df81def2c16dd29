// The commands that run or manage a gateway.
import { fileURLToPath } from "node:url";
import { BrickdeckError } from "@brickdeck/protocol";
import { Command } from "commander";
import { VERSION } from "./base/version.ts";
import { addServeCommand } from "./cli/serve.ts";
import { addSimulateCommand } from "./cli/simulate.ts";
import { addTokenCommands } from "./cli/token.ts";

const SHELL_HELP = `
Straight to a brickd, like the vendor's tinkerforge command (each has --help):
  call, dispatch, enumerate`;

const program = new Command("brickdeck")
  .description("A live dashboard for Tinkerforge touch, button and digital I/O Bricklets")
  .version(VERSION)
  .addHelpText("after", SHELL_HELP)
  .showHelpAfterError("Run brickdeck --help for the commands, or brickdeck serve --help for the options.");
addServeCommand(program, fileURLToPath(new URL(".", import.meta.url)));
addSimulateCommand(program);
addTokenCommands(program);
try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof BrickdeckError)) throw error;
  console.error(`brickdeck: ${error.message}`);
  process.exit(1);
}
