import { join } from "node:path";
import { type Address, API_PATH, BrickdeckError } from "@brickdeck/protocol";
import type { StackSpec } from "@brickdeck/simulator";
import type { Log } from "./base/log.ts";
import { Problems } from "./base/problems.ts";
import { DEFAULT_TIMING, type Timing } from "./base/timing.ts";
import { Control } from "./control/control.ts";
import { History } from "./history/history.ts";
import { Journal } from "./history/journal.ts";
import { type HostOption, Hosts } from "./hosts/hosts.ts";
import { SetupEditor } from "./keeping/editor.ts";
import { Keeper } from "./keeping/keeper.ts";
import { Registry } from "./mirror/registry.ts";
import { Relay } from "./relay/relay.ts";
import { callerOf, refuseForeign } from "./server/guard.ts";
import { serveHttp } from "./server/listen.ts";
import { LiveHub } from "./server/live.ts";
import { gatewayRoutes } from "./server/routes.ts";
import type { Services } from "./server/services.ts";
import { RELAY_PROTOCOL, type SocketRouter, serveSockets } from "./server/sockets.ts";
import { webApp } from "./server/web-app.ts";
import { lockDataDir } from "./setup/lock.ts";
import { SetupStore } from "./setup/store.ts";
import { SignalBus } from "./signals/bus.ts";
import { Elements } from "./touch/elements.ts";
import { Readings } from "./touch/readings.ts";
import { Tuning } from "./touch/tuning.ts";

export interface GatewayOptions {
  listen: Address;
  brickd: readonly HostOption[];
  dataDir: string;
  /** The folder of the built app and the history thread. */
  distDir: string;
  log: Log;
  allowFlashing?: boolean;
  passive?: boolean;
  memoryOnly?: boolean;
  /** Other sites whose pages may use the relay. */
  relayOrigins?: readonly string[];
  /** What to simulate while no brickd is configured. */
  stack?: StackSpec;
  timing?: Partial<Timing>;
}

export interface Gateway {
  url: string;
  close(): Promise<void>;
}

/** Puts the parts together. It serves at once, whether or not any brickd answers. */
export async function startGateway(options: GatewayOptions): Promise<Gateway> {
  const unlock = await lockDataDir(options.dataDir);
  const services = createServices(options);
  const release = (): Promise<void> => services.history.close().finally(unlock);
  try {
    const { url, close } = await serve(services, options);
    return { url, close: () => close().finally(release) };
  } catch (error) {
    await release();
    throw error;
  }
}

function createServices(options: GatewayOptions): Services {
  const { log } = options;
  const timing = { ...DEFAULT_TIMING, ...options.timing };
  const problems = new Problems(log);
  const setup = new SetupStore(options.dataDir, options.passive ?? false, problems);
  const bus = new SignalBus();
  const registry = new Registry(bus, setup, timing, log);
  const history = new History(
    join(options.distDir, "history-thread.js"),
    bus,
    setup,
    options.memoryOnly ?? false,
    problems,
  );
  const journal = new Journal(history, registry);
  const hosts = new Hosts(registry, setup, history, options.stack, timing, log);
  hosts.on("opened", (link) => journal.follow(link));
  const control = new Control(registry, journal, options.allowFlashing ?? false);
  const keeper = new Keeper(registry, setup, timing, log);
  const editor = new SetupEditor({ setup, registry, bus, hosts, control, keeper });
  const readings = new Readings(bus, setup, timing);
  hosts.on("ready", (simulated) => readings.start(simulated));
  const elements = new Elements(bus, setup, registry, readings);
  const tuning = new Tuning(registry, elements, history, journal);
  return {
    bus,
    readings,
    elements,
    tuning,
    history,
    journal,
    registry,
    hosts,
    control,
    setup,
    editor,
    problems,
    log,
  };
}

async function serve(services: Services, options: GatewayOptions): Promise<Gateway> {
  const { registry, hosts, setup, journal, log } = services;
  const web = webApp(join(options.distDir, "web"));
  const live = new LiveHub(services, web.build);
  const relay = new Relay(registry, hosts, options.allowFlashing ?? false);
  const socketRouter: SocketRouter = (request) => {
    const path = request.url?.split("?")[0];
    const relayed = path === "/" && request.headers["sec-websocket-protocol"]?.includes(RELAY_PROTOCOL);
    refuseForeign(request, relayed ? options.relayOrigins : []);
    if (relayed) return (socket) => relay.accept(socket);
    if (path === `${API_PATH}/live`) return (socket) => live.accept(socket, callerOf(request));
    throw new BrickdeckError(
      "not_found",
      `There is no such socket. Use ${API_PATH}/live, or / with the subprotocol ${RELAY_PROTOCOL}.`,
    );
  };
  // The port is taken first, so that a start that fails has touched no device.
  const http = await serveHttp(
    { address: options.listen, option: "--listen" },
    gatewayRoutes(services),
    log,
    web.router,
  );
  const closeSockets = serveSockets(http.server, socketRouter, log);
  await hosts.start(options.brickd);
  journal.write("gateway", null, "Brickdeck", "started");

  return {
    url: http.url,
    async close() {
      await services.tuning.end("everyone");
      services.readings.close();
      await hosts.close();
      journal.write("gateway", null, "Brickdeck", "stopped");
      closeSockets();
      await http.close();
      setup.flush();
    },
  };
}
