import { playBody } from "@brickdeck/protocol";
import type { Simulator } from "@brickdeck/simulator";
import { type Route, route } from "./route.ts";

/** Served by a gateway that simulates, and by `brickdeck simulate --control`. */
export function simulatorRoutes(simulator: () => Simulator): Route[] {
  return [
    route({ method: "GET", path: "/simulator/signals", handle: () => simulator().signals() }),
    route({
      method: "PUT",
      path: "/simulator/signals/:id",
      body: playBody,
      handle: ({ params, body }) => simulator().play(params.id, body.value),
    }),
    route({ method: "GET", path: "/simulator/requests", handle: () => simulator().requests }),
    route({ method: "DELETE", path: "/simulator/requests", handle: () => simulator().clearRequests() }),
  ];
}
