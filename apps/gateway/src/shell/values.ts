// Field values as the vendor's command writes and reads them.
import {
  type Field,
  type FieldValue,
  INTEGER_TYPES,
  parseVendorInteger,
  quote,
  type Scalar,
  vendorSymbol,
} from "@brickdeck/protocol/devices";
import { ShellError } from "./exit.ts";

export interface Style {
  itemSeparator: string;
  groupSeparator: string;
  ellipsis: string;
  escapedInput: boolean;
  escapedOutput: boolean;
  symbolicInput: boolean;
  symbolicOutput: boolean;
}

const ESCAPES: Readonly<Record<string, string>> = { "\\": "\\", t: "\t", n: "\n", r: "\r" };

export const kebab = (name: string): string => name.replaceAll("_", "-");

export function unescaped(text: string): string {
  return text.replace(/\\(?:x([\da-f]{2})|(.))/gi, (all, hex: string | undefined, letter: string) =>
    hex ? String.fromCharCode(Number.parseInt(hex, 16)) : (ESCAPES[letter] ?? all),
  );
}

function escaped(text: string): string {
  return text.replace(/[^ -~]|\\/g, (character) => {
    const letter = Object.keys(ESCAPES).find((key) => ESCAPES[key] === character);
    return `\\${letter ?? `x${character.charCodeAt(0).toString(16).padStart(2, "0")}`}`;
  });
}

function fullSymbol({ symbols }: Field, symbol: string): string {
  return kebab(symbols && symbols.name !== "enumeration_type" ? `${symbols.name}-${symbol}` : symbol);
}

/** A number stays one, so that a placeholder can format it. */
export function showValue(name: string, field: Field, value: FieldValue, style: Style): string | number {
  if (typeof value === "object")
    return value.map((item) => showValue(name, field, item, style)).join(style.itemSeparator);
  const symbol = style.symbolicOutput ? vendorSymbol(name, field, value) : undefined;
  if (symbol !== undefined) return fullSymbol(field, symbol);
  if (typeof value === "boolean") return field.count === undefined ? String(value) : value ? "True" : "False";
  if (typeof value === "number") return value;
  if (name === "position" && value === "\0") return "x";
  return style.escapedOutput ? escaped(value) : value;
}

export function describeArgument(field: Field): string {
  const symbols = Object.entries(field.symbols?.values ?? {}).map(
    ([symbol, raw]) => `${fullSymbol(field, symbol)} (${raw})`,
  );
  const plain =
    field.type === "bool"
      ? "true or false"
      : field.type === "char"
        ? "one character"
        : `a whole number${field.unit ? ` (${field.unit})` : ""}`;
  const one = symbols.length > 0 ? `one of ${symbols.join(", ")}` : plain;
  return field.count === undefined ? one : `${field.count} items in one word, each ${one}`;
}

/** As with the vendor's command, documented ranges are left to the device. */
export function parseArgument(name: string, field: Field, word: string, style: Style): FieldValue {
  const refusal = new ShellError(
    "syntax",
    `<${kebab(name)}> cannot be ${quote(word)}. Use ${describeArgument(field)}.`,
  );
  const parse = (text: string): Scalar => {
    const value = parseItem(field, text, style);
    if (value === undefined) throw refusal;
    const { min = 0, max = 0xff } =
      field.type in INTEGER_TYPES ? INTEGER_TYPES[field.type as keyof typeof INTEGER_TYPES] : {};
    const number = typeof value === "string" ? value.charCodeAt(0) : Number(value);
    if (number < min || number > max)
      throw new ShellError("other", `<${kebab(name)}> cannot be ${quote(text)}. Use ${min} to ${max}.`);
    return value;
  };
  if (field.count === undefined) return parse(word);
  const items = word.split(style.itemSeparator);
  const filled = items.at(-1) === style.ellipsis;
  if (filled) items.pop();
  if (filled ? items.length > field.count : items.length !== field.count) throw refusal;
  const filler = field.type === "bool" ? false : field.type === "char" ? "\0" : 0;
  return [...items.map(parse), ...new Array<Scalar>(field.count - items.length).fill(filler)];
}

function parseItem(field: Field, text: string, style: Style): Scalar | undefined {
  // Older scripts leave out the group's name.
  const named = Object.entries(field.symbols?.values ?? {}).find(
    ([symbol]) => text === fullSymbol(field, symbol) || text === kebab(symbol),
  );
  if (named && style.symbolicInput) return named[1];
  if (field.type === "bool") return /^(true|false)$/i.test(text) ? text.length === 4 : undefined;
  if (field.type !== "char") return parseVendorInteger(text);
  const character = style.escapedInput ? unescaped(text) : text;
  return character.length === 1 ? character : undefined;
}
