// The JSON of the vendor's topics.
import {
  BrickdeckError,
  displayNameOf,
  type Field,
  type Fields,
  INTEGER_TYPES,
  parseVendorInteger,
  quote,
  typeNameOf,
  type Values,
  vendorSymbol,
} from "@brickdeck/protocol";
import { parseJson } from "../base/text.ts";

const read = (text: string): unknown => parseJson(text.replace(/^\uFEFF/, ""), "The payload");

/** Extra keys are ignored, and an integer may be text. The values are checked when the call is made. */
export function parseArguments(fields: Fields, text: string): Record<string, unknown> {
  const names = Object.keys(fields);
  const json = text.trim() === "" ? {} : read(text);
  if (names.length === 0) return {};
  if (typeof json !== "object" || json === null || Array.isArray(json)) {
    throw new BrickdeckError(
      "bad_request",
      `The payload cannot be ${quote(json)}. Send a JSON object with ${names.join(", ")}.`,
    );
  }
  const given = new Map(Object.entries(json));
  return Object.fromEntries(
    Object.entries(fields).flatMap(([name, field]) =>
      given.has(name) ? [[name, numbersOf(field, given.get(name))]] : [],
    ),
  );
}

function numbersOf(field: Field, value: unknown): unknown {
  const convert = (item: unknown): unknown =>
    typeof item === "string" && field.type in INTEGER_TYPES ? (parseVendorInteger(item) ?? item) : item;
  return Array.isArray(value) ? value.map(convert) : convert(value);
}

export function parseRegistration(text: string): boolean {
  const json = text.trim() === "" ? undefined : read(text);
  if (typeof json === "boolean") return json;
  if (typeof json === "object" && json !== null && "register" in json) {
    // True as Python sees it, where an empty list or object is false.
    const { register } = json;
    return typeof register === "object" ? Object.keys(register ?? {}).length > 0 : Boolean(register);
  }
  throw new BrickdeckError(
    "bad_request",
    `The payload cannot be ${json === undefined ? "empty" : quote(json)}. Send true, false or {"register": true}.`,
  );
}

export function present(fields: Fields, values: Values, raw: boolean): Record<string, unknown> {
  const shown: Record<string, unknown> = {};
  for (const [name, field] of Object.entries(fields)) {
    const value = values[name] ?? "";
    shown[name] = raw || typeof value === "object" ? value : (vendorSymbol(name, field, value) ?? value);
  }
  const identifier = values.device_identifier;
  if (typeof identifier === "number" && (identifier !== 0 || !raw))
    shown._display_name = typeNameOf(identifier) ? displayNameOf(identifier) : "";
  return shown;
}

/** Spaced and escaped as Python does it, for scripts that match the text. */
export function vendorJson(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(vendorJson).join(", ")}]`;
  if (typeof value === "object" && value !== null)
    return `{${Object.entries(value)
      .map(([key, item]) => `"${key}": ${vendorJson(item)}`)
      .join(", ")}}`;
  return JSON.stringify(value).replace(
    /[^ -~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
