// How hourly figures are stored: a row for each signal and day, with the same count of numbers for each hour.
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { ceilTo, DAY_US, floorTo, HOUR_US } from "../schema.ts";
import type { Sql } from "../sqlite.ts";

/** The numbers of one hour, in which NaN stands for none. Times count from its start. */
export interface Layout<Hour> {
  width: number;
  /** Worth it where most hours are alike. */
  deflated: boolean;
  /** Where this is given, the figures of each whole day are stored too. An hour that is not stored is undefined. */
  total?(hours: readonly (Hour | undefined)[], day: number): Hour;
  write(hour: Hour, start: number): number[];
  read(numbers: Float64Array, at: number, start: number): Hour;
}

type Visitor<Hour> = (figures: Hour, start: number, length: number) => void;

function unpack(deflated: boolean, figures: Uint8Array): Float64Array {
  // A copy, because a buffer from a pool may not be aligned.
  return new Float64Array(new Uint8Array(deflated ? inflateRawSync(figures) : figures).buffer);
}

/** Visits each stored hour that starts from `from` and before `to`. */
export function eachHour<Hour>(
  sql: Sql,
  layout: Layout<Hour>,
  signal: number,
  [from, to]: readonly [number, number],
  visit: Visitor<Hour>,
): void {
  const rows = sql.all<{ day: number; figures: Uint8Array }>(
    "SELECT day, figures FROM hours WHERE signal = ? AND day >= ? AND day < ? ORDER BY day",
    signal,
    floorTo(DAY_US, from),
    to,
  );
  for (const { day, figures } of rows) {
    const numbers = unpack(layout.deflated, figures);
    for (let at = 0, start = day; at < numbers.length && start < to; at += layout.width, start += HOUR_US)
      if (start >= from && !Number.isNaN(numbers[at])) visit(layout.read(numbers, at, start), start, HOUR_US);
  }
}

/** Like `eachHour`, but a whole day comes as one where its total is stored. The days must be finished. */
export function eachDayOrHour<Hour>(
  sql: Sql,
  layout: Layout<Hour>,
  signal: number,
  [from, to]: readonly [number, number],
  visit: Visitor<Hour>,
): void {
  const hours = (start: number, end: number): void => eachHour(sql, layout, signal, [start, end], visit);
  const [first, end] = [ceilTo(DAY_US, from), floorTo(DAY_US, to)];
  if (!layout.total || first >= end) {
    hours(from, to);
    return;
  }
  hours(from, first);
  // As one text, since a row costs more to fetch than to use.
  const { totals } = sql.one<{ totals: string | null }>(
    `SELECT group_concat(hex(total), '') AS totals FROM (
       SELECT total FROM hours INDEXED BY totals WHERE signal = ? AND day >= ? AND day < ? AND total IS NOT NULL ORDER BY day
     )`,
    signal,
    first,
    end,
  ) ?? { totals: null };
  const numbers = unpack(false, Buffer.from(totals ?? "", "hex"));
  for (let at = 0; at < numbers.length; at += 1 + layout.width) {
    const day = numbers[at] ?? 0;
    visit(layout.read(numbers, at + 1, day), day, DAY_US);
  }
  hours(end, to);
}

/** Replaces the hours from `from` to the end of its day with those given, by their starts. They are summed up to `until`. */
export function writeDay<Hour>(
  sql: Sql,
  layout: Layout<Hour>,
  signal: number,
  [from, until]: readonly [number, number],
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
  const numbers = row ? unpack(layout.deflated, row.figures) : new Float64Array(placeOf(day + DAY_US));
  numbers.fill(Number.NaN, row ? placeOf(from) : 0);
  for (const [start, hour] of hours) numbers.set(layout.write(hour, start), placeOf(start));
  const bytes = new Uint8Array(numbers.buffer);
  const hourAt = (start: number): Hour | undefined =>
    Number.isNaN(numbers[placeOf(start)]) ? undefined : layout.read(numbers, placeOf(start), start);
  const total =
    until >= day + DAY_US &&
    layout.total?.(
      Array.from({ length: 24 }, (_, index) => hourAt(day + index * HOUR_US)),
      day,
    );
  sql.run(
    "INSERT INTO hours VALUES (?, ?, ?, ?) ON CONFLICT DO UPDATE SET figures = excluded.figures, total = excluded.total",
    signal,
    day,
    layout.deflated ? deflateRawSync(bytes) : bytes,
    total ? new Uint8Array(Float64Array.of(day, ...layout.write(total, day)).buffer) : null,
  );
}
