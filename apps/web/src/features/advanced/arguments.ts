import type { Field, FieldValue } from "@brickdeck/protocol";

/** What a field starts with: its power-on value, or the first that it allows. */
export function firstText(field: Field): string {
  const first =
    Object.values(field.symbols?.values ?? {})[0] ??
    field.choices?.[0] ??
    field.range?.[0] ??
    (field.type === "bool" ? false : 0);
  const value = field.default ?? (field.count ? new Array(field.count).fill(first) : first);
  return Array.isArray(value)
    ? value.map((element) => (typeof element === "boolean" ? Number(element) : element)).join(" ")
    : String(value);
}

/** Reads typed text as a value. What it cannot read stays text, for the argument check to explain. */
export function readText(field: Field, text: string): FieldValue {
  const scalar = (word: string): string | number | boolean => {
    if (field.type === "char") return word;
    if (field.type === "bool") return /^(1|true)$/i.test(word) || (/^(0|false)$/i.test(word) ? false : word);
    return word === "" || Number.isNaN(Number(word)) ? word : Number(word);
  };
  return field.count
    ? text
        .trim()
        .split(/[\s,]+/)
        .map(scalar)
    : scalar(text.trim());
}

export function formatValues(values: object): string {
  const format = (value: unknown): string =>
    Array.isArray(value)
      ? `[${value.map((element) => (typeof element === "boolean" ? Number(element) : element)).join(" ")}]`
      : String(value);
  return Object.entries(values)
    .map(([name, value]) => `${name}=${format(value)}`)
    .join("  ");
}
