import { Rows3 } from "lucide-react";
import { type ReactElement, useState } from "react";
import { client, useRuleSignals } from "../../live/index.ts";
import { Button, Dialog, DialogActions, Hint } from "../../ui/index.ts";
import { SignalPicker } from "../names/SignalPicker.tsx";
import { MAX_LANES } from "./view.ts";

export function LanesButton({
  signals,
  onChange,
}: {
  signals: string[];
  onChange(signals: string[]): void;
}): ReactElement {
  const [open, setOpen] = useState(false);
  const [recorded, setRecorded] = useState<string[]>([]);
  const rules = useRuleSignals("active");

  function show(): void {
    setOpen(true);
    client.request("GET /history/signals").then(setRecorded, () => {});
  }

  return (
    <>
      <Button onClick={show}>
        <Rows3 /> Lanes
      </Button>
      {open && (
        <Dialog title="Lanes" wide onClose={() => setOpen(false)}>
          <SignalPicker
            chosen={signals}
            onChange={onChange}
            most={MAX_LANES}
            further={[...rules, ...recorded]}
          />
          <Hint>
            {signals.length} of at most {MAX_LANES}, in the order in which you pick them.
          </Hint>
          <DialogActions>
            <Button onClick={() => onChange([])}>None</Button>
            <Button variant="primary" onClick={() => setOpen(false)}>
              Done
            </Button>
          </DialogActions>
        </Dialog>
      )}
    </>
  );
}
