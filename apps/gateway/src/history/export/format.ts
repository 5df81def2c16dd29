import type { SignalValue } from "@brickdeck/protocol";

export interface Column {
  id: string;
  /** The user's own words: anything at all. */
  name: string;
}

/** Writes one file, a change at a time. */
export interface ExportFormat {
  contentType: string;
  head: string;
  line(column: number, time: number, value: SignalValue): string;
  tail(): string;
}
