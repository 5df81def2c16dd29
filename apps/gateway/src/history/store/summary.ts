import type { Sample } from "@brickdeck/protocol";
import { endOf, type Position, type Row, rowAt, rowsAfter } from "./rows.ts";
import { toMillis } from "./schema.ts";
import type { Sql } from "./sqlite.ts";

/** Enough for a whole tap, and for telling whether more follows. */
const LOOK_AHEAD = 3;
const MAX_GAPS_PER_SLOT = 200;

const sampleOf = ({ time, value }: Row): Sample => [toMillis(time), value];

/**
 * Cuts the range into `points` slots, and gives of each its first changes and its last. That takes two
 * index searches per slot that has any, however many it has; and a tap is never averaged away.
 */
export function summarize(sql: Sql, signal: number, from: number, to: number, points: number): Sample[] {
  const samples: Sample[] = [[toMillis(from), rowAt(sql, signal, endOf(from))?.value ?? null]];
  const width = Math.max(1, Math.ceil((to - from) / points));
  let position: Position = endOf(from);
  for (
    let ahead = rowsAfter(sql, signal, position, endOf(to), LOOK_AHEAD);
    ahead[0];
    ahead = rowsAfter(sql, signal, position, endOf(to), LOOK_AHEAD)
  ) {
    const slotEnd = endOf(Math.min(to, from + Math.ceil((ahead[0].time - from) / width) * width));
    let rows = ahead.filter(({ time }) => time <= slotEnd.time);
    const full = rows.length === LOOK_AHEAD;
    // Changes to and from a gap are no edges, and must not crowd out one that is.
    if (full && !hasEdge(rows))
      rows = upToFirstEdge(rowsAfter(sql, signal, position, slotEnd, MAX_GAPS_PER_SLOT));
    samples.push(...rows.map(sampleOf));
    const last = full ? rowAt(sql, signal, slotEnd) : undefined;
    if (last && last.seq !== rows.at(-1)?.seq) samples.push([toMillis(last.time), last.value, 1]);
    position = slotEnd;
  }
  return samples;
}

const isEdgeAt = (row: Row, index: number, rows: readonly Row[]): boolean =>
  row.value !== null && (rows[index - 1]?.value ?? null) !== null;
const hasEdge = (rows: readonly Row[]): boolean => rows.some(isEdgeAt);

function upToFirstEdge(rows: Row[]): Row[] {
  return rows.slice(0, Math.max(LOOK_AHEAD, rows.findIndex(isEdgeAt) + 1));
}

/** The time of the nearest edge after `time`, or before it. */
export function nearestEdge(
  sql: Sql,
  signal: number,
  time: number,
  direction: "after" | "before",
): number | undefined {
  if (direction === "after") {
    const rows = [
      rowAt(sql, signal, endOf(time)) ?? [],
      rowsAfter(sql, signal, endOf(time), endOf(Number.MAX_SAFE_INTEGER), 2 * MAX_GAPS_PER_SLOT),
    ];
    return rows.flat().find(isEdgeAt)?.time;
  }
  const rows = sql.all<Row>(
    "SELECT time, seq, value FROM changes WHERE signal = ? AND time < ? ORDER BY time DESC, seq DESC LIMIT ?",
    signal,
    time,
    2 * MAX_GAPS_PER_SLOT,
  );
  return rows.reverse().findLast(isEdgeAt)?.time;
}
