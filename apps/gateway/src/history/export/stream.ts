import type { SignalValue } from "@brickdeck/protocol";
import type { History } from "../history.ts";
import type { Range } from "../store/queries.ts";
import type { ExportFormat } from "./format.ts";

/** Lines made between two turns of the event loop, so that live changes never wait long. */
const LINES_PER_TURN = 200;

/** The text of each page of changes. The next page is fetched only when this one has been taken. */
async function* lines(history: History, range: Range, line: ExportFormat["line"]): AsyncGenerator<string> {
  for (
    let page = await history.query("page", range, undefined);
    ;
    page = await history.query("page", range, page.next)
  ) {
    const { changes } = page;
    let text = "";
    for (let index = 0; index < changes.length; index += 3) {
      const value = changes[index + 2] as number;
      text += line(
        changes[index] as number,
        changes[index + 1] as number,
        Number.isNaN(value) ? null : value,
      );
      if (index % (3 * LINES_PER_TURN) === 0) await new Promise(setImmediate);
    }
    yield text;
    if (!page.next) return;
  }
}

export async function* exportFile(
  history: History,
  range: Range,
  format: ExportFormat,
): AsyncGenerator<string> {
  yield format.head;
  yield* lines(history, range, format.line);
  yield format.tail();
}

export async function* exportJson(history: History, range: Range): AsyncGenerator<string> {
  for (const [index, id] of range.signals.entries()) {
    let samples = 0;
    const line = (_column: number, time: number, value: SignalValue): string =>
      `${samples++ ? "," : ""}[${time},${value}]`;
    yield `${index ? "]," : "{"}${JSON.stringify(id)}:[`;
    yield* lines(history, { ...range, signals: [id] }, line);
  }
  yield "]}";
}
