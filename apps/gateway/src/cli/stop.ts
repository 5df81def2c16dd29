/** Stops cleanly on Ctrl-C and on SIGTERM. A second signal ends the process at once. */
export function stopOnSignal(close: () => Promise<unknown>): void {
  const stop = (): void => {
    process.off("SIGINT", stop).off("SIGTERM", stop);
    void close().then(() => process.exit(0));
  };
  process.on("SIGINT", stop).on("SIGTERM", stop);
}
