import type { SetupPreview } from "@brickdeck/protocol";
import { Download, Upload } from "lucide-react";
import { type ReactElement, useState } from "react";
import { client, ForOperators, messageOf, useCommand } from "../../live/index.ts";
import {
  Button,
  Card,
  Dialog,
  DialogActions,
  FileButton,
  Hint,
  Line,
  Notice,
  Rows,
  toast,
} from "../../ui/index.ts";

async function exportSetup(): Promise<void> {
  const text = `${JSON.stringify(await client.http("GET", "/setup"), null, 2)}\n`;
  const href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
  Object.assign(document.createElement("a"), {
    href,
    download: `brickdeck-setup-${new Date().toISOString().slice(0, 10)}.json`,
  }).click();
  URL.revokeObjectURL(href);
}

export function BackupCard(): ReactElement {
  const [chosen, setChosen] = useState<{ file: File; preview: SetupPreview }>();
  const [refusal, setRefusal] = useState<string>();
  const { pending, run } = useCommand();

  async function choose(file: File): Promise<void> {
    setRefusal(undefined);
    try {
      setChosen({ file, preview: await client.http<SetupPreview>("POST", "/setup/preview", file) });
    } catch (error) {
      setRefusal(`${file.name} was not imported. ${messageOf(error).replace(/(t)he body/i, "$1he file")}`);
    }
  }

  async function apply(file: File): Promise<void> {
    if (await run(() => client.http("PUT", "/setup", file))) toast(`Imported ${file.name}.`);
    setChosen(undefined);
  }

  return (
    <Card title="Backup">
      <Rows>
        <Line title="Save the setup" hint="All that you have configured, without secrets and history.">
          <Button onClick={() => run(exportSetup)}>
            <Download /> Export
          </Button>
        </Line>
        <Line title="Load a setup" hint="You see what will change before it does.">
          <ForOperators>
            <FileButton onFile={choose}>
              <Upload /> Import
            </FileButton>
          </ForOperators>
        </Line>
      </Rows>
      {refusal && <Notice tone="danger">{refusal}</Notice>}
      {chosen && (
        <Dialog title={`Import ${chosen.file.name}?`} wide onClose={() => setChosen(undefined)}>
          {chosen.preview.warnings.map((warning) => (
            <Notice key={warning} tone="warning">
              {warning}
            </Notice>
          ))}
          {chosen.preview.changes.length === 0 && <Hint>It is the same as the present setup.</Hint>}
          <ul aria-label="Changes">
            {chosen.preview.changes.map((change) => (
              <li key={change}>{change}</li>
            ))}
          </ul>
          <DialogActions>
            <Button data-autofocus onClick={() => setChosen(undefined)}>
              Cancel
            </Button>
            <Button variant="primary" pending={pending} onClick={() => apply(chosen.file)}>
              Import
            </Button>
          </DialogActions>
        </Dialog>
      )}
    </Card>
  );
}
