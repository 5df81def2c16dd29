export const MAX_LINE_LENGTH = 1000;

/** Cuts text that comes in pieces into lines. What a line has beyond the limit is dropped, and it stays too long. */
export class LineSplitter {
  private rest = "";

  push(text: string): string[] {
    const lines = (this.rest + text).split(/\r\n?|\n/);
    this.rest = (lines.pop() ?? "").slice(0, MAX_LINE_LENGTH + 1);
    return lines;
  }
}
