import type { ReactElement, ReactNode } from "react";
import { pendingAttributes, type Tone } from "./attributes.ts";
import styles from "./Segmented.module.css";

export interface Option<Value> {
  value: Value;
  label: ReactNode;
}

interface SegmentedProps<Value> {
  label: string;
  /** With a `tone`, the option takes that colour while it is chosen. */
  options: readonly (Option<Value> & { tone?: Tone })[];
  /** Undefined while it is unknown. */
  value: Value | undefined;
  onChange(value: Value): void;
  pending?: boolean;
  disabled?: boolean;
}

/** Buttons rather than radios: an arrow key must never switch a relay in passing. */
export function Segmented<Value extends string | number>({
  label,
  options,
  value,
  onChange,
  pending,
  disabled,
}: SegmentedProps<Value>): ReactElement {
  return (
    <fieldset className={styles.group} aria-label={label} disabled={disabled} {...pendingAttributes(pending)}>
      {options.map((option) => (
        <button
          key={option.value}
          type="button"
          aria-pressed={option.value === value}
          data-tone={option.tone ?? "neutral"}
          onClick={() => !pending && option.value !== value && onChange(option.value)}
        >
          {option.label}
        </button>
      ))}
    </fieldset>
  );
}
