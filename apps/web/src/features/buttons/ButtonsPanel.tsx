import { type Device, signalId } from "@brickdeck/protocol";
import type { ReactElement } from "react";
import { useSetting } from "../../live/index.ts";
import { Card, Hint, Segmented, Stack } from "../../ui/index.ts";
import { LazyPlot } from "../plot/LazyPlot.tsx";
import type { Lane } from "../plot/lane.ts";
import { PlayKey, SimulatorStrip } from "../simulate/index.ts";
import styles from "./buttons.module.css";
import { SIDES, type Side, SideFace } from "./Side.tsx";

const LED_MODES = [
  { value: "off", label: "Off" },
  { value: "on", label: "On", tone: "output" },
  { value: "auto_toggle", label: "Auto-toggle" },
] as const;

export function ButtonsPanel({ device }: { device: Device }): ReactElement {
  const { uid, online } = device;
  const lanes = SIDES.flatMap(({ key, label }): Lane[] => [
    { id: signalId(uid, `button.${key}`), label: `${label} button`, tone: "input", onWord: "pressed" },
    { id: signalId(uid, `led.${key}`), label: `${label} LED`, tone: "output", onWord: "lit" },
  ]);
  return (
    <Stack>
      <Card title="Buttons and LEDs">
        <div className={styles.panel}>
          {SIDES.map((side) => (
            <div key={side.key}>
              <SideFace uid={uid} side={side} />
              <LedMode device={device} side={side} />
            </div>
          ))}
        </div>
        <Hint>With auto-toggle, each press of a button switches its LED over.</Hint>
      </Card>
      {device.simulated && (
        <SimulatorStrip hint="Hold a key to press its button.">
          {SIDES.map(({ key, label }) => (
            <PlayKey
              key={key}
              signal={signalId(uid, `button.${key}`)}
              label={`Press ${label.toLowerCase()}`}
              disabled={!online}
            >
              Press {label.toLowerCase()}
            </PlayKey>
          ))}
        </SimulatorStrip>
      )}
      <LazyPlot title="Presses" lanes={lanes} />
    </Stack>
  );
}

function LedMode({ device, side }: { device: Device; side: Side }): ReactElement {
  return (
    <Segmented
      label={`${side.label} LED mode`}
      options={LED_MODES}
      {...useSetting(device, `led.${side.key}.led_mode`)}
    />
  );
}
