import type { SetupPreview } from "@brickdeck/protocol";
import { Download, Upload } from "lucide-react";
import { type ReactElement, useState } from "react";
import { client, ForOperators, isStale, messageOf, showFailure, useCommand } from "../../live/index.ts";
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
import { formatLocalIso } from "../plot/time-format.ts";

async function exportSetup(): Promise<void> {
  const text = `${JSON.stringify(await client.request("GET /setup"), null, 2)}\n`;
  const href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
  Object.assign(document.createElement("a"), {
    href,
    download: `brickdeck-setup-${formatLocalIso(Date.now()).slice(0, 10)}.json`,
  }).click();
  URL.revokeObjectURL(href);
}

/** The largest setup has over 15,000, which take a browser long to lay out. */
const SHOWN_CHANGES = 200;

function Changes({ changes }: { changes: string[] }): ReactElement {
  const [shown, setShown] = useState(SHOWN_CHANGES);
  return (
    <>
      <ul aria-label="Changes">
        {changes.slice(0, shown).map((change) => (
          <li key={change}>{change}</li>
        ))}
      </ul>
      {changes.length > shown && (
        <Button onClick={() => setShown(Infinity)}>Show all {changes.length} changes</Button>
      )}
    </>
  );
}

interface Choice {
  file: File;
  preview: SetupPreview;
  /** Of the setup that the preview compared with. */
  etag: string;
  renewed: boolean;
}

export function BackupCard(): ReactElement {
  const [chosen, setChosen] = useState<Choice>();
  const [refusal, setRefusal] = useState<string>();
  const { pending, run } = useCommand();

  async function choose(file: File, renewed = false): Promise<void> {
    setRefusal(undefined);
    try {
      const { answer, etag } = await client.requestTagged("POST /setup/preview", { body: file });
      setChosen({ file, preview: answer, etag, renewed });
    } catch (error) {
      setChosen(undefined);
      setRefusal(`${file.name} was not imported. ${messageOf(error).replace(/(t)he body/i, "$1he file")}`);
    }
  }

  async function apply({ file, etag }: Choice): Promise<void> {
    try {
      await client.requestTagged("PUT /setup", { body: file }, etag ? { "if-match": etag } : {});
      toast(`Imported ${file.name}.`);
    } catch (error) {
      if (isStale(error)) return choose(file, true);
      showFailure(error);
    }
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
            <FileButton onFile={(file) => choose(file)}>
              <Upload /> Import
            </FileButton>
          </ForOperators>
        </Line>
      </Rows>
      {refusal && <Notice tone="danger">{refusal}</Notice>}
      {chosen && (
        <Dialog title={`Import ${chosen.file.name}?`} wide onClose={() => setChosen(undefined)}>
          {chosen.renewed && (
            <Notice tone="danger">
              The setup was changed meanwhile, so nothing was imported. This is what the import would change
              now.
            </Notice>
          )}
          {chosen.preview.warnings.map((warning) => (
            <Notice key={warning} tone="warning">
              {warning}
            </Notice>
          ))}
          {chosen.preview.changes.length === 0 && <Hint>It is the same as the present setup.</Hint>}
          <Changes changes={chosen.preview.changes} />
          <DialogActions>
            <Button data-autofocus onClick={() => setChosen(undefined)}>
              Cancel
            </Button>
            <Button variant="primary" pending={pending} onClick={() => run(() => apply(chosen))}>
              Import
            </Button>
          </DialogActions>
        </Dialog>
      )}
    </Card>
  );
}
