// What a microcontroller prints for its pads: noise, many times a second. It is thinned out, and the first to go.
import { isMeasurement, type Sample } from "@brickdeck/protocol";
import { outlineOf, type Series } from "./measurements/series.ts";
import { floorTo } from "./schema.ts";
import type { Sql } from "./sqlite.ts";

const SLOT_US = 2e6;

export const isRawReading = (id: string): boolean => /^reading\..+\.(raw|smooth|benchmark)$/.test(id);

/** Whether its values are saved in batches, and not as a row for each change. */
export const isBatched = (id: string): boolean => isMeasurement(id) || isRawReading(id);

/** The outline of every slot of time. */
export function thinned(series: Series): Sample[] {
  const samples: Sample[] = [];
  let first = 0;
  for (const [index, [time]] of series.entries()) {
    const next = series[index + 1];
    if (next && floorTo(SLOT_US, next[0]) === floorTo(SLOT_US, time)) continue;
    for (const [at, value] of outlineOf(series.slice(first, index + 1))) samples.push([at, value]);
    first = index + 1;
  }
  return samples;
}

/** Up to here, an earlier release has recorded it as changes. */
export function changesEnd(sql: Sql, signal: number): number | undefined {
  return sql.number("SELECT max(time) FROM changes WHERE signal = ?", signal);
}

export function rawSignals(sql: Sql): number[] {
  const signals = sql.all<{ id: number; name: string }>("SELECT id, name FROM signals");
  return signals.flatMap(({ id, name }) => (isRawReading(name) ? [id] : []));
}

/** Deletes those from `from` to `to`. Earlier ones must be gone already. */
export function deleteRaw(sql: Sql, signals: readonly number[], from: number, to: number): void {
  const [raw, list] = ["signal IN (SELECT value FROM json_each(?))", JSON.stringify(signals)];
  sql.run(`DELETE FROM changes WHERE ${raw} AND time <= ?`, list, to);
  sql.run(`DELETE FROM blocks WHERE ${raw} AND after_time <= ?`, list, to);
  sql.run(
    `DELETE FROM measurements WHERE ${raw} AND batch IN (SELECT batch FROM batches WHERE began BETWEEN ? AND ?)`,
    list,
    from,
    to,
  );
}
