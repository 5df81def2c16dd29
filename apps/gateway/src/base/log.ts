export interface Log {
  info(message: string): void;
  warn(message: string): void;
  /** A fault of our own, with its stack. */
  error(message: string, cause: unknown): void;
}

export const consoleLog: Log = {
  info: (message) => console.log(message),
  warn: (message) => console.error(message),
  error: (message, cause) => console.error(message, cause),
};
