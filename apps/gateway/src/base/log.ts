import { inspect } from "node:util";
import { printable } from "./text.ts";

export interface Log {
  info(message: string): void;
  warn(message: string): void;
  /** A fault of our own, with its stack. */
  error(message: string, cause: unknown): void;
}

const FOLD_MS = 60_000;
const MAX_FOLDED = 1000;

export type LogLine = (
  level: keyof Log,
  message: string,
  fields: { err?: unknown; repeats?: number; link?: string },
) => void;

export const textLines: LogLine = (level, message, { err, repeats }) => {
  const lines = [repeats ? `${message} (${repeats} more times)` : message];
  // The lines of a stack are indented, so none of them can pass for an entry of its own.
  if (err)
    lines.push(
      ...inspect(err)
        .split("\n")
        .map((line) => `  ${line}`),
    );
  (level === "info" ? console.log : console.error)(lines.map(printable).join("\n"));
};

export async function jsonLines(): Promise<LogLine> {
  const { pino, stdTimeFunctions } = await import("pino");
  const logger = pino({
    base: undefined,
    timestamp: stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    // JSON itself lets some control characters through.
    hooks: { streamWrite: (line) => `${printable(line.trimEnd())}\n` },
  });
  return (level, message, fields) => logger[level]({ msg: message, ...fields });
}

/** Writes a message once, and then only how often it came in each minute that it keeps coming. */
export function foldingLog(write: LogLine): Log {
  const repeatsOf = new Map<string, number>();

  function fold(level: keyof Log, message: string): void {
    repeatsOf.set(message, 0);
    setTimeout(() => {
      const repeats = repeatsOf.get(message);
      repeatsOf.delete(message);
      if (!repeats) return;
      write(level, message, { repeats });
      fold(level, message);
    }, FOLD_MS).unref();
  }

  const at =
    (level: keyof Log) =>
    (text: string, err?: unknown): void => {
      const message = printable(text);
      const repeats = repeatsOf.get(message);
      if (repeats !== undefined) repeatsOf.set(message, repeats + 1);
      else if (repeatsOf.size < MAX_FOLDED) {
        write(level, message, { err });
        fold(level, message);
      }
    };
  return { info: at("info"), warn: at("warn"), error: at("error") };
}
