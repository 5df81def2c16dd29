import { deviceFaultsBody, linkFaultsBody, playBody } from "@brickdeck/protocol";
import type { Simulator } from "@brickdeck/simulator";
import { type Route, route } from "./route.ts";

/** Served by a gateway that simulates, and by `brickdeck simulate --control`. */
export function simulatorRoutes(
  simulator: () => Simulator,
  play: Simulator["play"] = (id, level) => simulator().play(id, level),
): Route[] {
  return [
    route({
      method: "GET",
      path: "/simulator/signals",
      summary: "What the simulated hardware is doing",
      handle: () => simulator().signals(),
    }),
    route({
      method: "PUT",
      path: "/simulator/signals/:id",
      summary: "Play an input",
      body: playBody,
      handle: ({ params, body }) => play(params.id, body.value),
    }),
    route({
      method: "GET",
      path: "/simulator",
      summary: "The faults in force",
      handle: () => simulator().state(),
    }),
    route({
      method: "PATCH",
      path: "/simulator/devices/:uid",
      summary: "Give a device faults",
      body: deviceFaultsBody,
      handle: ({ params, body }) => simulator().setFaults(params.uid, body),
    }),
    route({
      method: "POST",
      path: "/simulator/devices/:uid/power-cycle",
      summary: "Power-cycle a device",
      handle: ({ params }) => simulator().powerCycle(params.uid),
    }),
    route({
      method: "PATCH",
      path: "/simulator/link",
      summary: "Give brickd faults",
      body: linkFaultsBody,
      handle: ({ body }) => simulator().setLinkFaults(body),
    }),
    route({
      method: "POST",
      path: "/simulator/link/drop",
      summary: "Drop all connections",
      handle: () => simulator().dropConnections(),
    }),
    route({
      method: "POST",
      path: "/simulator/link/lose-framing",
      summary: "Cut a packet in half",
      handle: () => simulator().loseFraming(),
    }),
    route({
      method: "GET",
      path: "/simulator/requests",
      summary: "The request log",
      handle: () => simulator().requests.map((entry) => ({ ...entry, ran_at: entry.ran_at })),
    }),
    route({
      method: "DELETE",
      path: "/simulator/requests",
      summary: "Clear the request log",
      handle: () => simulator().clearRequests(),
    }),
  ];
}
