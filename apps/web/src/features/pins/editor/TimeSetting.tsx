import type { ReactElement } from "react";
import { useCommand } from "../../../live/index.ts";
import { Button, NumberField } from "../../../ui/index.ts";
import { common } from "../pin.ts";
import styles from "./editor.module.css";

interface TimeSettingProps {
  label: string;
  /** One for each pin. Where they differ, the first is shown and offered to the others. */
  values: readonly number[];
  max: number;
  write(ms: number): Promise<void>;
}

export function TimeSetting({ label, values, max, write }: TimeSettingProps): ReactElement {
  const { pending, run } = useCommand();
  const [first = 0] = values;
  const commit = (ms: number): Promise<boolean> => run(() => write(ms));
  return (
    <div className={styles.setting}>
      <NumberField
        label={label}
        unit="ms"
        min={0}
        max={max}
        digits={Math.max(String(first).length, 4)}
        value={first}
        pending={pending}
        onCommit={commit}
      />
      {common(values) === undefined && <Button onClick={() => commit(first)}>Differs: use for all</Button>}
    </div>
  );
}
