import { elementSchema, slug, sourceSettingsSchema, validate } from "@brickdeck/protocol";
import { z } from "zod";
import { type Route, route } from "./route.ts";
import type { Services } from "./services.ts";

export function touchRoutes({ elements, readings, tuning, setup }: Services): Route[] {
  return [
    route({
      method: "GET",
      path: "/elements",
      summary: "All touch elements",
      handle: () => setup.current.elements,
    }),
    route({
      method: "PUT",
      path: "/elements/:id",
      summary: "Create or change an element",
      body: elementSchema,
      handle: ({ params, body }) => elements.put(validate(slug, params.id, "the element's id"), body),
    }),
    route({
      method: "DELETE",
      path: "/elements/:id",
      summary: "Delete an element",
      handle: ({ params }) => elements.remove(params.id),
    }),
    route({
      method: "GET",
      path: "/devices/:uid/hints",
      summary: "Tuning hints for a Multi Touch",
      handle: ({ params }) => tuning.hints(params.uid),
    }),
    route({
      method: "GET",
      path: "/readings",
      summary: "All sources of raw readings",
      handle: () => readings.list(),
    }),
    route({
      method: "POST",
      path: "/readings/:source",
      summary: "Take lines of raw readings",
      textMegabytes: 4,
      body: z.string(),
      handle: ({ params, body }) => readings.post(params.source, body),
    }),
    route({
      method: "PUT",
      path: "/readings/:source",
      summary: "Set up a source",
      body: sourceSettingsSchema,
      handle: ({ params, body }) =>
        readings.configure(validate(slug, params.source, "the name of the source"), body),
    }),
    route({
      method: "DELETE",
      path: "/readings/:source",
      summary: "Remove a source",
      handle: ({ params }) => readings.remove(params.source),
    }),
    route({
      method: "GET",
      path: "/readings/:source/:channel",
      summary: "The latest samples of a channel",
      handle: ({ params }) => readings.samples(params.source, params.channel),
    }),
  ];
}
