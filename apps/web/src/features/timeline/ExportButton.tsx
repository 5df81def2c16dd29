import { API_PATH, isAnalogue, isMeasurement, MAX_PERIODS_IN_ALL, withQuery } from "@brickdeck/protocol";
import { Download } from "lucide-react";
import { type ReactElement, useState } from "react";
import { client } from "../../live/index.ts";
import { Button, Dialog, Hint, Line, Notice, Rows, Segmented } from "../../ui/index.ts";
import { useActiveLowIds } from "../plot/lanes.ts";
import { DAY, formatDate, formatDayAndClock, HOUR } from "../plot/time-format.ts";
import { beginningOf, type Kept, lacksDetail, periodOf, timeZone } from "./periods.ts";

const ROWS = [
  { value: "change", label: "Every change" },
  { value: "hour", label: "Per hour" },
  { value: "day", label: "Per day" },
] as const;
const PERIOD_MS = { hour: HOUR, day: DAY };

const CSV_FILES = [
  { title: "CSV, English", hint: "Commas, and a decimal point.", query: { format: "csv" } },
  { title: "CSV, German", hint: "Semicolons, and a decimal comma.", query: { format: "csv", locale: "de" } },
];
const VCD_FILE = { title: "VCD", hint: "For PulseView and GTKWave.", query: { format: "vcd" } };

interface Props {
  signals: string[];
  span: number;
  end: number | undefined;
  kept: Kept | undefined;
}

export function ExportButton(props: Props): ReactElement {
  const [to, setTo] = useState<number>();
  return (
    <>
      <Button disabled={props.signals.length === 0} onClick={() => setTo(props.end ?? client.now())}>
        <Download /> Export
      </Button>
      {to !== undefined && (
        <Dialog title="Export" onClose={() => setTo(undefined)}>
          <Files {...props} to={to} />
        </Dialog>
      )}
    </>
  );
}

function Files({ signals, span, to, kept }: Props & { to: number }): ReactElement {
  const [rows, setRows] = useState<(typeof ROWS)[number]["value"]>(periodOf(span, to, kept) ?? "change");
  const per = rows === "change" ? undefined : rows;
  const signal = signals.filter((id) => !per || !isAnalogue(id) || isMeasurement(id));
  const activeLow = useActiveLowIds(signal);
  // Years of empty rows would come before the first that says something.
  const from = Math.max(per ? Math.min(beginningOf(kept), to) : 0, to - span);
  const range = { signal, from, to, time_zone: timeZone(), ...(per && { per, active_low: activeLow }) };
  const format = per === "day" ? formatDate : formatDayAndClock;
  const tooMany = per && Math.ceil((to - from) / PERIOD_MS[per]) * signal.length > MAX_PERIODS_IN_ALL;
  const files = tooMany || signal.length === 0 ? [] : per ? CSV_FILES : [...CSV_FILES, VCD_FILE];
  return (
    <>
      <Segmented label="Rows" options={ROWS} value={rows} onChange={(chosen) => setRows(chosen)} />
      <Hint>
        {per
          ? `Each lane's count and time on, or its minimum, mean and maximum, for every ${per}`
          : "Every change of the shown lanes"}{" "}
        from {format(from)} to {format(to)}. A CSV file also has the local time ({range.time_zone}).
      </Hint>
      {!per && lacksDetail(from, to, kept) && (
        <Notice>
          Changes before {formatDayAndClock(kept?.oldest ?? 0)} are no longer kept. Export that time per hour
          or per day.
        </Notice>
      )}
      {signal.length < signals.length && (
        <Notice>
          Raw readings and positions have no figures per {per}, and are left out. Every change has them.
        </Notice>
      )}
      {tooMany && (
        <Notice tone="warning">
          That is over {MAX_PERIODS_IN_ALL.toLocaleString("en")} rows. Choose fewer lanes or a shorter view.
        </Notice>
      )}
      <Rows>
        {files.map(({ title, hint, query }) => (
          <Line key={title} title={title} hint={hint}>
            <a
              href={withQuery(`.${API_PATH}/history${per ? "/periods" : ""}`, { ...range, ...query })}
              download
              aria-label={`Download ${title}`}
            >
              Download
            </a>
          </Line>
        ))}
      </Rows>
    </>
  );
}
