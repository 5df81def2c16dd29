import type { Direction } from "@brickdeck/protocol";
import { Ruler } from "lucide-react";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { client } from "../../live/index.ts";
import { Button } from "../../ui/index.ts";

/** A smaller swing is taken for noise. */
const LEAST_SWING = 0.01;
/** The touch is over when the value has come this far back. */
const BACK_TO = 0.3;

interface MeasureProps {
  /** The channel's smoothed value. */
  signal: string;
  disabled: boolean;
  onMeasured(sensitivity: number, direction: Direction): void;
}

/** Sensitivity is the share by which one touch moves the value. */
export function MeasureButton({ signal, disabled, onMeasured }: MeasureProps): ReactElement {
  const [measuring, setMeasuring] = useState(false);
  const report = useRef(onMeasured);
  report.current = onMeasured;

  useEffect(() => {
    const released = client.signals.get(signal);
    if (!measuring || !released) return;
    let peak = 0;
    const stop = client.on("changes", ({ changes }) => {
      for (const [id, value] of changes) {
        if (id !== signal || value === null) continue;
        const swing = (value - released) / Math.abs(released);
        if (Math.abs(swing) > Math.abs(peak)) peak = swing;
        if (Math.abs(peak) < LEAST_SWING || Math.abs(swing) > BACK_TO * Math.abs(peak)) continue;
        stop();
        setMeasuring(false);
        report.current(Number(Math.abs(peak).toPrecision(2)), peak > 0 ? "rises" : "falls");
        return;
      }
    });
    return stop;
  }, [measuring, signal]);

  return (
    <Button aria-pressed={measuring} disabled={disabled} onClick={() => setMeasuring(!measuring)}>
      <Ruler /> {measuring ? "Now touch the pad once" : "Measure"}
    </Button>
  );
}
