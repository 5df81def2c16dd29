import { type alertRoutes, slug, validate } from "@brickdeck/protocol";
import { now } from "../base/time.ts";
import type { Handlers } from "./route.ts";
import type { Services } from "./services.ts";

export function alertHandlers({ alerts, recipients, wording }: Services): Handlers<typeof alertRoutes> {
  return {
    "GET /alerts": () => alerts.list(),
    "POST /alerts/:rule/acknowledge": ({ params, caller }) => alerts.acknowledge(params.rule, caller),
    "GET /recipients": () => recipients.list((id) => alerts.waitingFor(id)),
    "PUT /recipients/:id": ({ params, body }) =>
      recipients.put(validate(slug, params.id, "the recipient's id"), body),
    "DELETE /recipients/:id": ({ params }) => recipients.remove(params.id),
    "POST /recipients/:id/test": ({ params }) => recipients.test(params.id, wording.dateOf(now())),
  };
}
