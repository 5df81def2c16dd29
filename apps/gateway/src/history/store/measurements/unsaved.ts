import type { Sample, SignalValue } from "@brickdeck/protocol";
import { isRawReading, thinned } from "../raw-readings.ts";
import { signalNumber } from "../rows.ts";
import type { Sql } from "../sqlite.ts";
import { figuresOf, outlineOf, pack, type Series, shifted } from "./series.ts";

/** An idle store commits every 2 minutes. A batch every 4 minutes replaces every second of those writes. */
const BATCH_US = 240e6;
/** A gap is dated back to when its device was last heard, so the newest samples wait for the next batch. */
export const HELD_BACK_US = 20e6;
/** Raw readings are thinned out when they are saved, and in between whenever this many wait. */
const RAW_SAMPLES = 1024;

/** The measurements and raw readings since `began`. They wait in memory, because noise would wear out an SD card. */
export class Unsaved {
  latest: number;

  /** Each series starts at `began`. */
  constructor(
    readonly began: number,
    private readonly series = new Map<string, Sample[]>(),
  ) {
    this.latest = began;
  }

  of(name: string): Series {
    return this.series.get(name) ?? [];
  }

  append(name: string, value: SignalValue, at: number): void {
    const series = this.series.get(name) ?? [[this.began, null]];
    const [lastTime, lastValue] = series.at(-1) as Sample;
    if (value === lastValue) return;
    this.series.set(name, series);
    const time = Math.max(at, lastTime);
    this.latest = Math.max(this.latest, time);
    if (time === lastTime && lastValue === null) series.pop();
    if (series.push([time, value]) % RAW_SAMPLES === 0 && isRawReading(name))
      this.series.set(name, thinned(series));
  }

  /** The end of the last whole batch that is ready to be saved, if there is one. */
  dueUntil(now: number): number | undefined {
    const batches = Math.floor((now - HELD_BACK_US - this.began) / BATCH_US);
    return batches > 0 && this.series.size > 0 ? this.began + batches * BATCH_US : undefined;
  }

  /** Writes all up to `end`, and returns the rest. This one stays whole, for the case that the commit fails. */
  save(sql: Sql, end: number): Unsaved {
    if (end <= this.began) return this;
    const cursors = [...this.series].map(([name, series]) => ({ name, series, inForce: 0 }));
    const take = (cursor: (typeof cursors)[number], from: number, to: number): Sample[] => {
      const { series, inForce } = cursor;
      while ((series[cursor.inForce + 1]?.[0] ?? Number.NaN) <= to) cursor.inForce++;
      return [[from, series[inForce]?.[1] ?? null], ...series.slice(inForce + 1, cursor.inForce + 1)];
    };
    const takeKnown = (from: number, to: number): [string, Sample[]][] =>
      cursors
        .map((cursor): [string, Sample[]] => [cursor.name, take(cursor, from, to)])
        .filter(([, series]) => series.some(([, value]) => value !== null));
    for (let began = this.began; began < end && cursors.length > 0; began += BATCH_US) {
      const ended = Math.min(end, began + BATCH_US);
      saveBatch(sql, began, ended - began, takeKnown(began, ended));
    }
    const rest = new Unsaved(end, new Map(takeKnown(end, Number.POSITIVE_INFINITY)));
    rest.latest = Math.max(end, this.latest);
    return rest;
  }
}

function saveBatch(sql: Sql, began: number, length: number, all: readonly [string, Series][]): void {
  if (all.length === 0) return;
  const batch = (sql.number("SELECT max(batch) FROM measurements") ?? 0) + 1;
  sql.run("INSERT OR REPLACE INTO batches VALUES (?, ?, ?)", began, length, batch);
  for (const [name, absolute] of all) {
    const series = shifted(isRawReading(name) ? thinned(absolute) : absolute, -began);
    const { min, max, area, known_us } = figuresOf(series, 0, length);
    sql.run("INSERT OR IGNORE INTO signals (name) VALUES (?)", name);
    sql.run(
      "INSERT INTO measurements VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
      batch,
      signalNumber(sql, name),
      min,
      max,
      area,
      known_us,
      JSON.stringify(outlineOf(series)),
      pack(series),
    );
  }
}
