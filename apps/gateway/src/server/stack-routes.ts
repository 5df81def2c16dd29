import { z } from "zod";
import { stackCsv } from "../stack/csv.ts";
import { type Route, route, Streamed } from "./route.ts";
import type { Services } from "./services.ts";

export function stackRoutes({ stack }: Services): Route[] {
  return [
    route({
      method: "GET",
      path: "/stack",
      summary: "How every host, Brick and Bricklet is doing",
      query: z.strictObject({
        format: z.enum(["json", "csv"]).optional(),
        locale: z.enum(["en", "de"]).optional(),
      }),
      handle: ({ query: { format, locale = "en" } }) =>
        format === "csv"
          ? new Streamed("text/csv; charset=utf-8", stackCsv(stack.rows(), locale), "brickdeck-stack.csv")
          : stack.rows(),
    }),
  ];
}
