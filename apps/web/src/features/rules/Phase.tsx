import { type RuleState, ruleSignal } from "@brickdeck/protocol";
import { type ReactElement, useEffect, useReducer } from "react";
import { client, useIndicator } from "../../live/index.ts";
import { formatDuration, SECOND } from "../plot/time-format.ts";
import styles from "./rules.module.css";

const WORDS: Record<RuleState["phase"] | "paused", string> = {
  disabled: "Muted",
  unknown: "Unknown",
  idle: "Idle",
  waiting: "Waiting",
  active: "Active",
  staying: "Active",
  paused: "Paused",
};

export function Phase({ id, state }: { id: string; state: RuleState | undefined }): ReactElement {
  // A press makes a rule active for an instant, which only the signal's flash shows.
  const { flash, attributes } = useIndicator(ruleSignal(id, "active"));
  const present = state?.paused_until ? "paused" : (state?.phase ?? "unknown");
  const phase = flash && present === "idle" ? "active" : present;
  return (
    <span className={styles.phase} data-phase={phase} {...attributes}>
      {WORDS[phase]}
      {state?.until && (phase === "waiting" || phase === "staying") && <Left until={state.until} />}
    </span>
  );
}

function Left({ until }: { until: number }): string {
  const [, tick] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    const timer = setInterval(tick, SECOND);
    return () => clearInterval(timer);
  }, []);
  return `, ${formatDuration(Math.max(1, Math.ceil((until - client.now()) / SECOND)) * SECOND)} left`;
}
