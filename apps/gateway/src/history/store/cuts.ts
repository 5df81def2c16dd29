import { ceilTo, floorTo, HOUR_US } from "./schema.ts";
import type { Sql } from "./sqlite.ts";

/** Where retention has left the history beginning. */
export interface Cuts {
  detailBegan: number;
  /** The same, unless hourly figures have outlived some detail. */
  hourlyBegan: number;
  /** The first hour of which no detail has been lost that the figures may hold. */
  firstWholeHour: number;
  /** The size limit in megabytes that made the last cut, or 0 if the days did. */
  bySize: number;
}

export function cutsOf(sql: Sql): Cuts {
  const row = sql.one<{ began: number | null; hourly_began: number | null; by_size: number }>(
    "SELECT (SELECT began FROM runs ORDER BY id LIMIT 1) AS began, hourly_began, by_size FROM cuts",
  );
  const detailBegan = row?.began ?? 0;
  const hourlyBegan = Math.min(row?.hourly_began ?? detailBegan, detailBegan);
  return {
    detailBegan,
    hourlyBegan,
    firstWholeHour: (hourlyBegan < detailBegan ? ceilTo : floorTo)(HOUR_US, detailBegan),
    bySize: row?.by_size ?? 0,
  };
}
