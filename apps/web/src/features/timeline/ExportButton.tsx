import { API_PATH, withQuery } from "@brickdeck/protocol";
import { Download } from "lucide-react";
import { type ReactElement, useState } from "react";
import { client } from "../../live/index.ts";
import { Button, Dialog, Hint, Line, Rows } from "../../ui/index.ts";
import { formatDayAndClock } from "../plot/time-format.ts";

const FILES = [
  { title: "CSV, English", hint: "Commas, and a decimal point.", query: { format: "csv" } },
  { title: "CSV, German", hint: "Semicolons, and a decimal comma.", query: { format: "csv", locale: "de" } },
  { title: "VCD", hint: "For PulseView and GTKWave.", query: { format: "vcd" } },
];

export function ExportButton({
  signals,
  span,
  end,
}: {
  signals: string[];
  span: number;
  end: number | undefined;
}): ReactElement {
  const [to, setTo] = useState<number>();
  return (
    <>
      <Button disabled={signals.length === 0} onClick={() => setTo(end ?? client.now())}>
        <Download /> Export
      </Button>
      {to !== undefined && (
        <Dialog title="Export" onClose={() => setTo(undefined)}>
          <Hint>
            Every change of the shown lanes from {formatDayAndClock(to - span)} to {formatDayAndClock(to)}.
          </Hint>
          <Rows>
            {FILES.map(({ title, hint, query }) => (
              <Line key={title} title={title} hint={hint}>
                <a
                  href={withQuery(`.${API_PATH}/history`, {
                    signal: signals,
                    from: Math.max(0, to - span),
                    to,
                    ...query,
                  })}
                  download
                  aria-label={`Download ${title}`}
                >
                  Download
                </a>
              </Line>
            ))}
          </Rows>
        </Dialog>
      )}
    </>
  );
}
