import type { WallClock } from "../../base/wall-clock.ts";
import type { Column, ExportFormat } from "./format.ts";

/** A spreadsheet takes its separator from its language, and no file can tell it otherwise without losing its umlauts. */
export const DIALECTS = { en: { separator: ",", decimal: "." }, de: { separator: ";", decimal: "," } };
export const BYTE_ORDER_MARK = "\ufeff";

export type CsvLocale = keyof typeof DIALECTS;

/** Quotes do not keep a spreadsheet from running `=1+1`; an apostrophe in front does. */
export function textCell(text: string): string {
  return `"${text.replace(/^(?=\s*[=+\-@])/, "'").replaceAll('"', '""')}"`;
}

export const CSV_TYPE = "text/csv; charset=utf-8";

/** With a clock, the last column is its time. */
export function csv(columns: readonly Column[], locale: CsvLocale, clock?: WallClock): ExportFormat {
  const { separator, decimal } = DIALECTS[locale];
  const number = (value: number): string => String(value).replace(".", decimal);
  const labels = columns.map(({ id, name }) => id + separator + textCell(name));
  return {
    contentType: CSV_TYPE,
    head: `${BYTE_ORDER_MARK}${["time", "time_ms", "signal", "name", "value", ...(clock ? ["local_time"] : [])].join(separator)}\r\n`,
    line: (column, time, value) =>
      `${[new Date(time).toISOString(), number(time), labels[column], value === null ? "" : number(value)].join(separator)}${clock ? separator + clock.text(time) : ""}\r\n`,
    tail: () => "",
  };
}
