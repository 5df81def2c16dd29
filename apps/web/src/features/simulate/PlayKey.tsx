import type { ComponentProps, ReactElement, ReactNode } from "react";
import styles from "./simulate.module.css";
import { useHold } from "./useHold.ts";

/** The look of every key in a `SimulatorStrip`. `aria-pressed` fills it. */
export function SimulatorKey(props: ComponentProps<"button">): ReactElement {
  return <button type="button" className={styles.key} {...props} />;
}

interface PlayKeyProps {
  signal: string;
  /** For screen readers, such as "Touch electrode 3". */
  label: string;
  disabled?: boolean;
  children: ReactNode;
}

/** A simulated finger: on while it is held. */
export function PlayKey({ signal, label, disabled, children }: PlayKeyProps): ReactElement {
  const { held, handlers } = useHold(signal, !disabled);
  return (
    <SimulatorKey aria-label={label} aria-pressed={held} disabled={disabled} data-hold {...handlers}>
      {children}
    </SimulatorKey>
  );
}
