import type { PlotDetail } from "@brickdeck/protocol";
import type { PointerEvent } from "react";
import { formatValue } from "./scales.ts";

/** Where the user points, as a share of the plots' width. All plots show it. */
export interface Pointer {
  share: number | undefined;
  /** How far from it a sample may lie, on the axis. */
  reach: number;
  move(share: number | undefined): void;
}

/** What a finger points at stays shown after it has lifted. */
export function pointerHandlers(
  { move }: Pointer,
  { byFinger }: { byFinger: boolean },
): Record<"onPointerMove" | "onPointerDown" | "onPointerLeave", (event: PointerEvent) => void> {
  function point({ currentTarget, clientX, pointerType }: PointerEvent): void {
    if (pointerType === "touch" && !byFinger) return;
    const { left, width } = currentTarget.getBoundingClientRect();
    move(Math.min(1, Math.max(0, (clientX - left) / width)));
  }
  return {
    onPointerMove: point,
    onPointerDown: point,
    onPointerLeave: ({ pointerType }) => pointerType !== "touch" && move(undefined),
  };
}

/** A point that stands for several samples has a range. */
export function formatRaw({ low, high }: Pick<PlotDetail, "low" | "high">, index: number): string {
  return low[index] === high[index]
    ? formatValue(low[index])
    : `${formatValue(low[index])} to ${formatValue(high[index])}`;
}
