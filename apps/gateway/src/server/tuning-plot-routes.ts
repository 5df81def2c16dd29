import { fieldSchema, MAX_PLOT_COLUMNS } from "@brickdeck/protocol";
import { plotOf } from "@brickdeck/touch";
import { z } from "zod";
import { now } from "../base/time.ts";
import { type Route, route } from "./route.ts";
import type { Services } from "./services.ts";

const advice = { error: "Use a number on the plot's axis, which counts milliseconds or samples" };
const numeric = (schema: z.ZodType<number>): z.ZodType<number> =>
  z.preprocess((text) => (String(text).trim() === "" ? text : Number(text)), schema);

export function tuningPlotRoutes({ readings }: Services): Route[] {
  return [
    route({
      method: "GET",
      path: "/plots/:source",
      summary: "A window on all channels of a source, with their noise and touch size",
      query: z.object({
        to: numeric(z.number(advice)).optional(),
        span: numeric(z.number(advice).positive(advice)).optional(),
        columns: numeric(fieldSchema({ type: "uint32", range: [1, MAX_PLOT_COLUMNS] })).default(500),
        channel: z.string().optional(),
      }),
      handle({ params, query }) {
        const state = readings.list().find(({ source }) => source === params.source);
        const request = { ...query, leftOut: state?.settings.left_out };
        return plotOf(readings.recording(params.source), state?.direction ?? "rises", request, now());
      },
    }),
  ];
}
