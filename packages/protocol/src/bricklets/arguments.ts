import { BrickdeckError, quote } from "../errors.ts";
import {
  type Field,
  type Fields,
  type FieldValue,
  INTEGER_TYPES,
  type Scalar,
  type Values,
} from "../wire/fields.ts";

/** Turns arguments from outside, raw or symbolic, into wire values; or says what is allowed instead. */
export function checkArguments(functionName: string, fields: Fields, input: unknown): Values {
  const names = Object.keys(fields);
  const takes = `${functionName} takes ${names.length > 0 ? names.join(", ") : "no arguments"}`;
  if (typeof input !== "object" || input === null || Array.isArray(input)) {
    throw new BrickdeckError("bad_request", `Send the arguments as a JSON object: ${takes}.`);
  }
  const given = new Map<string, unknown>(Object.entries(input));
  const values: Values = {};
  for (const [name, field] of Object.entries(fields)) {
    const value = checkField(field, given.get(name));
    if (value === undefined) {
      const problem = given.has(name) ? `cannot be ${quote(given.get(name))}` : "is missing";
      throw new BrickdeckError(
        "bad_request",
        `"${name}" of ${functionName} ${problem}. Use ${describeField(field)}.`,
      );
    }
    values[name] = value;
  }
  const stray = [...given.keys()].find((name) => !names.includes(name));
  if (stray !== undefined)
    throw new BrickdeckError("bad_request", `There is no argument ${quote(stray)}: ${takes}.`);
  return values;
}

/** The values that a field accepts, in words. */
export function describeField(field: Field): string {
  if (field.type === "string") return `text of at most ${field.count} characters`;
  const one = describeScalar(field);
  return field.count === undefined ? one : `an array of ${field.count} values, each ${one}`;
}

function describeScalar(field: Field): string {
  if (field.symbols) {
    const symbols = Object.entries(field.symbols.values).map(([name, raw]) => `"${name}" (${quote(raw)})`);
    return `one of ${symbols.join(", ")}`;
  }
  if (field.choices) return `one of ${field.choices.map(quote).join(", ")}`;
  if (field.type === "bool") return "true or false";
  if (field.type === "char" || field.type === "string") return "one character";
  const [min, max] = field.range ?? [INTEGER_TYPES[field.type].min, INTEGER_TYPES[field.type].max];
  return `a whole number from ${min} to ${max}${field.unit ? ` (${field.unit})` : ""}`;
}

function checkField(field: Field, value: unknown): FieldValue | undefined {
  if (field.count === undefined || field.type === "string") return checkScalar(field, value);
  if (!Array.isArray(value) || value.length !== field.count) return undefined;
  const elements = value.map((element) => checkScalar(field, element));
  return elements.every((element) => element !== undefined) ? elements : undefined;
}

function checkScalar(field: Field, value: unknown): Scalar | undefined {
  if (field.symbols) {
    return Object.entries(field.symbols.values).find(([name, raw]) => value === name || value === raw)?.[1];
  }
  if (field.choices) return field.choices.find((choice) => choice === value);
  if (field.type === "bool") return typeof value === "boolean" ? value : undefined;
  if (field.type === "char" || field.type === "string") {
    const fits = typeof value === "string" && value.length <= (field.count ?? 1);
    return fits && (field.type === "string" || value !== "") ? value : undefined;
  }
  const [min, max] = field.range ?? [INTEGER_TYPES[field.type].min, INTEGER_TYPES[field.type].max];
  return typeof value === "number" && Number.isInteger(value) && value >= min && value <= max
    ? value
    : undefined;
}
