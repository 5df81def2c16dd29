import { BellRing, Check, Siren } from "lucide-react";
import type { ReactElement } from "react";
import {
  client,
  formatMoment,
  type ShownAlert,
  useAlerts,
  useCommand,
  useLive,
  useSession,
} from "../../live/index.ts";
import { Button, cx, type Tone } from "../../ui/index.ts";
import styles from "./alerts.module.css";

const SURELY_IN_VIEW = 2;

export const toneOfAlert = ({ sound }: ShownAlert): Tone => (sound === "chime" ? "proximity" : "danger");

export function AlertList({ className }: { className?: string }): ReactElement | null {
  const alerts = useAlerts();
  if (alerts.length === 0) return null;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
    <section className={cx(styles.alerts, className)} aria-label="Alerts" tabIndex={0}>
      {alerts.map((alert) => (
        <AlertLine key={alert.rule} alert={alert} />
      ))}
      {alerts.length > SURELY_IN_VIEW && <div className={styles.count}>{alerts.length} alerts in all</div>}
    </section>
  );
}

function AlertLine({ alert }: { alert: ShownAlert }): ReactElement {
  const { rule, text, sound, since, ended, acknowledged_by } = alert;
  const live = useLive(({ connection }) => connection === "live");
  // Also on a screen that is paired for one board.
  const mayAcknowledge = useSession(({ session }) => session?.role === "operator");
  const { pending, run } = useCommand();
  const Icon = acknowledged_by ? Check : sound === "chime" ? BellRing : Siren;
  const facts = [
    `${ended ? "at" : "since"} ${formatMoment(since)}`,
    ended && sound !== "chime" && "ended",
    acknowledged_by && `acknowledged by ${acknowledged_by}`,
    !live && !ended && "as last heard",
  ];
  return (
    <div
      className={styles.alert}
      role="alert"
      data-tone={toneOfAlert(alert)}
      data-calm={acknowledged_by ? "" : undefined}
    >
      <Icon />
      <div className={styles.words}>
        <strong title={text}>{text}</strong> <span>{facts.filter(Boolean).join(", ")}</span>
      </div>
      {mayAcknowledge && !ended && !acknowledged_by && (
        <Button
          className={styles.acknowledge}
          disabled={!live}
          pending={pending}
          onClick={() => run(() => client.request("POST /alerts/:rule/acknowledge", { params: { rule } }))}
        >
          Acknowledge
        </Button>
      )}
    </div>
  );
}
