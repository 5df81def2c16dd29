import { type Address, API_PATH, BrickdeckError } from "@brickdeck/protocol";
import type { Log } from "./base/log.ts";
import { DEFAULT_TIMING, type Timing } from "./base/timing.ts";
import { Control } from "./control/control.ts";
import { type HostOption, Hosts } from "./hosts/hosts.ts";
import { Registry } from "./mirror/registry.ts";
import { serveHttp } from "./server/listen.ts";
import { LiveHub } from "./server/live.ts";
import { gatewayRoutes } from "./server/routes.ts";
import type { Services } from "./server/services.ts";
import { type SocketRouter, serveSockets } from "./server/sockets.ts";
import { webApp } from "./server/web-app.ts";
import { StoredHosts } from "./setup/stored-hosts.ts";
import { SignalBus } from "./signals/bus.ts";
import { RecentChanges } from "./signals/recent.ts";

export interface GatewayOptions {
  listen: Address;
  brickd: readonly HostOption[];
  dataDir: string;
  /** The folder of the built app. */
  webDir: string;
  log: Log;
  allowFlashing?: boolean;
  timing?: Partial<Timing>;
}

export interface Gateway {
  url: string;
  close(): Promise<void>;
}

/** Puts the parts together. It serves at once, whether or not any brickd answers. */
export async function startGateway(options: GatewayOptions): Promise<Gateway> {
  const { log } = options;
  const timing = { ...DEFAULT_TIMING, ...options.timing };
  const bus = new SignalBus();
  const registry = new Registry(bus, timing, log);
  const hosts = new Hosts(registry, new StoredHosts(options.dataDir), timing, log);
  const control = new Control(registry, options.allowFlashing ?? false);
  const services: Services = { bus, recent: new RecentChanges(bus), registry, hosts, control, log };

  const web = webApp(options.webDir);
  const live = new LiveHub(services, web.build);
  const socketRouter: SocketRouter = ({ url = "" }) => {
    if (url.split("?")[0] === `${API_PATH}/live`) return (socket) => live.accept(socket);
    throw new BrickdeckError("not_found", `There is no such socket. The live socket is ${API_PATH}/live.`);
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

  return {
    url: http.url,
    async close() {
      await hosts.close();
      closeSockets();
      await http.close();
    },
  };
}
