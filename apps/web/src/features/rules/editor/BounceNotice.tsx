import { isOutput, splitSignalId } from "@brickdeck/protocol";
import { type ReactElement, useState } from "react";
import { useLive, useWiring } from "../../../live/index.ts";
import { Button, Notice } from "../../../ui/index.ts";
import { WiringDialog } from "../../wiring/WiringDialog.tsx";
import { definitionOf } from "../vocabulary.ts";
import styles from "./editor.module.css";

/** Only a pin with a kind has its polarity, and loses its bounce. */
export function BounceNotice({ signal }: { signal: string }): ReactElement {
  const { kind } = useWiring(signal);
  const [asking, setAsking] = useState(false);
  const isInputPin = useLive((state) => {
    const [pin, device] = [definitionOf(state, signal), state.devices.get(splitSignalId(signal).uid)];
    return pin?.key.startsWith("pin.") && device && isOutput(pin, device.settings) === false;
  });
  return (
    <>
      {isInputPin && (!kind || kind === "unused") && (
        <div className={styles.line}>
          <Notice tone="warning" action={<Button onClick={() => setAsking(true)}>Say what is wired</Button>}>
            Brickdeck does not know what is wired to this pin, so each bounce of its contact would count.
          </Notice>
        </div>
      )}
      {asking && <WiringDialog signal={signal} output={false} onClose={() => setAsking(false)} />}
    </>
  );
}
