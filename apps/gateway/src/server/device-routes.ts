import type { deviceRoutes } from "@brickdeck/protocol";
import type { Handlers } from "./route.ts";
import type { Services } from "./services.ts";

export function deviceHandlers({ bus, registry, control }: Services): Handlers<typeof deviceRoutes> {
  return {
    "GET /devices": () => registry.list(),
    "GET /devices/:uid": ({ params }) => registry.device(params.uid),
    "POST /devices/:uid/call/:function": ({ params, body, arrival }) =>
      control.call(arrival, params.uid, params.function, body),
    "PATCH /devices/:uid/settings": async ({ params, body, arrival }) => {
      await control.configure(arrival, params.uid, body);
      return registry.device(params.uid).settings;
    },
    "GET /signals": () => bus.all(),
    "PUT /signals": ({ body, arrival }) => control.outputs.drive(arrival, body.values, body.pulse_ms),
    "PUT /signals/:id": ({ params, body, arrival }) =>
      control.outputs.drive(arrival, { [params.id]: body.value }, body.pulse_ms),
    "DELETE /signals/:id/counter": ({ params, arrival }) => control.resetCounter(arrival, params.id),
  };
}
