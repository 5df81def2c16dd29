import type { ReactElement, ReactNode } from "react";
import type { Tone } from "./attributes.ts";
import styles from "./Badge.module.css";

export function Badge({ tone = "neutral", children }: { tone?: Tone; children: ReactNode }): ReactElement {
  return (
    <span className={styles.badge} data-tone={tone}>
      {children}
    </span>
  );
}

/** Filled while something is up and hollow while it is not, so that colour is not the only sign. */
export function StatusDot({ tone, hollow }: { tone: Tone; hollow?: boolean }): ReactElement {
  return <span className={styles.dot} data-tone={tone} data-hollow={hollow || undefined} />;
}
