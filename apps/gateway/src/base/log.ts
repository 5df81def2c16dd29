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
  fields: { err?: unknown; repeats?: number },
) => void;

export const textLines: LogLine = (level, message, { err, repeats }) =>
  (level === "info" ? console.log : console.error)(
    repeats ? `${message} (${repeats} more times)` : message,
    ...(err ? [err] : []),
  );

export async function jsonLines(): Promise<LogLine> {
  const { pino, stdTimeFunctions } = await import("pino");
  const logger = pino({
    base: undefined,
    timestamp: stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
  });
  return (level, message, fields) => logger[level](fields, message);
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
    (message: string, err?: unknown): void => {
      const repeats = repeatsOf.get(message);
      if (repeats !== undefined) repeatsOf.set(message, repeats + 1);
      else if (repeatsOf.size < MAX_FOLDED) {
        write(level, message, { err });
        fold(level, message);
      }
    };
  return { info: at("info"), warn: at("warn"), error: at("error") };
}
