import type { Device } from "@brickdeck/protocol";
import type { ReactElement } from "react";
import styles from "./buttons.module.css";
import { SIDES, SideFace } from "./Side.tsx";

export function ButtonsSummary({ device }: { device: Device }): ReactElement {
  return (
    <div className={styles.summary}>
      {SIDES.map((side) => (
        <SideFace key={side.key} uid={device.uid} side={side} />
      ))}
    </div>
  );
}
