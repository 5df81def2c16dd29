import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { NewerFormat } from "./faults.ts";
import { Sql } from "./sqlite.ts";

export const IN_MEMORY = ":memory:";

const hasAuthor = (sql: Sql): boolean =>
  sql.number("SELECT count(*) FROM pragma_table_info('activity') WHERE name = 'author'") === 1;

/** Entry i takes a database from version i to i + 1. Times are whole microseconds. */
const MIGRATIONS: (string | ((sql: Sql) => string))[] = [
  `CREATE TABLE signals (id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE);
   -- seq orders changes that share a time, across all signals. A null value is a gap.
   CREATE TABLE changes (
     signal INTEGER NOT NULL, time INTEGER NOT NULL, seq INTEGER NOT NULL, value REAL,
     PRIMARY KEY (signal, time, seq)
   ) WITHOUT ROWID;
   -- Pulse figures for the changes after (after_time, after_seq) up to (time, seq), so that long ranges need not be read.
   CREATE TABLE blocks (
     signal INTEGER NOT NULL, time INTEGER NOT NULL, seq INTEGER NOT NULL, value REAL, edge INTEGER NOT NULL,
     after_time INTEGER NOT NULL, after_seq INTEGER NOT NULL,
     count INTEGER NOT NULL, on_us INTEGER NOT NULL, shortest INTEGER, longest INTEGER,
     PRIMARY KEY (signal, time, seq)
   ) WITHOUT ROWID;
   -- Unbroken stretches of recording. Age is measured along them, so a clock that jumps ages nothing.
   CREATE TABLE runs (id INTEGER PRIMARY KEY, began INTEGER NOT NULL, ended INTEGER NOT NULL, seq INTEGER NOT NULL);
   CREATE TABLE activity (id INTEGER PRIMARY KEY, time INTEGER NOT NULL, kind TEXT NOT NULL, origin TEXT, subject TEXT NOT NULL, text TEXT NOT NULL);
   CREATE INDEX activity_by_time ON activity (time);`,
  // Some files of version 1 have the author and the first two tables already.
  (sql) => `${hasAuthor(sql) ? "" : "ALTER TABLE activity ADD COLUMN author TEXT;"}
   -- Stretches of time whose measurements were saved together. What none covers is a gap.
   CREATE TABLE IF NOT EXISTS batches (began INTEGER PRIMARY KEY, length INTEGER NOT NULL, batch INTEGER NOT NULL);
   -- Ordered by batch and not by signal, so that saving one touches only the last pages. Times count from its start.
   CREATE TABLE IF NOT EXISTS measurements (
     batch INTEGER NOT NULL, signal INTEGER NOT NULL,
     min REAL, max REAL, area REAL NOT NULL, known_us INTEGER NOT NULL, outline TEXT NOT NULL, samples BLOB NOT NULL,
     UNIQUE (batch, signal)
   );
   -- The hourly figures of one signal and one day of UTC. Rows lie in the order of time, as those of measurements do.
   CREATE TABLE hours (
     signal INTEGER NOT NULL, day INTEGER NOT NULL, figures BLOB NOT NULL, total BLOB, UNIQUE (signal, day)
   );
   -- A measurement's finished days, side by side, so that years of them take few pages to read.
   CREATE INDEX totals ON hours (signal, day, total) WHERE total IS NOT NULL;
   -- How far a signal's hourly figures reach, and the contact, as JSON, whose bounce they leave out.
   ALTER TABLE signals ADD COLUMN summed_until INTEGER;
   ALTER TABLE signals ADD COLUMN contact TEXT;
   -- The UID that a signal last took its past from.
   ALTER TABLE signals ADD COLUMN predecessor TEXT;
   -- One row. hourly_began is null until hourly figures have outlived some detail. by_size is the size limit
   -- that made the last cut, or 0 if the days did.
   CREATE TABLE cuts (hourly_began INTEGER, by_size INTEGER NOT NULL);
   INSERT INTO cuts VALUES (NULL, 0);`,
];

export const HOUR_US = 3600e6;
export const DAY_US = 24 * HOUR_US;
export const floorTo = (length: number, time: number): number => Math.floor(time / length) * length;
export const ceilTo = (length: number, time: number): number => Math.ceil(time / length) * length;

export const toMicros = (ms: number): number => Math.round(ms * 1000);
export const toMillis = (us: number): number => us / 1000;

/** Throws, and leaves the file as it is, if it is damaged or from a newer release. */
export function openHistory(path: string): Sql {
  if (path !== IN_MEMORY) mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  const sql = new Sql(path);
  try {
    sql.waitingForLocks(() => migrate(sql));
    return sql;
  } catch (error) {
    sql.close();
    throw error;
  }
}

function migrate(sql: Sql): void {
  const version = sql.number("PRAGMA user_version") ?? 0;
  if (version > MIGRATIONS.length) throw new NewerFormat(`it has format ${version}, from a newer Brickdeck`);
  if (version === 0) sql.exec("PRAGMA auto_vacuum = INCREMENTAL");
  // FULL syncs each commit, which is what bounds the loss in a power cut.
  sql.exec(
    "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA journal_size_limit = 4000000; PRAGMA cache_size = -4000",
  );
  for (const [from, migration] of MIGRATIONS.entries()) {
    if (from < version) continue;
    sql.begin();
    sql.exec(typeof migration === "string" ? migration : migration(sql));
    sql.exec(`PRAGMA user_version = ${from + 1}`);
    sql.commit();
  }
}
