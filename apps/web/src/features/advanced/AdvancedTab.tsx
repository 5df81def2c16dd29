import { brickletByType, type Device } from "@brickdeck/protocol";
import type { ReactElement } from "react";
import styles from "./advanced.module.css";
import { CallCard } from "./CallCard.tsx";
import { TrafficCard } from "./TrafficCard.tsx";

export function AdvancedTab({ device }: { device: Device }): ReactElement {
  const bricklet = brickletByType(device.type);
  return (
    <div className={styles.tab}>
      {bricklet && <CallCard device={device} bricklet={bricklet} />}
      <TrafficCard uid={device.uid} />
    </div>
  );
}
