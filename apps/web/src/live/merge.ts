/** Two people have given one thing different values. */
export class Clash extends Error {}

type Fields = Record<string, unknown>;

const isFields = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** As JSON, in which the order of keys and those that are undefined say nothing. */
export function same(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => same(item, b[index]));
  return isFields(a) && isFields(b)
    ? Object.keys({ ...a, ...b }).every((key) => same(a[key], b[key]))
    : a === b;
}

/** Both edits of `base` together, key by key. Throws a `Clash` where that cannot be. */
export function merge<Value>(base: Value, mine: Value, theirs: Value): Value {
  if (same(mine, base) || same(mine, theirs)) return theirs;
  if (same(theirs, base)) return mine;
  // The keys of one kind of tile or element mean nothing to another.
  if (!isFields(base) || !isFields(mine) || !isFields(theirs) || mine.kind !== theirs.kind) throw new Clash();
  const keys = Object.keys({ ...theirs, ...mine });
  return Object.fromEntries(keys.map((key) => [key, merge(base[key], mine[key], theirs[key])])) as Value;
}
