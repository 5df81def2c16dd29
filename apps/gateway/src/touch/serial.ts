import { readSync } from "node:fs";
import { LineSplitter } from "@brickdeck/touch";
import type { SerialPort } from "serialport";
import { messageOf, systemCode } from "../base/system-error.ts";

type Port = Awaited<ReturnType<typeof SerialPort.binding.open>>;

const CHUNK_BYTES = 4096;

/** Reads lines from a serial port, and opens it again whenever it goes away. It never writes to it. */
export class SerialFeed {
  problem: string | null = null;
  private port: Port | undefined;
  private retry: NodeJS.Timeout | undefined;
  private stopped = false;

  constructor(
    readonly options: { path: string; baud: number },
    private readonly retryMs: number,
    private readonly onLine: (line: string) => void,
  ) {
    void this.run();
  }

  stop(): void {
    this.stopped = true;
    clearTimeout(this.retry);
    this.closePort();
  }

  private async run(): Promise<void> {
    const library = await import("serialport").catch(() => undefined);
    if (!library)
      this.problem =
        "The optional package serialport is not installed. Install Brickdeck again with optional dependencies.";
    if (!library || this.stopped) return;
    const { path, baud } = this.options;
    try {
      this.port = await library.SerialPort.binding.open({ path, baudRate: baud });
      this.problem = null;
      await this.readLines(this.port);
    } catch (error) {
      this.problem = `${path} cannot be read (${messageOf(error)}). Check the cable, and that this user may use the port. Brickdeck keeps trying.`;
    }
    this.closePort();
    if (!this.stopped) this.retry = setTimeout(() => this.run(), this.retryMs);
  }

  private async readLines(port: Port): Promise<void> {
    const [lines, decoder, buffer] = [new LineSplitter(), new TextDecoder(), Buffer.alloc(CHUNK_BYTES)];
    // Opening lands in the middle of a line, whose tail would read as a wrong value.
    let midLine = true;
    while (!this.stopped) {
      const chunk = buffer.subarray(0, await readSome(port, buffer));
      for (const line of lines.push(decoder.decode(chunk, { stream: true }))) {
        if (!midLine && !this.stopped) this.onLine(line);
        midLine = false;
      }
    }
  }

  private closePort(): void {
    this.port?.close().catch(() => {});
    this.port = undefined;
  }
}

/**
 * On Unix a port that has hung up reads as empty, and serialport 13 repeats an empty read until memory
 * runs out (https://github.com/serialport/bindings-cpp/issues/162). So there it only waits for us.
 */
async function readSome(port: Port, buffer: Buffer): Promise<number> {
  if (!("poller" in port)) return (await port.read(buffer, 0, buffer.length)).bytesRead;
  const failure = await new Promise((resolve) => port.poller.once("readable", resolve));
  try {
    const length = failure || port.fd === null ? 0 : readSync(port.fd, buffer);
    if (length > 0) return length;
  } catch (error) {
    // Another reader of the port was quicker.
    if (systemCode(error) === "EAGAIN") return 0;
    throw error;
  }
  throw new Error("it was unplugged or closed");
}
