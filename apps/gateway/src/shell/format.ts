// Python's format specification, for text and whole numbers: no field of a device is a fraction.

const SPEC =
  /^(?:(?<fill>.)?(?<align>[<>=^]))?(?<sign>[-+ ])?z?(?<alternate>#)?(?<zeros>0)?(?<width>\d{1,3})?(?<grouping>[,_])?(?:\.(?<precision>\d{1,2}))?(?<type>[bcdeEfFgGnosxX%])?$/su;
const RADIX: Readonly<Record<string, number>> = { b: 2, o: 8, x: 16 };

export type Format = Partial<
  Record<
    "fill" | "align" | "sign" | "alternate" | "zeros" | "width" | "grouping" | "precision" | "type",
    string
  >
>;

export const parseFormat = (spec: string): Format | undefined => SPEC.exec(spec)?.groups;

export function formatValue(value: string | number, format: Format): string {
  const numeric = typeof value === "number";
  const { zeros, fill = zeros ? "0" : " ", align = numeric ? (zeros ? "=" : ">") : "<" } = format;
  const width = Number(format.width ?? 0);
  const [lead, body] = numeric
    ? numberParts(value, format, fill === "0" && align === "=" ? width : 0)
    : ["", value.slice(0, Number(format.precision ?? value.length))];
  const room = Math.max(0, width - lead.length - body.length);
  if (align === "=") return lead + fill.repeat(room) + body;
  const before = { "<": 0, "^": room >> 1 }[align] ?? room;
  return fill.repeat(before) + lead + body + fill.repeat(room - before);
}

/** The sign with the base's prefix, and the digits. Zeros up to `width` are grouped like any digit. */
function numberParts(value: number, format: Format, width: number): [string, string] {
  const { sign = "-", alternate, grouping = "", type = "d" } = format;
  if (type === "c") return ["", String.fromCharCode(value)];
  const radix = RADIX[type.toLowerCase()];
  const lead = (value < 0 ? "-" : sign.replace("-", "")) + (radix && alternate ? `0${type}` : "");
  const text = radix ? Math.abs(value).toString(radix) : decimal(Math.abs(value), format);
  let [, digits = "", rest = ""] = (radix ? /(.*)/ : /(\d*)(.*)/).exec(text) ?? [];
  const grouped = (): string =>
    digits.replace(radix ? /\B(?=(.{4})+$)/g : /\B(?=(.{3})+$)/g, grouping) + rest;
  while (lead.length + grouped().length < width) digits = `0${digits}`;
  return [lead, /[A-Z]/.test(type) ? grouped().toUpperCase() : grouped()];
}

function decimal(value: number, { type = "d", precision = "6", alternate }: Format): string {
  const places = Number(precision);
  const pointed = (text: string): string => (alternate ? text.replace(/^\d+(?=e|$)/, "$&.") : text);
  switch (type.toLowerCase()) {
    case "f":
      return pointed(value.toFixed(places));
    case "%":
      return `${pointed((value * 100).toFixed(places))}%`;
    case "e":
      return pointed(exponential(value, places));
    case "g": {
      const spare = Math.max(places, 1) - String(value).length;
      const text = spare >= 0 ? value.toFixed(spare) : exponential(value, Math.max(places, 1) - 1);
      return alternate ? pointed(text) : text.replace(/(?:\.0*|(\.\d*[1-9])0*)(?=e|$)/, "$1");
    }
    default:
      return String(value);
  }
}

function exponential(value: number, places: number): string {
  // Python rounds a half to the even digit, and JavaScript upwards.
  const step = 10 ** (String(value).length - 1 - places);
  const rounded = step > 1 && value % (2 * step) === step / 2 ? value - step / 2 : value;
  return rounded.toExponential(places).replace(/\+(\d)$/, "+0$1");
}
