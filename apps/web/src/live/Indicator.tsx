import type { ReactElement, ReactNode } from "react";
import { cx, type SignalTone } from "../ui/index.ts";
import styles from "./Indicator.module.css";
import { useIndicator } from "./signals.ts";

interface IndicatorProps {
  signal: string;
  /** For screen readers, such as "Electrode 3". */
  label: string;
  tone: SignalTone;
  /** For 0 and for 1, such as `["low", "high"]`. */
  words: readonly [off: string, on: string];
  className?: string;
  /** What it shows; the word for its state unless given. */
  children?: ReactNode | ((word: string) => ReactNode);
}

/** A box that is filled while its signal is on and hatched while it is unknown. `className` shapes it. */
export function Indicator({ signal, label, tone, words, className, children }: IndicatorProps): ReactElement {
  const { value, attributes } = useIndicator(signal);
  const word = value === null ? "unknown" : words[value ? 1 : 0];
  return (
    <span
      role="img"
      aria-label={`${label}: ${word}`}
      className={cx(styles.indicator, className)}
      data-tone={tone}
      {...attributes}
    >
      {typeof children === "function" ? children(word) : (children ?? word)}
    </span>
  );
}
