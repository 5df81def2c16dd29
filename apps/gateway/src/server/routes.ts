import {
  addHostBody,
  BrickdeckError,
  type Health,
  type History,
  quote,
  setSignalBody,
  setSignalsBody,
  settingsBody,
} from "@brickdeck/protocol";
import { z } from "zod";
import { now } from "../base/time.ts";
import { VERSION } from "../base/version.ts";
import { type Route, route } from "./route.ts";
import { runningSimulator, type Services } from "./services.ts";
import { setupRoutes } from "./setup-routes.ts";
import { simulatorRoutes } from "./simulator-routes.ts";

const MAX_HISTORY_SIGNALS = 64;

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
      handle: ({ params, body }) => control.call(params.uid, params.function, body),
    }),
    route({
      method: "PATCH",
      path: "/devices/:uid/settings",
      body: settingsBody,
      async handle({ params, body }) {
        await control.configure(params.uid, body);
        return registry.device(params.uid).settings;
      },
    }),
    route({ method: "GET", path: "/signals", handle: () => bus.all() }),
    route({
      method: "PUT",
      path: "/signals",
      body: setSignalsBody,
      handle: ({ body }) => control.drive(body.values, body.pulse_ms),
    }),
    route({
      method: "PUT",
      path: "/signals/:id",
      body: setSignalBody,
      handle: ({ params, body }) => control.drive({ [params.id]: body.value }, body.pulse_ms),
    }),
    route({
      method: "DELETE",
      path: "/signals/:id/counter",
      handle: ({ params }) => control.resetCounter(params.id),
    }),
    route({ method: "GET", path: "/history", handle: ({ query }) => history(services, query) }),
    ...setupRoutes(services),
    ...simulatorRoutes(() => runningSimulator(hosts)),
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

function history({ bus, recent }: Services, query: URLSearchParams): History {
  const ids = query.getAll("signal");
  if (ids.length === 0 || ids.length > MAX_HISTORY_SIGNALS) {
    throw new BrickdeckError("bad_request", `Name 1 to ${MAX_HISTORY_SIGNALS} signals, each as signal=<id>.`);
  }
  const unknown = ids.find((id) => !bus.has(id));
  if (unknown !== undefined)
    throw new BrickdeckError("not_found", `There is no signal ${quote(unknown)}. GET /signals lists them.`);
  const [from, to] = [
    Number(query.get("from") ?? 0),
    Number(query.get("to") ?? Math.max(now(), Number(query.get("from")))),
  ];
  if (!(from <= to))
    throw new BrickdeckError(
      "bad_request",
      "from and to are milliseconds since 1970, and from is not after to.",
    );
  return Object.fromEntries(ids.map((id) => [id, recent.between(id, from, to)]));
}
