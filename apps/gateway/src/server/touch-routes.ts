import { elementSchema, sourceSettingsSchema } from "@brickdeck/protocol";
import { z } from "zod";
import { type Route, route } from "./route.ts";
import type { Services } from "./services.ts";

export function touchRoutes({ elements, readings, tuning, setup }: Services): Route[] {
  return [
    route({ method: "GET", path: "/elements", handle: () => setup.current.elements }),
    route({
      method: "PUT",
      path: "/elements/:id",
      body: elementSchema,
      handle: ({ params, body }) => elements.put(params.id, body),
    }),
    route({ method: "DELETE", path: "/elements/:id", handle: ({ params }) => elements.remove(params.id) }),
    route({ method: "GET", path: "/devices/:uid/hints", handle: ({ params }) => tuning.hints(params.uid) }),
    route({ method: "GET", path: "/readings", handle: () => readings.list() }),
    route({
      method: "POST",
      path: "/readings/:source",
      textMegabytes: 4,
      body: z.string(),
      handle: ({ params, body }) => readings.post(params.source, body),
    }),
    route({
      method: "PUT",
      path: "/readings/:source",
      body: sourceSettingsSchema,
      handle: ({ params, body }) => readings.configure(params.source, body),
    }),
    route({
      method: "DELETE",
      path: "/readings/:source",
      handle: ({ params }) => readings.remove(params.source),
    }),
    route({
      method: "GET",
      path: "/readings/:source/:channel",
      handle: ({ params }) => readings.samples(params.source, params.channel),
    }),
  ];
}
