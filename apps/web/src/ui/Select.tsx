import { type ReactElement, useId } from "react";
import { cx, pendingAttributes } from "./attributes.ts";
import styles from "./Field.module.css";

interface SelectProps<Value> {
  label: string;
  hideLabel?: boolean;
  options: readonly { value: Value; label: string; disabled?: boolean }[];
  /** Undefined while it is unknown or not chosen yet. */
  value: Value | undefined;
  onChange(value: Value): void;
  pending?: boolean;
  disabled?: boolean;
}

export function Select<Value extends string | number>({
  label,
  hideLabel,
  options,
  value,
  onChange,
  pending,
  disabled,
}: SelectProps<Value>): ReactElement {
  const id = useId();
  return (
    <div className={styles.field}>
      <label htmlFor={id} className={hideLabel ? "visually-hidden" : undefined}>
        {label}
      </label>
      <select
        id={id}
        className={cx(styles.box, styles.select)}
        value={value ?? ""}
        disabled={disabled}
        onChange={({ target }) => {
          const chosen = options.find((option) => String(option.value) === target.value);
          if (chosen && !pending) onChange(chosen.value);
        }}
        {...pendingAttributes(pending)}
      >
        {value === undefined && <option value="">–</option>}
        {options.map((option) => (
          <option key={option.value} value={option.value} disabled={option.disabled}>
            {option.label}
          </option>
        ))}
      </select>
    </div>
  );
}
