import { type ReactElement, useState } from "react";
import styles from "./Slider.module.css";

interface SliderProps {
  label: string;
  /** Undefined while it is unknown, which also disables the slider. */
  value: number | undefined;
  min: number;
  max: number;
  /** Called when the thumb or key is let go. The slider shows `value` again once that has settled. */
  onCommit(value: number): Promise<unknown>;
}

export function Slider({ label, value, min, max, onCommit }: SliderProps): ReactElement {
  const [draft, setDraft] = useState<number>();
  const shown = draft ?? value ?? min;

  async function commit(): Promise<void> {
    if (draft !== undefined && draft !== value) await onCommit(draft);
    setDraft((latest) => (latest === draft ? undefined : latest));
  }

  return (
    <div className={styles.slider}>
      <span>{min}</span>
      <input
        type="range"
        aria-label={label}
        min={min}
        max={max}
        value={shown}
        disabled={value === undefined}
        onChange={({ target }) => setDraft(target.valueAsNumber)}
        onPointerUp={commit}
        onKeyUp={commit}
        onBlur={commit}
      />
      <span>{draft ?? max}</span>
    </div>
  );
}
