import { LineSplitter } from "@brickdeck/touch";
import type { SerialPort } from "serialport";
import { messageOf } from "../base/system-error.ts";

/** Reads lines from a serial port, and opens it again whenever it goes away. It never writes to it. */
export class SerialFeed {
  problem: string | null = null;
  private port: SerialPort | undefined;
  private retry: NodeJS.Timeout | undefined;
  private stopped = false;

  constructor(
    readonly options: { path: string; baud: number },
    private readonly retryMs: number,
    private readonly onLine: (line: string) => void,
  ) {
    void this.open();
  }

  stop(): void {
    this.stopped = true;
    clearTimeout(this.retry);
    if (this.port?.isOpen) this.port.close(() => {});
  }

  private async open(): Promise<void> {
    const library = await import("serialport").catch(() => undefined);
    if (!library)
      this.problem =
        "The optional package serialport is not installed. Install Brickdeck again with optional dependencies.";
    if (!library || this.stopped) return;
    const { path, baud } = this.options;
    const port = new library.SerialPort({ path, baudRate: baud, autoOpen: false });
    const [lines, decoder] = [new LineSplitter(), new TextDecoder()];
    // Opening lands in the middle of a line, whose tail would read as a wrong value.
    let midLine = true;
    const failed = (error: unknown): void => {
      if (this.stopped || this.port !== port) return;
      this.port = undefined;
      if (port.isOpen) port.close(() => {});
      this.problem = `${path} cannot be read (${messageOf(error ?? "it was closed")}). Check the cable, and that this user may use the port. Brickdeck keeps trying.`;
      this.retry = setTimeout(() => this.open(), this.retryMs);
    };
    this.port = port;
    port.on("error", failed).on("close", failed);
    port.on("data", (chunk: Buffer) => {
      for (const line of lines.push(decoder.decode(chunk, { stream: true }))) {
        if (!midLine) this.onLine(line);
        midLine = false;
      }
    });
    port.open((error) => {
      if (error) failed(error);
      else if (this.stopped) this.stop();
      else this.problem = null;
    });
  }
}
