import { brickletByType, type Device, isOutput, signalTitle, splitSignalId } from "@brickdeck/protocol";
import { Ear } from "lucide-react";
import { type ReactElement, useState } from "react";
import { Indicator, useLive, useMayOperate, useName } from "../../live/index.ts";
import { Button, Dialog, Hint } from "../../ui/index.ts";
import { useMoves } from "./useMoves.ts";
import { WiringDialog } from "./WiringDialog.tsx";
import styles from "./wiring.module.css";

const TITLE = "Which pin is this?";

function isInputPin(device: Device | undefined, key: string): boolean {
  if (!device || !key.startsWith("pin.")) return false;
  const signal = brickletByType(device.type)?.signals.find((one) => one.key === key);
  return signal !== undefined && isOutput(signal, device.settings) === false;
}

/** A button that finds a contact among the inputs of all devices, and goes on to name it. */
export function FindPin(): ReactElement | null {
  const [listening, setListening] = useState(false);
  const [found, setFound] = useState<string>();
  if (!useMayOperate()) return null;
  return (
    <>
      <Button onClick={() => setListening(true)}>
        <Ear /> {TITLE}
      </Button>
      {listening && (
        <Listener
          onClose={() => setListening(false)}
          onChoose={(signal) => {
            setListening(false);
            setFound(signal);
          }}
        />
      )}
      {found && <WiringDialog signal={found} output={false} onClose={() => setFound(undefined)} />}
    </>
  );
}

function Listener({ onChoose, onClose }: { onChoose(signal: string): void; onClose(): void }): ReactElement {
  const devices = useLive((state) => state.devices);
  const moves = useMoves((id) => {
    const { uid, key } = splitSignalId(id);
    return isInputPin(devices.get(uid), key);
  });
  return (
    <Dialog title={TITLE} onClose={onClose}>
      <p>
        Open the door, press the button or walk past the detector. Take your time: what moves stays listed.
      </p>
      <p role="status" className={styles.listening}>
        <Ear />
        {moves.size === 0
          ? "Listening to all inputs…"
          : `${moves.size} ${moves.size === 1 ? "input has" : "inputs have"} moved`}
      </p>
      {moves.size > 0 && (
        <ul className={styles.moved}>
          {[...moves].map(([signal, count]) => (
            <Moved key={signal} signal={signal} count={count} onChoose={() => onChoose(signal)} />
          ))}
        </ul>
      )}
      {moves.size > 1 && <Hint>Work it again, and see whose count goes up.</Hint>}
    </Dialog>
  );
}

function Moved({
  signal,
  count,
  onChoose,
}: {
  signal: string;
  count: number;
  onChoose(): void;
}): ReactElement {
  const place = useLive(({ devices }) => signalTitle(signal, {}, (uid) => devices.get(uid)?.type));
  const name = useName(signal);
  return (
    <li>
      <div>
        <b>{name ?? place}</b>
        <Hint>
          {name && `${place} · `}
          {count} {count === 1 ? "change" : "changes"}
        </Hint>
      </div>
      <Indicator signal={signal} label={place} tone="input" words={["low", "high"]} />
      <Button variant={name ? "default" : "primary"} onClick={onChoose}>
        {name ? "Change it" : "Name it"}
      </Button>
    </li>
  );
}
