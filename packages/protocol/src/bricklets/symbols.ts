import { type Field, type Scalar, symbolOf } from "../wire/fields.ts";
import { typeNameOf } from "./device-names.ts";

/** The word that the vendor's tools print for a value of the field `name`, if they have one. */
export function vendorSymbol(name: string, field: Field, value: Scalar): string | undefined {
  return name === "device_identifier" ? typeNameOf(Number(value)) : symbolOf(field.symbols, value);
}

/** The vendor's tools read integers as Python does: `15`, `0x0F`, `0b1111`, `0o17` or `1_5`, but not `015`. */
export function parseVendorInteger(text: string): number | undefined {
  const [, sign, digits] =
    /^([+-]?)(0x(?:_?[\da-f])+|0b(?:_?[01])+|0o(?:_?[0-7])+|[1-9](?:_?\d)*|0(?:_?0)*)$/i.exec(text.trim()) ??
    [];
  if (digits === undefined) return undefined;
  const magnitude = Number(digits.replaceAll("_", ""));
  return sign === "-" ? 0 - magnitude : magnitude;
}
