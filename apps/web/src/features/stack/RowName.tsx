import type { StackRow } from "@brickdeck/protocol";
import type { ReactElement } from "react";
import { Link } from "wouter";
import { titleOf } from "../../live/index.ts";

export const keyOf = ({ uid, host }: StackRow): string => uid ?? host;

export function RowName({ row }: { row: StackRow }): ReactElement {
  const title = titleOf({ name: row.name, display_name: row.model });
  return (
    <span>
      {row.kind === "bricklet" ? <Link href={`/devices/${row.uid}`}>{title}</Link> : <b>{title}</b>}{" "}
      <small>{keyOf(row)}</small>
    </span>
  );
}
