export const INTEGER_TYPES = {
  uint8: { size: 1, min: 0, max: 0xff },
  uint16: { size: 2, min: 0, max: 0xffff },
  int16: { size: 2, min: -0x8000, max: 0x7fff },
  uint32: { size: 4, min: 0, max: 0xffffffff },
  int32: { size: 4, min: -0x80000000, max: 0x7fffffff },
} as const;

export type IntegerType = keyof typeof INTEGER_TYPES;
export type Scalar = number | boolean | string;
export type FieldValue = Scalar | readonly Scalar[];

export interface SymbolGroup {
  readonly name: string;
  readonly values: Readonly<Record<string, number | string>>;
}

export interface Field {
  readonly type: IntegerType | "bool" | "char" | "string";
  /** Elements of an array, or bytes of a string. */
  readonly count?: number;
  /** The documented limits, where they are narrower than the type's. */
  readonly range?: readonly [min: number, max: number];
  /** The characters that a char may be. */
  readonly choices?: readonly string[];
  readonly symbols?: SymbolGroup;
  /** The value after power-on. */
  readonly default?: FieldValue;
  readonly unit?: string;
}

/** The order of the keys is the order on the wire. */
export type Fields = Readonly<Record<string, Field>>;

type ScalarOf<F extends Field> = F["type"] extends "bool"
  ? boolean
  : F["type"] extends "char" | "string"
    ? string
    : number;

type ValueOf<F extends Field> = Field extends F
  ? FieldValue
  : F extends { type: "string" }
    ? string
    : F extends { count: number }
      ? readonly ScalarOf<F>[]
      : ScalarOf<F>;

type InputOf<F extends Field> = F extends { symbols: { values: infer Symbols } }
  ? keyof Symbols | Symbols[keyof Symbols]
  : F extends { choices: readonly (infer Choice)[] }
    ? F extends { count: number }
      ? readonly Choice[]
      : Choice
    : ValueOf<F>;

/** Raw values by field name, as they are on the wire. */
export type Values<F extends Fields = Fields> = { -readonly [Name in keyof F]: ValueOf<F[Name]> };

/** What a caller may pass: raw values or their symbols. */
export type Inputs<F extends Fields> = { -readonly [Name in keyof F]: InputOf<F[Name]> };

/** The name that a field gives to `value`, if any. */
export function symbolOf(group: SymbolGroup | undefined, value: unknown): string | undefined {
  return Object.entries(group?.values ?? {}).find(([, raw]) => raw === value)?.[0];
}
