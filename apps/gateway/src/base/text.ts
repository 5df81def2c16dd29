import { BrickdeckError } from "@brickdeck/protocol";
import { type ParseError, printParseErrorCode, visit } from "jsonc-parser";

function encodingOf(bytes: Uint8Array): string {
  const start = [...bytes.subarray(0, 16)];
  // Without a mark, UTF-16 shows by its zeros in every second place.
  const zerosAt = (side: number): boolean =>
    start.length > 1 && start.every((byte, index) => (byte === 0) === (index % 2 === side));
  if ((start[0] === 0xff && start[1] === 0xfe) || zerosAt(1)) return "utf-16le";
  return (start[0] === 0xfe && start[1] === 0xff) || zerosAt(0) ? "utf-16be" : "utf-8";
}

/** A log, in which a board's noise at boot is to be expected. */
export function decodeLog(bytes: Uint8Array): string {
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}

/** Text as editors and shells save it: UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeText(bytes: Uint8Array, what: string): string {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new BrickdeckError("bad_request", `${what} is not UTF-8 or UTF-16 text. Save it as UTF-8.`, {
      cause,
    });
  }
}

export function parseJson(text: string, what: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new BrickdeckError("bad_request", `${what} is not valid JSON: ${jsonFault(text)}.`, { cause });
  }
}

// JSON.parse words its errors differently in each Node version, and quotes the text, which may hold a secret.
function jsonFault(text: string): string {
  const errors: ParseError[] = [];
  try {
    visit(
      text,
      { onError: (error, offset, length) => errors.push({ error, offset, length }) },
      { disallowComments: true },
    );
  } catch {
    return "it is nested too deeply";
  }
  const [first] = errors;
  if (!first) return "check its quotes, commas and braces";
  const lines = text.slice(0, first.offset).split("\n");
  const place = `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
  if (text.slice(first.offset + first.length).trim() === "" && !text.trimEnd().endsWith("}"))
    return `it ends too early, at ${place}. Use a complete copy`;
  return `${printParseErrorCode(first.error)
    .replace(/(?<=.)[A-Z]/g, " $&")
    .toLowerCase()} at ${place}`;
}

/** `a`, `a and b`, `a, b and c` */
export function listOf(items: readonly string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}
