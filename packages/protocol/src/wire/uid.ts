// Lower case comes first, unlike in Bitcoin's Base58.
const ALPHABET = "123456789abcdefghijkmnopqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ";

/** How the vendor folds an old 64-bit UID into 32 bits: [first source bit, width], lowest first. */
const FOLDED_RUNS = [
  [0n, 12n],
  [24n, 4n],
  [32n, 6n],
  [48n, 4n],
  [56n, 6n],
] as const;

export function formatUid(uid: number): string {
  let text = "";
  let rest = uid;
  do {
    text = ALPHABET.charAt(rest % 58) + text;
    rest = Math.floor(rest / 58);
  } while (rest > 0);
  return text;
}

/** The number on the wire, or undefined when `text` is not a Base58 number of at most 64 bits. */
export function parseUid(text: string): number | undefined {
  if (text === "" || text.length > 11) return undefined;
  let value = 0n;
  for (const character of text) {
    const digit = ALPHABET.indexOf(character);
    if (digit < 0) return undefined;
    value = value * 58n + BigInt(digit);
  }
  if (value >> 64n) return undefined;
  return Number(value >> 32n ? fold(value) : value);
}

function fold(value: bigint): bigint {
  return FOLDED_RUNS.reduceRight(
    (folded, [start, width]) => (folded << width) | ((value >> start) & ((1n << width) - 1n)),
    0n,
  );
}
