import type { Activity, History, PulseStats } from "@brickdeck/protocol";
import { pulseStats } from "./pulses.ts";
import { endOf, mergedRowsAfter, type Position, rowAt, signalNumber } from "./rows.ts";
import { toMicros, toMillis } from "./schema.ts";
import type { Sql } from "./sqlite.ts";
import { nearestEdge, summarize } from "./summary.ts";

const PAGE = 2000;

export interface Range {
  signals: readonly string[];
  from: number;
  to: number;
}

export interface Page {
  /** Index into the signals, time and value of each change; NaN is null. Flat, because that crosses threads cheaply. */
  changes: Float64Array;
  /** Absent on the last page. */
  next?: Position;
}

function perSignal<Result>(
  sql: Sql,
  { signals, from, to }: Range,
  read: (signal: number, from: number, to: number) => Result,
): Record<string, Result> {
  return Object.fromEntries(
    signals.map((name) => [name, read(signalNumber(sql, name), toMicros(from), toMicros(to))]),
  );
}

/** What can be asked of the history. Times are milliseconds here. */
export const QUERIES = {
  signals: (sql: Sql): string[] =>
    sql.all<{ name: string }>("SELECT name FROM signals ORDER BY name").map(({ name }) => name),

  summary: (sql: Sql, range: Range, points: number): History =>
    perSignal(sql, range, (signal, from, to) => summarize(sql, signal, from, to, points)),

  stats: (sql: Sql, range: Range): Record<string, PulseStats> =>
    perSignal(sql, range, (signal, from, to) => pulseStats(sql, signal, from, to)),

  /** The first page starts with the values in force at `from`. */
  page(sql: Sql, { signals, from, to }: Range, after: Position | undefined): Page {
    const numbers = signals.map((name) => signalNumber(sql, name));
    const start = endOf(toMicros(from));
    const inForce = after
      ? []
      : numbers.map((signal, lane) => ({ ...start, lane, value: rowAt(sql, signal, start)?.value ?? null }));
    const rows = mergedRowsAfter(sql, numbers, after ?? start, toMicros(to), PAGE);
    const changes = Float64Array.from(
      [...inForce, ...rows].flatMap(({ lane, time, value }) => [lane, toMillis(time), value ?? Number.NaN]),
    );
    const last = rows[PAGE - 1];
    return { changes, ...(last && { next: { time: last.time, seq: last.seq } }) };
  },

  edge(
    sql: Sql,
    signals: readonly string[],
    time: number,
    direction: "after" | "before",
  ): { signal: string; time: number } | undefined {
    const edges = signals.flatMap((signal) => {
      const found = nearestEdge(sql, signalNumber(sql, signal), toMicros(time), direction);
      return found === undefined ? [] : [{ signal, time: toMillis(found) }];
    });
    return edges.sort((a, b) => Math.abs(a.time - time) - Math.abs(b.time - time))[0];
  },

  /** Newest first. With `uids`, only what concerns those devices or all. */
  activity: (sql: Sql, from: number, to: number, uids: readonly string[], limit: number): Activity[] =>
    sql.all(
      `SELECT time / 1000.0 AS time, kind, origin, subject, text FROM activity
       WHERE activity.time BETWEEN ? AND ?
         AND (? = 0 OR kind IN ('link', 'gateway') OR substr(subject, 1, instr(subject || '.', '.') - 1) IN (SELECT value FROM json_each(?)))
       ORDER BY activity.time DESC, id DESC LIMIT ?`,
      toMicros(from),
      toMicros(to),
      uids.length,
      JSON.stringify(uids),
      limit,
    ),
};

export type QueryName = keyof typeof QUERIES;
export type QueryArguments<Name extends QueryName> =
  Parameters<(typeof QUERIES)[Name]> extends [Sql, ...infer Rest] ? Rest : never;
export type QueryResult<Name extends QueryName> = ReturnType<(typeof QUERIES)[Name]>;
