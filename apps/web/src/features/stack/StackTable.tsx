import { type StackRow, watchInWords } from "@brickdeck/protocol";
import { TriangleAlert } from "lucide-react";
import { memo, type ReactElement, type ReactNode } from "react";
import { formatMoment } from "../../live/index.ts";
import { Badge, StatusDot } from "../../ui/index.ts";
import { keyOf, RowName } from "./RowName.tsx";
import styles from "./stack.module.css";

interface Column {
  title: string;
  /** Stands before the value where a narrow screen has no column heads. */
  label: string;
  numeric?: boolean;
  cell(row: StackRow): ReactNode;
}

const COLUMNS: Column[] = [
  { title: "Firmware", label: "firmware", cell: (row) => row.firmware },
  {
    title: "Online since",
    label: "since",
    cell: (row) => (row.online_since ? formatMoment(row.online_since) : <Badge tone="danger">Offline</Badge>),
  },
  { title: "Restarts", label: "restarts", numeric: true, cell: (row) => row.restarts },
  { title: "Timeouts", label: "timeouts", numeric: true, cell: (row) => row.timeouts },
  {
    title: "Bus errors",
    label: "bus errors",
    numeric: true,
    cell: ({ bus_errors, bus_errors_growth }) =>
      bus_errors_growth ? (
        <>
          {bus_errors} <em>+{bus_errors_growth} in 10 min</em>
        </>
      ) : (
        bus_errors
      ),
  },
  {
    title: "Round trip",
    label: "round trip",
    numeric: true,
    cell: ({ round_trip_ms: ms }) => (ms === null ? null : `${ms.toFixed(ms < 100 ? 1 : 0)} ms`),
  },
  { title: "Watched", label: "", cell: (row) => watchInWords(row) || null },
  {
    title: "Requests/s",
    label: "requests/s",
    numeric: true,
    cell: ({ requests_per_s: rate }) => (rate < 1 ? rate : Math.round(rate)),
  },
];

export function StackTable({ rows }: { rows: readonly StackRow[] }): ReactElement {
  return (
    <div className={styles.frame}>
      <table className={styles.table} aria-label="Hosts, Bricks and Bricklets">
        <thead>
          <tr>
            <th scope="col">Position and device</th>
            {COLUMNS.map(({ title, numeric }) => (
              <th key={title} scope="col" data-numeric={numeric}>
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <TableRow key={keyOf(row)} row={row} />
          ))}
        </tbody>
      </table>
    </div>
  );
}

const TableRow = memo(
  ({ row }: { row: StackRow }): ReactElement => (
    <tr data-kind={row.kind}>
      <th scope="row">
        <div className={styles.device}>
          <StatusDot tone={row.online ? "input" : "danger"} hollow={!row.online} />
          {row.position && <i>{row.position}</i>}
          <RowName row={row} />
          {row.findings.length > 0 && <TriangleAlert role="img" aria-label="Needs a look" />}
        </div>
      </th>
      {COLUMNS.map(({ title, label, numeric, cell }) => {
        const value = cell(row);
        return (
          <td
            key={title}
            data-label={label === "since" && !row.online ? "" : label}
            data-numeric={numeric}
            data-quiet={value === null || value === 0 || undefined}
          >
            {value ?? "–"}
          </td>
        );
      })}
    </tr>
  ),
);
