import type { ReactElement, Ref } from "react";
import { describeBars } from "./bars.ts";
import { MOST_TICKS } from "./curve.ts";
import styles from "./LaneChart.module.css";
import { type Lane, topsOf } from "./lane.ts";

interface Props {
  ref: Ref<HTMLDivElement>;
  lanes: readonly Lane[];
  labelWidth: number;
}

/** The title of each curve or row of bars, and room for the numbers of its scale, which the painter fills in. */
export function LaneScales({ ref, lanes, labelWidth }: Props): ReactElement {
  const tops = topsOf(lanes);
  return (
    <div ref={ref} aria-hidden>
      {lanes.map(
        ({ id, label, onWord, quantity, bars }, row) =>
          (quantity ?? bars) && (
            <div
              key={id}
              className={styles.scale}
              data-row={row}
              style={{ top: tops[row], left: labelWidth }}
            >
              <p>
                <b>{label}</b> {bars ? describeBars(bars, onWord) : quantity?.unit}
              </p>
              {[...Array(MOST_TICKS).keys()].map((tick) => (
                <span key={tick} />
              ))}
            </div>
          ),
      )}
    </div>
  );
}
