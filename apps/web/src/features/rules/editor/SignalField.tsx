import { isAnalogue, isOutput, MAX_RULE_PARTS, splitRuleSignal, splitSignalId } from "@brickdeck/protocol";
import { ChevronDown, Ear } from "lucide-react";
import { type ReactElement, useState } from "react";
import { client, liveState, useTitles } from "../../../live/index.ts";
import { Button, Dialog, DialogActions, Hint } from "../../../ui/index.ts";
import { SignalPicker } from "../../names/SignalPicker.tsx";
import { useMoves } from "../../wiring/useMoves.ts";
import { definitionOf } from "../vocabulary.ts";
import styles from "./editor.module.css";

/** `further` is for the signals that are no device's. */
const PURPOSES = {
  input: { ask: "Choose an input", only: "levels", most: 1, further: /\.(pressed|touched|active|enabled)$/ },
  sensor: { ask: "Choose a sensor", only: "measurements", most: 1, further: /\.(position|raw|smooth)$/ },
  any: { ask: "Choose a signal of the device", only: undefined, most: 1, further: undefined },
  outputs: { ask: "Choose outputs", only: "outputs", most: MAX_RULE_PARTS, further: /^rule\..*\.enabled$/ },
  pulsed: { ask: "Choose outputs", only: "outputs", most: MAX_RULE_PARTS, further: undefined },
} as const;

interface SignalFieldProps {
  purpose: keyof typeof PURPOSES;
  chosen: readonly string[];
  onChange(chosen: string[]): void;
}

export function SignalField({ purpose, chosen, onChange }: SignalFieldProps): ReactElement {
  const { ask, only, most, further } = PURPOSES[purpose];
  const [open, setOpen] = useState(false);
  const titles = useTitles(chosen).join(", ");
  function pick(signals: string[]): void {
    if (most === 1) setOpen(false);
    if (most > 1 || signals.length > 0) onChange(signals);
  }
  return (
    <>
      <button
        type="button"
        className={styles.signal}
        aria-haspopup="dialog"
        data-empty={!titles || undefined}
        onClick={() => setOpen(true)}
      >
        <span>{titles || ask}</span> <ChevronDown />
      </button>
      {open && (
        <Dialog title={ask} wide onClose={() => setOpen(false)}>
          {purpose === "input" && <Worked onChoose={(signal) => pick([signal])} />}
          <SignalPicker
            chosen={chosen}
            onChange={pick}
            most={most}
            only={only}
            namedFirst
            further={[...client.signals.keys()].filter((id) => further?.test(id))}
          />
          {most > 1 && (
            <DialogActions>
              <Button variant="primary" onClick={() => setOpen(false)}>
                Done
              </Button>
            </DialogActions>
          )}
        </Dialog>
      )}
    </>
  );
}

function canBeWorked(id: string): boolean {
  const known = liveState();
  const [signal, device] = [definitionOf(known, id), known.devices.get(splitSignalId(id).uid)];
  return !isAnalogue(id) && !splitRuleSignal(id) && !(signal && isOutput(signal, device?.settings ?? {}));
}

/** Others move too in a house that is lived in, so it offers what moved and does not pick by itself. */
function Worked({ onChoose }: { onChoose(signal: string): void }): ReactElement {
  const moved = [...useMoves(canBeWorked).keys()];
  const titles = useTitles(moved);
  return (
    <fieldset className={styles.worked} aria-label="Inputs that moved" aria-live="polite">
      <Ear />
      {moved.length === 0 && (
        <Hint>Press it, open it or walk past it, and it appears here. Or pick it below.</Hint>
      )}
      {moved.map((signal, index) => (
        <Button key={signal} variant="primary" onClick={() => onChoose(signal)}>
          {titles[index]}
        </Button>
      ))}
    </fieldset>
  );
}
