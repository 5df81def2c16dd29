import { resolve } from "node:path";
import { DEFAULT_BRICKD_PORT, parseAddress } from "@brickdeck/protocol";
import type { Command } from "commander";
import { consoleLog } from "../base/log.ts";
import {
  addOption,
  checkSecret,
  defaultDataDir,
  LOOPBACK,
  parseListen,
  parseOrigin,
  repeated,
} from "./options.ts";
import { stopOnSignal } from "./stop.ts";

const DEFAULT_PORT = 8080;

interface ServeOptions {
  listen?: string;
  brickd?: string[];
  secret?: string;
  dataDir?: string;
  allowFlashing?: boolean;
  passive?: boolean;
  memoryOnly?: boolean;
  relayOrigin?: string[];
  stack?: string;
}

export function addServeCommand(program: Command, distDir: string): void {
  const command = program
    .command("serve", { isDefault: true })
    .description("serve the dashboard (the default command)");
  addOption(command, "--listen <address>", `where to serve; ${LOOPBACK}:${DEFAULT_PORT} unless given`);
  addOption(
    command,
    "--brickd <host[:port]>",
    "a brickd to link to; repeat for several; none runs the simulator",
  ).argParser(repeated);
  addOption(command, "--secret <secret>", "the secret of the hosts given with --brickd");
  addOption(
    command,
    "--data-dir <folder>",
    `where to keep the setup and history; ${defaultDataDir()} unless given`,
  );
  addOption(
    command,
    "--allow-flashing",
    "allow bootloader, firmware and UID writes, which can leave a device unusable",
  );
  addOption(command, "--passive", "write nothing unasked: switch on no callback, restore no setting");
  addOption(
    command,
    "--relay-origin <origin>",
    "another site whose pages may use the raw relay; repeat for several",
  ).argParser(repeated);
  addOption(command, "--stack <file>", "what to simulate while no brickd is configured");
  addOption(command, "--memory-only", "keep history in memory, and write none of it to disk");
  command.action(async (options: ServeOptions) => {
    const secret = checkSecret(options.secret);
    const { startGateway } = await import("../gateway.ts");
    const { readStackFile } = await import("./stack-file.ts");
    const gateway = await startGateway({
      listen: parseListen(options.listen ?? LOOPBACK, DEFAULT_PORT),
      brickd: (options.brickd ?? []).map((text) => ({
        address: parseAddress(text, DEFAULT_BRICKD_PORT),
        secret,
      })),
      dataDir: resolve(options.dataDir ?? defaultDataDir()),
      distDir,
      log: consoleLog,
      allowFlashing: options.allowFlashing,
      passive: options.passive,
      memoryOnly: options.memoryOnly,
      relayOrigins: options.relayOrigin?.map(parseOrigin),
      stack: readStackFile(options.stack),
    });
    stopOnSignal(gateway.close);
    consoleLog.info(`Brickdeck is at ${gateway.url}`);
  });
}
