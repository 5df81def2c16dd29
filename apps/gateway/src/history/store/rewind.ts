import { cutsOf } from "./cuts.ts";
import { rewindHours } from "./hourly/rewind.ts";
import type { Sql } from "./sqlite.ts";

/**
 * Moves the newest records back so that they end at `end`, with their order and lengths as they are.
 * Gaps between runs shrink to make room, so what came before a false jump ahead stays where it is.
 */
export function rewind(sql: Sql, end: number): void {
  const moves: { id: number; began: number; next: number; by: number; limit: number }[] = [];
  let [limit, next] = [end, Number.MAX_SAFE_INTEGER];
  for (const { id, began, ended } of sql.all<{ id: number; began: number; ended: number }>(
    "SELECT * FROM runs ORDER BY id DESC",
  )) {
    const by = Math.max(0, ended - limit);
    moves.unshift({ id, began, next, by, limit });
    if (by === 0) break;
    [limit, next] = [began - by, began];
  }
  const cuts = cutsOf(sql);
  // Oldest first, so that nothing moves twice.
  for (const [index, { id, began, next, by, limit }] of moves.entries()) {
    // Pruning leaves the values in force from before the first run.
    const from = by === 0 ? limit : index === 0 ? Number.MIN_SAFE_INTEGER : began;
    const move = (table: string, column: string, rows: string): void =>
      sql.run(
        `UPDATE ${table} SET ${column} = min(${column} - ?, ?) WHERE ${rows} AND ${column} >= ? AND ${column} < ?`,
        by,
        limit,
        from,
        next,
      );
    const ofAnySignal = "signal IN (SELECT id FROM signals)";
    move("changes", "time", ofAnySignal);
    move("blocks", "time", ofAnySignal);
    move("blocks", "after_time", "true");
    move("batches", "began", "true");
    move("activity", "time", "true");
    sql.run("UPDATE runs SET began = began - ?, ended = ended - ? WHERE id = ?", by, by, id);
  }
  const [oldest] = moves;
  if (oldest) rewindHours(sql, cuts, oldest.by > 0 ? oldest.began - oldest.by : oldest.limit);
}
