import type { MeasurementPeriod, PulsePeriod } from "@brickdeck/protocol";
import type { Period, WallClock } from "../../base/wall-clock.ts";
import type { Reader } from "../history.ts";
import type { Range } from "../store/queries.ts";
import { BYTE_ORDER_MARK, type CsvLocale, DIALECTS, textCell } from "./csv.ts";
import type { Column } from "./format.ts";

/** Periods made between two turns of the event loop, so that live changes never wait long. */
const PAGE = 200;
const FIGURES = ["count", "on_ms", "min", "mean", "max", "known_ms"] as const;

type Figures = PulsePeriod | MeasurementPeriod;
/** The periods of one signal, a page at a time. */
export type Pages = (signal: string) => AsyncGenerator<Figures[]>;

/** Every period that the range touches, whole. */
export function periodPages(
  reader: Reader,
  { from, to }: Range,
  per: Period,
  clock: WallClock,
  activeLow: readonly string[],
): Pages {
  return async function* (signal) {
    const starts = clock.starts(per, from);
    let bounds = [starts.next().value];
    for (const end of starts) {
      bounds.push(end);
      if (end < to && bounds.length <= PAGE) continue;
      yield await reader.query("periods", signal, bounds, activeLow.includes(signal) ? 0 : 1);
      if (end >= to) return;
      bounds = [end];
    }
  };
}

export async function* periodsJson(signals: readonly string[], pages: Pages): AsyncGenerator<string> {
  for (const [index, id] of signals.entries()) {
    let before = `${index ? "]," : "{"}${JSON.stringify(id)}:[`;
    for await (const page of pages(id)) {
      yield before + JSON.stringify(page).slice(1, -1);
      before = ",";
    }
  }
  yield "]}";
}

export async function* periodsCsv(
  columns: readonly Column[],
  pages: Pages,
  locale: CsvLocale,
  clock: WallClock,
): AsyncGenerator<string> {
  const { separator, decimal } = DIALECTS[locale];
  const line = (cells: string[]): string => `${cells.join(separator)}\r\n`;
  const cellsOf = (figures: Partial<PulsePeriod & MeasurementPeriod>): string[] =>
    FIGURES.map((key) =>
      // A spreadsheet would take the 0 of a period that nobody observed for a count.
      figures.known_ms === 0 && key !== "known_ms" ? "" : String(figures[key] ?? "").replace(".", decimal),
    );
  yield BYTE_ORDER_MARK + line(["local_time", "from", "to", "signal", "name", ...FIGURES]);
  for (const { id, name } of columns)
    for await (const page of pages(id))
      yield page
        .map((period) => {
          const utc = [period.from, period.to].map((time) => new Date(time).toISOString());
          return line([clock.text(period.from), ...utc, id, textCell(name), ...cellsOf(period)]);
        })
        .join("");
}
