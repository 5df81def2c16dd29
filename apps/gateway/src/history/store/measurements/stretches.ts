import type { Sample } from "@brickdeck/protocol";
import type { QueryContext } from "../context.ts";
import { signalNumber } from "../rows.ts";
import type { Sql } from "../sqlite.ts";
import { type Figures, type Series, shifted, unpack } from "./series.ts";

const PAGE = 100;

/** A stretch of one measurement: a batch, what is not saved yet, or a gap. Its series starts at `began`. */
export interface Stretch {
  began: number;
  ended: number;
  series(): Series;
  /** What a batch tells without being unpacked. */
  digest?: { figures: Figures; outline(): Series };
}

type Stored = Figures & { id: number | null; began: number; ended: number; outline: string };

const gap = (began: number, ended: number): Stretch => ({ began, ended, series: () => [[began, null]] });

/** Stretches without a break, from the one in force at `from` to that at `to`. What no batch covers is a gap. */
export function* stretchesOf(
  context: QueryContext,
  name: string,
  from: number,
  to: number,
): Generator<Stretch> {
  let reached = from;
  for (const stretch of recorded(context, name, from, to)) {
    if (stretch.ended <= reached) continue;
    if (stretch.began > reached) yield gap(reached, stretch.began);
    if (stretch.began > to) return;
    yield stretch;
    reached = stretch.ended;
  }
  if (reached <= to) yield gap(reached, Number.POSITIVE_INFINITY);
}

function* recorded(context: QueryContext, name: string, from: number, to: number): Generator<Stretch> {
  const { sql, recordedUntil } = context;
  const signal = signalNumber(sql, name);
  let next = sql.number("SELECT max(began) FROM batches WHERE began <= ?", from) ?? from;
  for (;;) {
    const unsaved = context.unsaved();
    const batches = sql.all<Stored>(
      `SELECT m.rowid AS id, began, began + length AS ended, min, max, area, known_us, outline
       FROM batches b LEFT JOIN measurements m ON m.batch = b.batch AND signal = ?
       WHERE began BETWEEN ? AND ? ORDER BY began LIMIT ?`,
      signal,
      next,
      Math.min(to, unsaved.began - 1),
      PAGE,
    );
    for (const batch of batches) {
      yield batch.id === null ? gap(batch.began, batch.ended) : stored(sql, batch);
      next = batch.began + 1;
    }
    if (batches.length > 0) continue;
    const series = unsaved.of(name).filter(([time]) => time <= recordedUntil);
    if (series.length > 0) yield { began: unsaved.began, ended: recordedUntil, series: () => series };
    return;
  }
}

function stored(sql: Sql, batch: Stored): Stretch {
  const { id, began, ended, outline } = batch;
  return {
    began,
    ended,
    series() {
      const row = sql.one<{ samples: Uint8Array }>("SELECT samples FROM measurements WHERE rowid = ?", id);
      // Retention may have taken it since the query's last step.
      return row ? unpack(row.samples, began) : [[began, null]];
    },
    digest: { figures: batch, outline: () => shifted(JSON.parse(outline) as Sample[], began) },
  };
}
