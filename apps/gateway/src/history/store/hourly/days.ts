// How hourly figures are stored: a row for each signal and day, with the same count of numbers for each hour.
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { DAY_US, floorTo, HOUR_US } from "../schema.ts";
import type { Sql } from "../sqlite.ts";

/** The numbers of one hour, in which NaN stands for none. Times count from its start. */
export interface Layout<Hour> {
  width: number;
  /** Worth it where most hours are alike. */
  deflated: boolean;
  write(hour: Hour, start: number): number[];
  read(numbers: Float64Array, at: number, start: number): Hour;
}

function unpack({ deflated }: Layout<unknown>, figures: Uint8Array): Float64Array {
  // A copy, because a buffer from a pool may not be aligned.
  return new Float64Array(new Uint8Array(deflated ? inflateRawSync(figures) : figures).buffer);
}

/** Visits each stored hour that starts from `from` and before `to`. */
export function eachHour<Hour>(
  sql: Sql,
  layout: Layout<Hour>,
  signal: number,
  [from, to]: readonly [number, number],
  visit: (hour: Hour, start: number) => void,
): void {
  const rows = sql.all<{ day: number; figures: Uint8Array }>(
    "SELECT day, figures FROM hours WHERE signal = ? AND day >= ? AND day < ? ORDER BY day",
    signal,
    floorTo(DAY_US, from),
    to,
  );
  for (const { day, figures } of rows) {
    const numbers = unpack(layout, figures);
    for (let at = 0, start = day; at < numbers.length && start < to; at += layout.width, start += HOUR_US)
      if (start >= from && !Number.isNaN(numbers[at])) visit(layout.read(numbers, at, start), start);
  }
}

/** Replaces the hours from `from` to the end of its day with those given, by their starts. */
export function writeDay<Hour>(
  sql: Sql,
  layout: Layout<Hour>,
  signal: number,
  from: number,
  hours: readonly (readonly [start: number, hour: Hour])[],
): void {
  const day = floorTo(DAY_US, from);
  const placeOf = (start: number): number => ((start - day) / HOUR_US) * layout.width;
  const row = sql.one<{ figures: Uint8Array }>(
    "SELECT figures FROM hours WHERE signal = ? AND day = ?",
    signal,
    day,
  );
  if (!row && hours.length === 0) return;
  const numbers = row ? unpack(layout, row.figures) : new Float64Array(placeOf(day + DAY_US));
  numbers.fill(Number.NaN, row ? placeOf(from) : 0);
  for (const [start, hour] of hours) numbers.set(layout.write(hour, start), placeOf(start));
  const bytes = new Uint8Array(numbers.buffer);
  sql.run(
    "INSERT INTO hours VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET figures = excluded.figures",
    signal,
    day,
    layout.deflated ? deflateRawSync(bytes) : bytes,
  );
}
