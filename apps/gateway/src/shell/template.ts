// The command of --execute, with its placeholders.
import { type Fields, quote, type Values } from "@brickdeck/protocol/devices";
import { ShellError } from "./exit.ts";
import { kebab, type Style, showValue } from "./values.ts";

const TOKEN = /\{\{|\}\}|\{[^{}]*\}|\\[^{}]|\$\(|./gs;
const PLACEHOLDER = /^\{([\w-]+)(?:\[(\d+)\])?(?::(?:(.)?([<>]))?(#)?(0)?(\d{1,3})?([bdosxX])?)?\}$/s;
/** Means the same to a shell wherever it stands. */
const INERT = /^[\w.,:+-]+$/;
const RADIX: Readonly<Record<string, number>> = { b: 2, o: 8, x: 16, X: 16 };

export interface Invocation {
  command: string;
  env: Record<string, string>;
}

/**
 * Checks the template at once. Any value that a shell could read as syntax travels in a variable,
 * whose content a shell never runs; the quotes around the placeholder decide how it is referred to.
 */
export function compileTemplate(
  template: string,
  fields: Fields,
  style: Style,
): (values: Values) => Invocation {
  const open: string[] = [];
  const parts = (template.match(TOKEN) ?? []).map((token, index) => {
    if (token === "{{" || token === "}}" || !/^[{}]/.test(token)) {
      followQuotes(open, token);
      return () => (/^[{}]/.test(token) ? token.charAt(0) : token);
    }
    const textOf = compilePlaceholder(token, fields, style);
    const variable = `BRICKDECK_VALUE_${index}`;
    const reference =
      { '"': `\${${variable}}`, "'": `'"$${variable}"'` }[open.at(-1) ?? ""] ?? `"$${variable}"`;
    return (values: Values, env: Invocation["env"]) => {
      const text = textOf(values);
      if (INERT.test(text)) return text;
      env[variable] = text.replaceAll("\0", "");
      return reference;
    };
  });
  return (values) => {
    const env = {};
    return { command: parts.map((part) => part(values, env)).join(""), env };
  };
}

function followQuotes(open: string[], token: string): void {
  const inside = open.at(-1);
  if (inside === "'") {
    if (token.endsWith("'")) open.pop();
  } else if (token === inside) open.pop();
  else if (token === "$(" || (token === "(" && inside !== '"')) open.push(")");
  else if (token === '"' || token === "`" || (token === "'" && inside !== '"')) open.push(token);
}

function compilePlaceholder(token: string, fields: Fields, style: Style): (values: Values) => string {
  const [, wanted, index, fill, align, prefixed, zeros, width = 0, type = ""] = PLACEHOLDER.exec(token) ?? [];
  const [name, field] = Object.entries(fields).find(([key]) => kebab(key) === wanted) ?? [];
  if (!name || !field || (index !== undefined && Number(index) >= (field.count ?? 0))) {
    const known = Object.keys(fields)
      .map((key) => `{${kebab(key)}}`)
      .join(", ");
    throw new ShellError(
      "placeholder",
      `${quote(token)} is not a placeholder. Use ${known}, or {{ and }} for braces.`,
    );
  }
  return (values) => {
    const whole = values[name] ?? "";
    const value = showValue(
      name,
      field,
      index === undefined
        ? whole
        : ((typeof whole === "object" ? whole : String(whole))[Number(index)] ?? ""),
      style,
    );
    const numeric = typeof value === "number";
    const digits = numeric ? value.toString(RADIX[type]) : value;
    const prefix = numeric && prefixed && type in RADIX ? `0${type}` : "";
    const text =
      prefix +
      (type === "X" ? digits.toUpperCase() : digits).padStart(
        zeros && !align ? Number(width) - prefix.length : 0,
        "0",
      );
    return (align ?? (numeric ? ">" : "<")) === ">"
      ? text.padStart(Number(width), fill)
      : text.padEnd(Number(width), fill);
  };
}
