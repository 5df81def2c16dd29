import type { ElementConfig } from "@brickdeck/protocol";

export type Slot = "channels" | "x" | "y" | "guard";

/** An element while it is being edited, with room for the parts of every kind. */
export interface Draft extends Record<Slot, string[]> {
  kind: ElementConfig["kind"];
  name: string;
  range: number;
  labels: string;
  long_press_ms: number;
  active_low: boolean;
  paused: boolean;
}

interface Part {
  slot: Slot;
  label: string;
  least: number;
  most: number;
  hint: string;
}

export const SLOTS: Record<Draft["kind"], Part[]> = {
  button: [{ slot: "channels", label: "Pad", least: 1, most: 1, hint: "Touch its pad, or pick it." }],
  slider: [
    {
      slot: "channels",
      label: "Pads",
      least: 3,
      most: 14,
      hint: "Touch 3 or more pads from low to high, or pick them in that order.",
    },
  ],
  matrix: [
    {
      slot: "x",
      label: "Rows",
      least: 2,
      most: 7,
      hint: "Touch the keys of one column from top to bottom, or pick the rows' lines.",
    },
    {
      slot: "y",
      label: "Columns",
      least: 2,
      most: 7,
      hint: "Touch the keys of one row from left to right, or pick the columns' lines.",
    },
  ],
};

export const GUARD: Part = {
  slot: "guard",
  label: "Guard",
  least: 0,
  most: 1,
  hint: "Optional. While it is on, as under water, the element is masked.",
};

export function toDraft(config: ElementConfig | undefined): Draft {
  const blank = {
    kind: "button",
    name: "",
    channels: [],
    x: [],
    y: [],
    range: 100,
    long_press_ms: 1000,
    active_low: false,
    paused: false,
  } satisfies Partial<Draft>;
  const labels = config?.kind === "matrix" ? (config.labels ?? []).join(", ") : "";
  return { ...blank, ...config, labels, guard: config?.guard ? [config.guard] : [] };
}

export function toConfig({
  kind,
  name,
  channels,
  x,
  y,
  range,
  labels,
  guard,
  long_press_ms,
  active_low,
  paused,
}: Draft): ElementConfig {
  const common = {
    name: name.trim() || undefined,
    guard: guard[0],
    active_low: active_low || undefined,
    paused: paused || undefined,
  };
  if (kind === "slider") return { kind, channels, range, ...common };
  if (kind === "button") return { kind, channels, long_press_ms, ...common };
  const words = labels.split(labels.includes(",") ? "," : /\s+/).map((label) => label.trim());
  return { kind, x, y, labels: labels.trim() ? words : undefined, long_press_ms, ...common };
}
