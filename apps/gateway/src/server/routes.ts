import { addHostBody, type Health, setSignalBody, setSignalsBody, settingsBody } from "@brickdeck/protocol";
import { z } from "zod";
import { VERSION } from "../base/version.ts";
import { historyRoutes } from "./history-routes.ts";
import { type Route, route } from "./route.ts";
import { play, runningSimulator, type Services } from "./services.ts";
import { setupRoutes } from "./setup-routes.ts";
import { simulatorRoutes } from "./simulator-routes.ts";
import { touchRoutes } from "./touch-routes.ts";

export function gatewayRoutes(services: Services): Route[] {
  const { bus, registry, hosts, control } = services;
  return [
    route({ method: "GET", path: "/health", handle: () => health(services) }),
    route({
      method: "POST",
      path: "/hosts",
      body: addHostBody,
      handle: ({ body }) => hosts.add(body.address, body.secret, body.verify),
    }),
    route({
      method: "DELETE",
      path: "/hosts/:address",
      handle: ({ params }) => hosts.remove(params.address),
    }),
    route({ method: "GET", path: "/devices", handle: () => registry.list() }),
    route({ method: "GET", path: "/devices/:uid", handle: ({ params }) => registry.device(params.uid) }),
    route({
      method: "POST",
      path: "/devices/:uid/call/:function",
      body: z.unknown(),
      handle: ({ params, body, caller }) => control.call(caller, params.uid, params.function, body),
    }),
    route({
      method: "PATCH",
      path: "/devices/:uid/settings",
      body: settingsBody,
      async handle({ params, body, caller }) {
        await control.configure(caller, params.uid, body);
        return registry.device(params.uid).settings;
      },
    }),
    route({ method: "GET", path: "/signals", handle: () => bus.all() }),
    route({
      method: "PUT",
      path: "/signals",
      body: setSignalsBody,
      handle: ({ body, caller }) => control.drive(caller, body.values, body.pulse_ms),
    }),
    route({
      method: "PUT",
      path: "/signals/:id",
      body: setSignalBody,
      handle: ({ params, body, caller }) => control.drive(caller, { [params.id]: body.value }, body.pulse_ms),
    }),
    route({
      method: "DELETE",
      path: "/signals/:id/counter",
      handle: ({ params, caller }) => control.resetCounter(caller, params.id),
    }),
    ...historyRoutes(services),
    ...setupRoutes(services),
    ...touchRoutes(services),
    ...simulatorRoutes(
      () => runningSimulator(hosts),
      (id, level) => play(services, id, level),
    ),
  ];
}

function health({ hosts, setup, problems }: Services): Health {
  const links = hosts.list();
  const status =
    links.every(({ state }) => state === "connected") && problems.list().length === 0 ? "ok" : "degraded";
  return {
    status,
    version: VERSION,
    simulated: hosts.simulator !== undefined,
    passive: setup.passive,
    links,
    problems: problems.list(),
  };
}
