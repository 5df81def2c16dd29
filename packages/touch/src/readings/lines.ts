import type { Direction } from "@brickdeck/protocol";

export const KNOWN_FORMATS =
  'ESP-IDF ("T0:[ 912, 910]", "smooth [CH 1]: 24388"), Arduino ("67", "71 68", "left:71,right:68.5"), ESPHome ("Touch Pad \'Hall key\' (T7): 604") and Adafruit MPR121 ("Filt: 214 209 ...", "3 touched")';

export interface ParsedLine {
  values: [channel: string, value: number][];
  /** Where the format tells. */
  direction?: Direction;
  /** From a board that decides for itself. */
  touch?: [channel: string, touched: boolean];
}

const NUMBER = String.raw`-?\d{1,12}(?:\.\d{1,12})?`;
// biome-ignore lint/suspicious/noControlCharactersInRegex: colour codes start with one
const COLOUR = /(?:\x1b|\\033)\[[\d;]*[A-Za-z]/g;
const TIME_PREFIX =
  /^\[?(?:\d{4}-\d\d-\d\d[T ])?\d\d?:\d\d:\d\d(?:[.,:]\d+)?(?:Z|[+-]\d\d:?\d\d)?\]?\s*(?:-?>)?\s*/;
const PAD = /T(\d\d?):( ?)\[ *(\d{1,12})(?:, *\d+)?\]/g;
const PLOTTED = new RegExp(`^(?:([^:]{1,40}):)?(${NUMBER})$`);
/** Lines of a known format that hold nothing that we need. */
const FILLER = /^(={3,}|0x[\da-f]{1,3}|Base:[\d\s]*|)$/i;
const NOTHING: ParsedLine = { values: [] };

/** A label as part of a signal id. */
function channelName(label: string): string {
  return label
    .replace(/^T(?=\d+$)/, "")
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[^\w-]+/g, "_")
    .replace(/^[_-]+/, "")
    .slice(0, 40);
}

/** Reads the lines of one source. It has a memory, because a line can depend on those before it. */
export class LineParser {
  private columns: string[] = [];
  /** Plain words name the columns only if values for just as many come straight after them. */
  private words: string[] = [];
  private benchmarkSeen = false;
  private smoothSeen = new Set<string>();

  /** Undefined for a line that is in no known format. */
  parse(text: string): ParsedLine | undefined {
    const line = text.replace(COLOUR, "").trim().replace(TIME_PREFIX, "");
    if (FILLER.test(line)) return NOTHING;
    const { words } = this;
    this.words = [];
    return (
      padRead(line) ?? this.sensBasic(line) ?? espHome(line) ?? mpr121(line) ?? this.plotter(line, words)
    );
  }

  private sensBasic(line: string): ParsedLine | undefined {
    const [, kind, channel = "", value] =
      /^(benchmark|smooth|chan_data) *\[CH (\d\d?)\]: *(\d{1,12})[\d ]*$/.exec(line) ?? [];
    if (!kind) return undefined;
    this.benchmarkSeen ||= kind === "benchmark";
    if (kind === "benchmark") return { values: [], direction: "rises" };
    // Only the original ESP32 prints no benchmark. A log can start in mid-round, so that takes a second round to tell.
    const direction = this.benchmarkSeen ? "rises" : this.smoothSeen.has(channel) ? "falls" : undefined;
    this.smoothSeen.add(channel);
    return { values: [[channel, Number(value)]], direction };
  }

  private plotter(line: string, words: string[]): ParsedLine | undefined {
    const parts = line
      .replace(/: +(?=-?\d)/g, ":")
      .split(/[\s,]+/)
      .filter(Boolean);
    const matches = parts.map((part) => PLOTTED.exec(part));
    if (matches.length > 0 && matches.every((match) => match !== null)) {
      if (words.length === parts.length) this.columns = words;
      return {
        values: matches.map(([, label, value], column) => [
          channelName(label ?? this.columns[column] ?? "") || String(column),
          Number(value),
        ]),
      };
    }
    if (parts.length > 0 && parts.every((part) => /^[^:]+:$/.test(part))) {
      this.columns = parts.map((part) => part.slice(0, -1));
      return NOTHING;
    }
    if (
      parts.length > 1 &&
      parts.every((part) => /^\p{L}[\p{L}\d_-]*$/u.test(part)) &&
      !/touch test/i.test(line)
    )
      this.words = parts;
    return undefined;
  }
}

function padRead(line: string): ParsedLine | undefined {
  const pads = [...line.matchAll(PAD)];
  if (pads.length === 0) return undefined;
  return {
    values: pads.map(([, channel = "", , value]) => [channel, Number(value)]),
    direction: pads[0]?.[2] ? "rises" : "falls",
  };
}

function espHome(line: string): ParsedLine | undefined {
  const [, prefix, channel = "", named, value] = line.includes("Touch Pad '")
    ? (/' \((T|Ch)(\d\d?)\): (value=)?(\d{1,12})(?:,|$)/.exec(line) ?? [])
    : [];
  if (!prefix) return undefined;
  return {
    values: [[channel, Number(value)]],
    direction: prefix === "T" ? undefined : named ? "rises" : "falls",
  };
}

function mpr121(line: string): ParsedLine | undefined {
  const [, pad, word] = /^(\d|1[01]) (touched|released)$/.exec(line) ?? [];
  if (pad) return { values: [], direction: "falls", touch: [pad, word === "touched"] };
  if (!/^Filt:(\s+\d{1,4}){1,12}$/.test(line)) return undefined;
  return {
    values: line
      .split(/\s+/)
      .slice(1)
      .map((value, pad) => [String(pad), Number(value)]),
    direction: "falls",
  };
}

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
