import type { Device } from "@brickdeck/protocol";
import { type ReactElement, useState } from "react";
import { Hint } from "../../../ui/index.ts";
import { having, namePins, type Pin } from "../pin.ts";
import { CounterSection } from "./CounterSection.tsx";
import { DirectionSection } from "./DirectionSection.tsx";
import styles from "./editor.module.css";
import { LevelSection, MonoflopSection } from "./OutputSections.tsx";
import { CallbackSection, InterruptSection } from "./ReportSections.tsx";

const FIRST_PULSE_LENGTH = "1000";

/** The controls for one pin or several. Each section acts on those of them that have its feature. */
export function PinEditor({ device, pins }: { device: Device; pins: readonly Pin[] }): ReactElement {
  const [pulseLength, setPulseLength] = useState(FIRST_PULSE_LENGTH);
  if (!device.online) return <Hint>The controls return by themselves once the device is back.</Hint>;
  if (pins.length === 0) return <Hint>Select a pin above to change it.</Hint>;

  const { uid, settings } = device;
  const outputs = pins.filter(({ direction }) => direction === "output");
  const name = namePins(pins);
  const of = pins.length;
  return (
    <section className={styles.editor} aria-label="Selected pins">
      <h3>{name}</h3>
      {/* The key keeps a half-typed number or an open question from passing to other pins. */}
      <div key={name} className={styles.sections}>
        <DirectionSection uid={uid} pins={having(pins, "mode")} of={of} />
        <LevelSection pins={outputs} of={of} />
        <MonoflopSection pins={outputs} of={of} length={pulseLength} onLengthChange={setPulseLength} />
        <CounterSection uid={uid} pins={having(pins, "edge")} of={of} />
        <InterruptSection uid={uid} pins={having(pins, "interrupt")} of={of} debounce={settings.debounce} />
        <CallbackSection uid={uid} pins={having(pins, "callback")} of={of} />
      </div>
    </section>
  );
}
