import { EXAMPLE_TAKEOVER_MINUTES } from "@brickdeck/protocol";
import { FlaskConical } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { useLive, useMayOperate } from "../../live/index.ts";
import styles from "./simulate.module.css";

interface SimulatorStripProps {
  /** What the keys stand for and how to use them. */
  hint: string;
  children: ReactNode;
}

/** Holds what only a simulated device has, in a look that no real control shares. */
export function SimulatorStrip({ hint, children }: SimulatorStripProps): ReactElement | null {
  const example = useLive((state) => state.example);
  if (!useMayOperate()) return null;
  return (
    <fieldset className={styles.strip} aria-label="Simulator">
      <p className={styles.caption}>
        <strong>
          <FlaskConical /> Simulator
        </strong>
        {hint}
        {example &&
          ` The occupants take an input back ${EXAMPLE_TAKEOVER_MINUTES} minutes after you last played it.`}
      </p>
      <div className={styles.keys}>{children}</div>
    </fieldset>
  );
}
