import { type Device, signalId } from "@brickdeck/protocol";
import { Footprints } from "lucide-react";
import type { ReactElement } from "react";
import { Indicator } from "../../live/index.ts";
import styles from "./motion.module.css";

export const MOTION_WORDS = ["no motion", "motion"] as const;

export function MotionSummary({ device }: { device: Device }): ReactElement {
  return (
    <Indicator
      signal={signalId(device.uid, "motion")}
      label="Detector"
      tone="input"
      words={MOTION_WORDS}
      className={styles.face}
    >
      {(word, name) => (
        <>
          <Footprints />
          {name && <b className="one-line">{name}</b>}
          {word}
        </>
      )}
    </Indicator>
  );
}
