import type { RuleTrial } from "@brickdeck/protocol";
import { Fragment, type ReactElement } from "react";
import { formatClock, formatDay, formatMinute, formatWeekday, MINUTE } from "../../plot/time-format.ts";
import { rowsOf, type Stretch } from "../trial.ts";
import styles from "./trial.module.css";

const TICKS = [0, 0.25, 0.5, 0.75, 1];

const boxes = (stretches: Stretch[]): string =>
  stretches.map(({ start, width }) => `M${start} 0h${width}v1h${-width}z`).join("");

/** How far `time` lies within a row, from one of its ends. What was not asked for is no gap in the record. */
const percent = (time: number, end: number, otherEnd: number): string =>
  `${Math.max(0, (time - end) / (otherEnd - end)) * 100}%`;

export function TrialChart({ trial, stale }: { trial: RuleTrial; stale: boolean }): ReactElement {
  const rows = rowsOf(trial);
  const byDay = rows.length > 1;
  const span = trial.to - trial.from;
  const tick = (share: number): string =>
    byDay
      ? `${String(share * 24).padStart(2, "0")}:00`
      : (span < 10 * MINUTE ? formatClock : formatMinute)(trial.from + share * span);
  return (
    <div
      className={styles.chart}
      role="img"
      aria-label="When it would have been active"
      data-by-day={byDay || undefined}
      data-stale={stale || undefined}
    >
      {rows.map(({ from, to, stretches }) => (
        <Fragment key={from}>
          {byDay && <span>{`${formatWeekday(from)} ${formatDay(from)}`}</span>}
          <div className={styles.row}>
            <i style={{ left: percent(trial.from, from, to), right: percent(trial.to, to, from) }} />
            <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
              <path className={styles.known} d={boxes(stretches)} />
              <path className={styles.active} d={boxes(stretches.filter(({ active }) => active))} />
            </svg>
          </div>
        </Fragment>
      ))}
      <div className={styles.ticks}>
        {TICKS.map((share) => (
          <span key={share}>{tick(share)}</span>
        ))}
      </div>
      <div className={styles.legend}>
        <span data-key="active">Active</span> <span data-key="idle">Idle</span> <span>Not recorded</span>
      </div>
    </div>
  );
}
