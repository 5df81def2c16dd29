import {
  completed,
  elementSchema,
  type SourceSettings,
  slug,
  sourceSettingsSchema,
  validate,
  withoutDefaults,
} from "@brickdeck/protocol";
import { z } from "zod";
import { demandMemberUnchanged, demandUnchanged, memberOf, tagged, taggedMember } from "./etags.ts";
import { type Route, route } from "./route.ts";
import type { Services } from "./services.ts";

export function touchRoutes({ elements, readings, tuning, setup }: Services): Route[] {
  const sources = (): Record<string, SourceSettings> =>
    Object.fromEntries(readings.list().map(({ source, settings }) => [source, settings]));
  return [
    route({
      method: "GET",
      path: "/elements",
      summary: "All touch elements",
      handle: (input) => tagged(input, setup.current.elements),
    }),
    route({
      method: "GET",
      path: "/elements/:id",
      summary: "One touch element",
      handle: (input) => taggedMember(input, "element", setup.current.elements, input.params.id),
    }),
    route({
      method: "PUT",
      path: "/elements/:id",
      summary: "Create or change an element",
      body: elementSchema,
      handle(input) {
        const id = validate(slug, input.params.id, "the element's id");
        demandMemberUnchanged(input, "element", setup.current.elements, id);
        elements.put(id, input.body);
        tagged(input, input.body);
      },
    }),
    route({
      method: "DELETE",
      path: "/elements/:id",
      summary: "Delete an element",
      handle(input) {
        demandMemberUnchanged(input, "element", setup.current.elements, input.params.id);
        elements.remove(input.params.id);
      },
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
      method: "GET",
      path: "/readings/:source",
      summary: "The settings of a source",
      handle: (input) => taggedMember(input, "source", sources(), input.params.source),
    }),
    route({
      method: "PUT",
      path: "/readings/:source",
      summary: "Set up a source",
      body: withoutDefaults(sourceSettingsSchema),
      handle(input) {
        const name = validate(slug, input.params.source, "the name of the source");
        const stored = memberOf(sources(), name);
        demandUnchanged(input, `The source ${name}`, stored);
        readings.configure(name, completed(sourceSettingsSchema, stored, input.body));
      },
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
