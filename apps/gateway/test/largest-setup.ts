const range = (length: number) => Array.from({ length }, (_, index) => index);
const label = "語".repeat(80);
const signal = (index: number) => `reading.${"s".repeat(40)}.${String(index).padStart(40, "c")}.touched`;

/** Every board full of the largest tiles, with the longest ids that a signal can have. */
export function largestSetup() {
  const tiles = range(100).map((y) => ({
    ...{ id: String(y).padStart(40, "t"), kind: "plot", x: 0, y, w: 12, h: 1 },
    ...{ label, signals: range(16).map(signal) },
  }));
  return {
    version: 1,
    names: Object.fromEntries(range(10_000).map((index) => [String(index).padStart(200, "n"), label])),
    boards: Object.fromEntries(range(50).map((index) => [`board${index}`, { name: label, tiles }])),
  };
}
