import type { ReactElement } from "react";
import { pendingAttributes, type Tone } from "./attributes.ts";
import styles from "./Switch.module.css";

interface SwitchProps {
  label: string;
  hideLabel?: boolean;
  /** Undefined while it is unknown, which also disables the switch. */
  checked: boolean | undefined;
  onChange(checked: boolean): void;
  tone?: Tone;
  pending?: boolean;
  disabled?: boolean;
}

export function Switch({
  label,
  hideLabel,
  checked,
  onChange,
  tone = "info",
  pending,
  disabled,
}: SwitchProps): ReactElement {
  return (
    <button
      type="button"
      role="switch"
      className={styles.switch}
      aria-checked={checked === true}
      aria-label={label}
      data-tone={tone}
      data-unknown={checked === undefined || undefined}
      disabled={disabled || checked === undefined}
      onClick={() => !pending && onChange(!checked)}
      {...pendingAttributes(pending)}
    >
      <span className={styles.track} />
      {!hideLabel && label}
    </button>
  );
}
