import { type Route, route } from "./route.ts";
import type { Services } from "./services.ts";

export function exampleRoutes({ example }: Services): Route[] {
  return [
    route({ method: "POST", path: "/example", summary: "Open the example", handle: () => example.open() }),
    route({
      method: "POST",
      path: "/example/reset",
      summary: "Discard the example's data, and open it as new",
      handle: () => example.reset(),
    }),
    route({
      method: "DELETE",
      path: "/example",
      summary: "Leave the example",
      handle: () => example.leave(),
    }),
  ];
}
