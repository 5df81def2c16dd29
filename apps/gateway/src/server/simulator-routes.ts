import { deviceFaultsBody, linkFaultsBody, playBody } from "@brickdeck/protocol";
import type { Simulator } from "@brickdeck/simulator";
import { type Route, route } from "./route.ts";

/** Served by a gateway that simulates, and by `brickdeck simulate --control`. */
export function simulatorRoutes(
  simulator: () => Simulator,
  play: Simulator["play"] = (id, level) => simulator().play(id, level),
): Route[] {
  return [
    route({ method: "GET", path: "/simulator/signals", handle: () => simulator().signals() }),
    route({
      method: "PUT",
      path: "/simulator/signals/:id",
      body: playBody,
      handle: ({ params, body }) => play(params.id, body.value),
    }),
    route({ method: "GET", path: "/simulator", handle: () => simulator().state() }),
    route({
      method: "PATCH",
      path: "/simulator/devices/:uid",
      body: deviceFaultsBody,
      handle: ({ params, body }) => simulator().setFaults(params.uid, body),
    }),
    route({
      method: "POST",
      path: "/simulator/devices/:uid/power-cycle",
      handle: ({ params }) => simulator().powerCycle(params.uid),
    }),
    route({
      method: "PATCH",
      path: "/simulator/link",
      body: linkFaultsBody,
      handle: ({ body }) => simulator().setLinkFaults(body),
    }),
    route({ method: "POST", path: "/simulator/link/drop", handle: () => simulator().dropConnections() }),
    route({ method: "POST", path: "/simulator/link/lose-framing", handle: () => simulator().loseFraming() }),
    route({ method: "GET", path: "/simulator/requests", handle: () => simulator().requests }),
    route({ method: "DELETE", path: "/simulator/requests", handle: () => simulator().clearRequests() }),
  ];
}
