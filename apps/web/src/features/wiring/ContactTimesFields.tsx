import {
  type ContactTimes,
  DEFAULT_CONTACT_TIMES,
  LONGEST_CONTACT_TIME_MS,
  type PinKind,
  splitSignalId,
} from "@brickdeck/protocol";
import type { ReactElement } from "react";
import { useDevice } from "../../live/index.ts";
import { Hint, NumberField } from "../../ui/index.ts";
import styles from "./wiring.module.css";

const EVENTS: Partial<Record<PinKind, string>> = { button: "press", motion: "movement", alarm: "alarm" };
/** A signal that keeps changing can be seen at rest this many times in a row. */
const UNLUCKY_LOOKS = 4;

interface ContactTimesFieldsProps {
  signal: string;
  kind: PinKind;
  times: ContactTimes;
  onChange(times: ContactTimes): void;
}

/** Folded away, since the defaults suit nearly every contact. */
export function ContactTimesFields({ signal, kind, times, onChange }: ContactTimesFieldsProps): ReactElement {
  const watch = useDevice(splitSignalId(signal).uid)?.watch;
  const event = EVENTS[kind] ?? "opening";
  const field = (key: keyof ContactTimes, label: string, advice: string): ReactElement => (
    <div>
      <NumberField
        label={label}
        unit="ms"
        min={0}
        max={LONGEST_CONTACT_TIME_MS}
        value={times[key]}
        onCommit={(ms) => onChange({ ...times, [key]: ms })}
      />
      <Hint>
        {advice} Usually {DEFAULT_CONTACT_TIMES[key]}.
      </Hint>
    </div>
  );
  return (
    <details className={styles.times}>
      <summary>What counts as one {event}</summary>
      {field(
        "shortest_ms",
        "Ignore anything shorter than",
        "Raise this if it counts when nothing has happened.",
      )}
      {field(
        "pause_ms",
        "Count again only after a pause of",
        `Raise this if one ${event} counts as several.`,
      )}
      <Hint>
        1000 ms are a second.
        {watch &&
          watch.mode !== "every_change" &&
          ` This Bricklet is heard only every ${watch.ms} ms, so a bell on a transformer needs a pause of ${UNLUCKY_LOOKS * watch.ms} ms.`}
      </Hint>
    </details>
  );
}
