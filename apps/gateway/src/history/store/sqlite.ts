import { createRequire } from "node:module";

type Value = number | string | Uint8Array | null;

/** The little of `node:sqlite` that is used. */
export interface Database {
  exec(sql: string): void;
  prepare(sql: string): {
    run(...values: Value[]): unknown;
    get(...values: Value[]): unknown;
    all(...values: Value[]): unknown[];
  };
  close(): void;
}

type Driver = { DatabaseSync: new (path: string) => Database };

/** Node 22.13 and later bring SQLite. Older ones get the same API from a package that ships its binaries. */
function openDatabase(path: string): Database {
  const { DatabaseSync } = (process.getBuiltinModule("node:sqlite") ??
    createRequire(import.meta.url)("@photostructure/sqlite")) as Driver;
  return new DatabaseSync(path);
}

const MAX_STATEMENTS = 100;
const LOCK_WAIT_MS = 5000;

/** A connection that prepares each statement once. */
export class Sql {
  private readonly database: Database;
  private readonly statements = new Map<string, ReturnType<Database["prepare"]>>();
  private inTransaction = false;

  constructor(path: string) {
    this.database = openDatabase(path);
  }

  exec(script: string): void {
    this.database.exec(script);
  }

  /** Takes the lock for writing, unless it is held already. No statement after it can find the file locked. */
  begin(): void {
    if (!this.inTransaction) this.exec("BEGIN IMMEDIATE");
    this.inTransaction = true;
  }

  commit(): void {
    if (this.inTransaction) this.exec("COMMIT");
    this.inTransaction = false;
  }

  rollBack(): void {
    this.inTransaction = false;
    try {
      this.exec("ROLLBACK");
    } catch {
      // After most failures SQLite has rolled back by itself.
    }
  }

  /** Only where there is no later chance, since queries wait as well. */
  waitingForLocks(task: () => void): void {
    this.exec(`PRAGMA busy_timeout = ${LOCK_WAIT_MS}`);
    try {
      task();
    } finally {
      this.exec("PRAGMA busy_timeout = 0");
    }
  }

  run(sql: string, ...values: Value[]): void {
    this.prepared(sql).run(...values);
  }

  one<Row>(sql: string, ...values: Value[]): Row | undefined {
    return this.prepared(sql).get(...values) as Row | undefined;
  }

  all<Row>(sql: string, ...values: Value[]): Row[] {
    return this.prepared(sql).all(...values) as Row[];
  }

  /** The first column of the first row. */
  number(sql: string, ...values: Value[]): number | undefined {
    return Object.values(this.one<Record<string, number | null>>(sql, ...values) ?? {})[0] ?? undefined;
  }

  close(): void {
    this.database.close();
  }

  private prepared(sql: string): ReturnType<Database["prepare"]> {
    const known = this.statements.get(sql);
    if (known) return known;
    if (this.statements.size >= MAX_STATEMENTS) this.statements.clear();
    const statement = this.database.prepare(sql);
    this.statements.set(sql, statement);
    return statement;
  }
}
