import type { ReactElement, ReactNode } from "react";
import { ForOperators } from "../../../live/index.ts";
import { Hint } from "../../../ui/index.ts";
import { namePins, type Pin } from "../pin.ts";
import styles from "./editor.module.css";

export interface Scope<Some extends Pin = Pin> {
  /** The selected pins that the section applies to. */
  pins: readonly Some[];
  /** How many pins are selected in all. */
  of: number;
}

interface SectionProps extends Scope {
  title: string;
  hint: string;
  children?: ReactNode;
}

/** Absent when it applies to none of the selected pins; names them when it applies to only some. */
export function Section({ title, hint, pins, of, children }: SectionProps): ReactElement | null {
  if (pins.length === 0) return null;
  return (
    <fieldset className={styles.section}>
      <legend>
        {title} {pins.length < of && <span>{namePins(pins)} only</span>}
      </legend>
      <ForOperators>
        <div className={styles.controls}>{children}</div>
      </ForOperators>
      <Hint>{hint}</Hint>
    </fieldset>
  );
}
