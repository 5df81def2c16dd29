import type { ComponentProps, ReactElement, ReactNode } from "react";
import { client, showFailure } from "../../live/index.ts";
import { useHold } from "../../ui/index.ts";
import styles from "./simulate.module.css";

/** The look of every key in a `SimulatorStrip`. `aria-pressed` fills it. */
export function SimulatorKey(props: ComponentProps<"button">): ReactElement {
  return <button type="button" className={styles.key} {...props} />;
}

interface PlayKeyProps {
  /** Several for a key that is on two lines. */
  signal: string | readonly string[];
  /** For screen readers, such as "Touch electrode 3". */
  label: string;
  disabled?: boolean;
  children: ReactNode;
}

/** A simulated finger: on while it is held. */
export function PlayKey({ signal, label, disabled, children }: PlayKeyProps): ReactElement {
  const { held, handlers } = useHold(!disabled, () => {
    const play = (level: 0 | 1): unknown =>
      Promise.all([signal].flat().map((id) => client.play(id, level))).catch(showFailure);
    play(1);
    return () => play(0);
  });
  return (
    <SimulatorKey aria-label={label} aria-pressed={held} disabled={disabled} data-hold {...handlers}>
      {children}
    </SimulatorKey>
  );
}
