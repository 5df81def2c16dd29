import type { Tile } from "@brickdeck/protocol";

interface TileKind {
  title: string;
  shows: "signal" | "measurement" | "input" | "output" | "signals" | "element" | "device";
  /** In cells of the grid, when it is new. */
  size: [w: number, h: number];
  /** In pixels of a small screen: below this it cannot be read from a distance. */
  least: [width: number, height: number];
}

export const TILE_KINDS: Record<Tile["kind"], TileKind> = {
  indicator: { title: "Indicator", shows: "signal", size: [3, 2], least: [120, 80] },
  switch: { title: "Switch", shows: "output", size: [3, 2], least: [120, 80] },
  pulse: { title: "Pulse button", shows: "output", size: [3, 2], least: [120, 80] },
  hold: { title: "Hold to run", shows: "output", size: [3, 2], least: [120, 80] },
  counter: { title: "Counter", shows: "signal", size: [3, 2], least: [120, 80] },
  value: { title: "Sensor value", shows: "measurement", size: [3, 2], least: [120, 80] },
  pad: { title: "Touch pad", shows: "input", size: [2, 2], least: [100, 80] },
  slider: { title: "Slider", shows: "element", size: [6, 2], least: [220, 110] },
  keypad: { title: "Keypad", shows: "element", size: [3, 4], least: [170, 190] },
  plot: { title: "Plot", shows: "signals", size: [6, 3], least: [340, 150] },
  device: { title: "Whole device", shows: "device", size: [6, 3], least: [340, 190] },
};

/** The signal, device or element that a tile is about. */
export function subjectOf(tile: Tile): string {
  return "signal" in tile
    ? tile.signal
    : "uid" in tile
      ? tile.uid
      : "element" in tile
        ? tile.element
        : (tile.signals[0] ?? "");
}
