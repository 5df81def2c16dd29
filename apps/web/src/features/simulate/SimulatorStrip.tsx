import { FlaskConical } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { useMayOperate } from "../../live/index.ts";
import styles from "./simulate.module.css";

interface SimulatorStripProps {
  /** What the keys stand for and how to use them. */
  hint: string;
  children: ReactNode;
}

/** Holds what only a simulated device has, in a look that no real control shares. */
export function SimulatorStrip({ hint, children }: SimulatorStripProps): ReactElement | null {
  if (!useMayOperate()) return null;
  return (
    <fieldset className={styles.strip} aria-label="Simulator">
      <p className={styles.caption}>
        <strong>
          <FlaskConical /> Simulator
        </strong>
        {hint}
      </p>
      <div className={styles.keys}>{children}</div>
    </fieldset>
  );
}
