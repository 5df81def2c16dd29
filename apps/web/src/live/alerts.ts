import type { Alert } from "@brickdeck/protocol";
import { create } from "zustand";
import { client } from "./client.ts";

/** However short an alert was, it is shown for this long. */
const LEAST_MS = 15_000;

export interface ShownAlert extends Alert {
  ended: boolean;
}

/** The most pressing first, since a small screen has room for few. Losing the gateway ends none of them. */
export const useAlerts = create<ShownAlert[]>(() => []);

const listeners = new Set<(alert: Alert) => void>();
let raised: Alert[] = [];
/** By rule: those that have not had their time on the screen yet. */
const fresh = new Map<string, { alert: Alert; timer: number }>();

/** An alarm pin, such as a smoke detector's, goes before all rules. Only its id has a dot. */
const urgencyOf = ({ rule, sound, ended, acknowledged_by }: ShownAlert): number =>
  (acknowledged_by ? 0 : 4) + (ended ? 0 : rule.includes(".") ? 3 : sound === "alarm" ? 2 : 0);

function show(): void {
  const ended = [...fresh.values()]
    .map(({ alert }) => ({ ...alert, ended: true }))
    .filter(({ rule, acknowledged_by }) => !acknowledged_by && !raised.some((alert) => alert.rule === rule));
  const shown = [...raised.map((alert) => ({ ...alert, ended: false })), ...ended];
  useAlerts.setState(
    shown.sort((a, b) => urgencyOf(b) - urgencyOf(a) || b.since - a.since),
    true,
  );
}

function take(alerts: Alert[]): Alert[] {
  const news = alerts.filter(
    ({ rule, since }) => !raised.some((old) => old.rule === rule && old.since === since),
  );
  raised = alerts;
  for (const alert of news) {
    clearTimeout(fresh.get(alert.rule)?.timer);
    const timer = window.setTimeout(() => fresh.delete(alert.rule) && show(), LEAST_MS);
    fresh.set(alert.rule, { alert, timer });
  }
  for (const alert of alerts) Object.assign(fresh.get(alert.rule) ?? {}, { alert });
  show();
  return news;
}

client.on("snapshot", ({ alerts = [] }) => take(alerts));
client.on("alerts", ({ alerts }) => {
  for (const alert of take(alerts)) for (const listener of listeners) listener(alert);
});

/** Only what is heard as it happens, so a reload or a new connection rings no bell. Returns the way to stop. */
export function onAlertRaised(listener: (alert: Alert) => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}
