import { API_PATH, DEFAULT_BRICKD_PORT, formatAddress } from "@brickdeck/protocol";
import type { Command } from "commander";
import { consoleLog } from "../base/log.ts";
import { checkSecret, LOOPBACK, parseListen } from "./options.ts";
import { stopOnSignal } from "./stop.ts";

const DEFAULT_CONTROL_PORT = 8081;

interface SimulateOptions {
  listen: string;
  control?: string;
  secret?: string;
  stack?: string;
}

export function addSimulateCommand(program: Command): void {
  program
    .command("simulate")
    .description("run only the simulated stack, as a stand-in for brickd")
    .option("--listen <address>", "where to speak brickd's protocol", `${LOOPBACK}:${DEFAULT_BRICKD_PORT}`)
    .option("--control <address>", "where to serve the HTTP routes that play inputs")
    .option("--stack <file>", "a JSON file of the Bricks and Bricklets to simulate")
    .option("--secret <secret>", "make clients authenticate")
    .action(simulate);
}

async function simulate(options: SimulateOptions): Promise<void> {
  const [{ startSimulator }, { listenError, serveHttp }, { simulatorRoutes }, { readStackFile }] =
    await Promise.all([
      import("@brickdeck/simulator"),
      import("../server/listen.ts"),
      import("../server/simulator-routes.ts"),
      import("./stack-file.ts"),
    ]);
  const address = parseListen(options.listen, DEFAULT_BRICKD_PORT);
  const simulator = await startSimulator({
    ...address,
    stack: readStackFile(options.stack),
    secret: checkSecret(options.secret),
  }).catch((cause) => Promise.reject(listenError(cause, address, "--listen")));
  const control =
    options.control === undefined
      ? undefined
      : await serveHttp(
          { address: parseListen(options.control, DEFAULT_CONTROL_PORT), option: "--control" },
          simulatorRoutes(() => simulator),
          consoleLog,
        );
  stopOnSignal(() => Promise.all([simulator.close(), control?.close()]));
  consoleLog.info(`A simulated brickd is at ${formatAddress(simulator)}`);
  if (control) consoleLog.info(`Its controls are at ${control.url}${API_PATH}/simulator`);
}
