import { type Cuts, cutsOf } from "../cuts.ts";
import { DAY_US, floorTo, HOUR_US } from "../schema.ts";
import type { Sql } from "../sqlite.ts";
import { eachHour, type Layout, writeDay } from "./days.ts";
import { kindOf } from "./kinds.ts";

/** Stored times count from the start of their hour, so its numbers can move as they are. */
const shifted = <Hour>(layout: Layout<Hour>, hour: Hour, from: number, to: number): Hour =>
  layout.read(Float64Array.from(layout.write(hour, from)), 0, to);

/**
 * Follows detail that has been moved back, to no earlier than `movedTo`. Hours with detail are summed again. Older ones
 * move by whole hours, and only as far as they must to stay in front, so gaps shrink as they do in the detail.
 */
export function rewindHours(sql: Sql, before: Cuts, movedTo: number): void {
  const { detailBegan } = cutsOf(sql);
  const moved = detailBegan < before.detailBegan || movedTo < before.firstWholeHour;
  const [kept, end] = moved
    ? [floorTo(HOUR_US, before.detailBegan), floorTo(HOUR_US, detailBegan)]
    : [floorTo(HOUR_US, movedTo), floorTo(HOUR_US, movedTo)];
  const signals = sql
    .all<{ id: number; name: string }>("SELECT id, name FROM signals")
    .flatMap(({ id, name }) => {
      const kind = kindOf(name);
      return kind ? [{ id, layout: kind }] : [];
    });
  const starts = new Set<number>();
  if (kept > end)
    for (const { id, layout } of signals)
      eachHour(sql, layout, id, [0, kept], (_, start) => starts.add(start));
  const targets = new Map<number, number>();
  let lowest = end;
  for (const start of [...starts].sort((a, b) => b - a)) {
    if (start < lowest) break;
    lowest -= HOUR_US;
    targets.set(start, lowest);
  }
  const firstDay = floorTo(DAY_US, lowest);
  for (const { id, layout } of signals) {
    const days = new Map<number, [number, unknown][]>();
    eachHour(sql, layout, id, [firstDay, kept], (hour, start) => {
      const target = targets.get(start) ?? start;
      const day = floorTo(DAY_US, target);
      days.set(day, [...(days.get(day) ?? []), [target, shifted(layout, hour, start, target)]]);
    });
    sql.run("DELETE FROM hours WHERE signal = ? AND day >= ?", id, firstDay);
    for (const [day, hours] of days) writeDay(sql, layout, id, [day, end], hours);
  }
  sql.run(
    "UPDATE signals SET summed_until = min(coalesce(summed_until, ?), ?)",
    floorTo(HOUR_US, detailBegan),
    end,
  );
  sql.run("UPDATE cuts SET hourly_began = min(hourly_began, ?)", lowest);
}
