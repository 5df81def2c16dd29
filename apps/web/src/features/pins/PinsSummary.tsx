import type { Device } from "@brickdeck/protocol";
import type { ReactElement } from "react";
import { Indicator } from "../../live/index.ts";
import styles from "./PinsSummary.module.css";
import { pinsOf, wordingOf } from "./pin.ts";

export function PinsSummary({ device }: { device: Device }): ReactElement {
  const pins = pinsOf(device);
  return (
    <div className={styles.pins} data-dense={pins.length > 4 || undefined}>
      {pins.map(({ id, label, title, direction, pwm }) => (
        <Indicator
          key={id}
          signal={id}
          label={`${title}, ${direction ?? "direction unknown"}`}
          tone={direction ?? "input"}
          words={wordingOf(pins).words}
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
