import type { Retention } from "@brickdeck/protocol";
import { endOf, rowAt } from "./rows.ts";
import type { Sql } from "./sqlite.ts";

const DAY_US = 86_400e6;
/** To meet the size limit, this share of the recorded time goes at each step. */
const SIZE_STEP = 0.05;
const MAX_SIZE_STEPS = 500;
/** This much of the file may stay free for new records, because shrinking the file writes as many pages again. */
const SPARE_SHARE = 0.02;

const pragma = (sql: Sql, name: string): number => sql.number(`PRAGMA ${name}`) ?? 0;

export function usedBytes(sql: Sql): number {
  return (pragma(sql, "page_count") - pragma(sql, "freelist_count")) * pragma(sql, "page_size");
}

export function isOversized(sql: Sql, { megabytes }: Retention): boolean {
  return usedBytes(sql) > megabytes * 1e6;
}

/** Whether it was the size that decided, if anything was cut. */
export function prune(sql: Sql, retention: Retention): boolean | undefined {
  const recorded = (): number => sql.number("SELECT sum(ended - began) FROM runs") ?? 0;
  let cut = keepLast(sql, retention.days * DAY_US);
  const oversized = isOversized(sql, retention);
  for (let step = 0; step < MAX_SIZE_STEPS && isOversized(sql, retention); step++) {
    cut = keepLast(sql, Math.floor(recorded() * (1 - SIZE_STEP))) || cut;
  }
  if (cut && pragma(sql, "freelist_count") > SPARE_SHARE * pragma(sql, "page_count"))
    sql.exec("PRAGMA incremental_vacuum");
  return cut ? oversized : undefined;
}

/** Deletes all but the last `length` of recorded time, and says whether there was more. */
function keepLast(sql: Sql, length: number): boolean {
  let left = length;
  for (const { id, began, ended } of sql.all<{ id: number; began: number; ended: number }>(
    "SELECT * FROM runs ORDER BY id DESC",
  )) {
    if (ended - began > left) {
      cutAt(sql, ended - left, id);
      return true;
    }
    left -= ended - began;
  }
  return false;
}

// Each signal keeps the change that is in force at the cut.
function cutAt(sql: Sql, time: number, run: number): void {
  for (const { id } of sql.all<{ id: number }>("SELECT id FROM signals")) {
    const inForce = rowAt(sql, id, endOf(time));
    if (!inForce) continue;
    sql.run("DELETE FROM changes WHERE signal = ? AND (time, seq) < (?, ?)", id, inForce.time, inForce.seq);
    sql.run("DELETE FROM blocks WHERE signal = ? AND time <= ?", id, time);
  }
  // The first block that is left may count changes that are gone.
  sql.run(
    "DELETE FROM blocks WHERE after_time < ? AND (signal, time) IN (SELECT id, (SELECT min(time) FROM blocks WHERE signal = id) FROM signals)",
    time,
  );
  const over = "FROM batches WHERE began < ? AND began + length <= ?";
  sql.run(`DELETE FROM measurements WHERE batch IN (SELECT batch ${over})`, time, time);
  sql.run(`DELETE ${over}`, time, time);
  sql.run("DELETE FROM activity WHERE time < ?", time);
  sql.run("DELETE FROM runs WHERE id < ?", run);
  sql.run("UPDATE runs SET began = ? WHERE id = ?", time, run);
}
