import { type Health, setSignalBody, setSignalsBody, settingsBody } from "@brickdeck/protocol";
import { z } from "zod";
import { VERSION } from "../base/version.ts";
import { accessRoutes } from "./access-routes.ts";
import { exampleRoutes } from "./example-routes.ts";
import { historyRoutes } from "./history-routes.ts";
import { metrics } from "./metrics.ts";
import { openApiDocument } from "./openapi.ts";
import { type Route, route, Streamed } from "./route.ts";
import { play, runningSimulator, type Services } from "./services.ts";
import { setupRoutes } from "./setup-routes.ts";
import { simulatorRoutes } from "./simulator-routes.ts";
import { stackRoutes } from "./stack-routes.ts";
import { touchRoutes } from "./touch-routes.ts";
import { tuningPlotRoutes } from "./tuning-plot-routes.ts";

export function gatewayRoutes(services: Services, basePath: string): Route[] {
  const { bus, registry, hosts, control } = services;
  const routes: Route[] = [
    route({
      method: "GET",
      path: "/openapi.json",
      summary: "This document",
      handle: () => openApiDocument(routes, basePath),
    }),
    route({
      method: "GET",
      path: "/metrics",
      summary: "Metrics for Prometheus",
      handle: () => new Streamed("text/plain; version=0.0.4", metrics(services)),
    }),
    route({ method: "GET", path: "/health", summary: "Links and problems", handle: () => health(services) }),
    route({ method: "GET", path: "/devices", summary: "All devices", handle: () => registry.list() }),
    route({
      method: "GET",
      path: "/devices/:uid",
      summary: "One device",
      handle: ({ params }) => registry.device(params.uid),
    }),
    route({
      method: "POST",
      path: "/devices/:uid/call/:function",
      summary: "Call a function; its body is the schema <type>.<function>",
      access: "viewer",
      body: z.unknown(),
      handle: ({ params, body, asCommand }) =>
        asCommand((command) => control.call(command, params.uid, params.function, body)),
    }),
    route({
      method: "PATCH",
      path: "/devices/:uid/settings",
      summary: "Write settings, by key",
      body: settingsBody,
      async handle({ params, body, asCommand }) {
        await asCommand((command) => control.configure(command, params.uid, body));
        return registry.device(params.uid).settings;
      },
    }),
    route({ method: "GET", path: "/signals", summary: "The value of every signal", handle: () => bus.all() }),
    route({
      method: "PUT",
      path: "/signals",
      summary: "Drive several outputs",
      access: "controls",
      body: setSignalsBody,
      handle: ({ body, asCommand }) =>
        asCommand((command) => control.drive(command, body.values, body.pulse_ms)),
    }),
    route({
      method: "PUT",
      path: "/signals/:id",
      summary: "Drive an output or LED",
      access: "controls",
      body: setSignalBody,
      handle: ({ params, body, asCommand }) =>
        asCommand((command) => control.drive(command, { [params.id]: body.value }, body.pulse_ms)),
    }),
    route({
      method: "DELETE",
      path: "/signals/:id/counter",
      summary: "Zero an edge counter",
      handle: ({ params, asCommand }) => asCommand((command) => control.resetCounter(command, params.id)),
    }),
    ...historyRoutes(services),
    ...accessRoutes(services),
    ...setupRoutes(services),
    ...stackRoutes(services),
    ...touchRoutes(services),
    ...tuningPlotRoutes(services),
    ...exampleRoutes(services),
    ...simulatorRoutes(
      () => runningSimulator(hosts),
      (id, level) => play(services, id, level),
    ),
  ];
  return routes;
}

function health({ hosts, setup, problems, mqtt }: Services): Health {
  const links = hosts.list();
  const status =
    links.every(({ state }) => state === "connected") && problems.list().length === 0 ? "ok" : "degraded";
  return {
    status,
    version: VERSION,
    simulated: hosts.simulator !== undefined,
    example: hosts.inExample,
    passive: setup.passive,
    links,
    mqtt: mqtt.status(),
    problems: problems.list(),
  };
}
