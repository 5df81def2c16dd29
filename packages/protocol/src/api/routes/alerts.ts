import { z } from "zod";
import { alertSchema, recipientStateSchema, recipientTestSchema } from "../answers/alerts.ts";
import { recipientSchema } from "../recipients.ts";
import { done, type RouteTable } from "./route.ts";

export const alertRoutes = {
  "GET /alerts": {
    operationId: "listAlerts",
    summary: "The alerts that are raised, oldest first",
    answer: z.array(alertSchema),
  },
  "POST /alerts/:rule/acknowledge": {
    operationId: "acknowledgeAlert",
    summary: "Silence an alert. It stays until its rule ends.",
    access: "controls",
    answer: done,
  },
  "GET /recipients": {
    operationId: "listRecipients",
    summary: "All recipients, without their addresses and secrets",
    answer: z.record(z.string(), recipientStateSchema),
  },
  "PUT /recipients/:id": {
    operationId: "setRecipient",
    summary: "Create or replace a recipient",
    body: recipientSchema,
    secretBody: true,
    answer: done,
  },
  "DELETE /recipients/:id": { operationId: "deleteRecipient", summary: "Delete a recipient", answer: done },
  "POST /recipients/:id/test": {
    operationId: "testRecipient",
    summary: "Send a test message, and tell what the server answered",
    answer: recipientTestSchema,
  },
} satisfies RouteTable;
