import type { Device } from "@brickdeck/protocol";
import type { ReactElement } from "react";
import { Indicator } from "../../live/index.ts";
import styles from "./PinsSummary.module.css";
import { LEVEL_WORDS, pinsOf } from "./pin.ts";

export function PinsSummary({ device }: { device: Device }): ReactElement {
  const pins = pinsOf(device);
  return (
    <div className={styles.pins} data-dense={pins.length > 4 || undefined}>
      {pins.map(({ id, label, direction, pwm }) => (
        <Indicator
          key={id}
          signal={id}
          label={`Pin ${label}, ${direction ?? "direction unknown"}`}
          tone={direction ?? "input"}
          words={LEVEL_WORDS}
          className={styles.pin}
        >
          {(word, name) => (
            <>
              <b>{label}</b>
              {name && <span className="one-line">{name}</span>}
              {pwm?.frequency ? "PWM" : word === "unknown" ? "?" : word}
            </>
          )}
        </Indicator>
      ))}
    </div>
  );
}
