import type { SignalValue } from "@brickdeck/protocol";
import type { Reader } from "../history.ts";
import type { Range } from "../store/queries.ts";
import type { ExportFormat } from "./format.ts";

/** Lines made between two turns of the event loop, so that live changes never wait long. */
const LINES_PER_TURN = 200;

/** The text of each page of changes. The next page is fetched only when this one has been taken. */
async function* lines(reader: Reader, range: Range, line: ExportFormat["line"]): AsyncGenerator<string> {
  for (
    let page = await reader.query("page", range, undefined);
    ;
    page = await reader.query("page", range, page.next)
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
  reader: Reader,
  range: Range,
  format: ExportFormat,
): AsyncGenerator<string> {
  yield format.head;
  yield* lines(reader, range, format.line);
  yield format.tail();
}

export async function* exportJson(reader: Reader, range: Range): AsyncGenerator<string> {
  for (const [index, id] of range.signals.entries()) {
    let samples = 0;
    const line = (_column: number, time: number, value: SignalValue): string =>
      `${samples++ ? "," : ""}[${time},${value}]`;
    yield `${index ? "]," : "{"}${JSON.stringify(id)}:[`;
    yield* lines(reader, { ...range, signals: [id] }, line);
  }
  yield "]}";
}

/** A signal at a time. The first is awaited here, so that a refusal still gets its own status. */
export async function exportSummary(
  reader: Reader,
  { signals, from, to }: Range,
  points: number,
): Promise<AsyncGenerator<string>> {
  const entry = async (id: string): Promise<string> =>
    `${JSON.stringify(id)}:${await reader.query("summaryJson", id, from, to, points)}`;
  const first = await Promise.all(signals.slice(0, 1).map(entry));
  return (async function* (): AsyncGenerator<string> {
    yield `{${first}`;
    for (const id of signals.slice(1)) yield `,${await entry(id)}`;
    yield "}";
  })();
}
