import type { Contact } from "@brickdeck/protocol";
import type { Levels } from "./levels.ts";
import type { Unsaved } from "./measurements/unsaved.ts";
import type { Sql } from "./sqlite.ts";

/** By signal. While the setup cannot be read, those hold that are stored with the hourly figures. */
export type Contacts = Readonly<Record<string, Contact>> | "stored";

/** What reading the history takes. Times are microseconds. */
export interface QueryContext {
  sql: Sql;
  /** When recording stopped, or Infinity while it works. A full disk cannot store that gap itself. */
  recordedUntil: number;
  /** The newest moment that the records tell of. */
  observedUntil: number;
  /** A function, since a batch can be saved between two steps of a query. */
  unsaved(): Unsaved;
  contacts: Contacts;
  /** The figures of minutes with many changes, so that asking again reads only what is new. */
  busyMinutes: Map<string, Levels>;
}
