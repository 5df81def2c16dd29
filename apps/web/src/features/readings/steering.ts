import { fitWindow, type ReadingsPlot } from "@brickdeck/protocol";
import type { Dispatch, SetStateAction } from "react";
import type { Window } from "./scales.ts";
import type { PlotView } from "./usePlot.ts";

export interface Steering {
  window: Window;
  paused: boolean;
  /** `anchor` and `share` are shares of the plot's width. */
  zoom(factor: number, anchor?: number): void;
  pan(share: number): void;
  showAll(): void;
  togglePause(): void;
}

/** Works on the latest view rather than the rendered one, as several gestures can come within a frame. */
export function steer(
  plot: ReadingsPlot,
  view: PlotView,
  setView: Dispatch<SetStateAction<PlotView>>,
): Steering {
  const windowOf = ({ span = plot.to - plot.from, to }: PlotView): Window => fitWindow(plot, span, to);
  const change = (next: (span: number, to: number, following: boolean) => PlotView): void =>
    setView((before) => {
      const { from, to } = windowOf(before);
      const wanted = next(to - from, to, before.to === undefined);
      const fitted = windowOf(wanted);
      return { span: fitted.to - fitted.from, to: wanted.to === undefined ? undefined : fitted.to };
    });
  return {
    window: windowOf(view),
    paused: view.to !== undefined,
    zoom: (factor, anchor = 0.5) =>
      change((span, to, following) => {
        const fitted = windowOf({ span: span * factor });
        const next = fitted.to - fitted.from;
        return {
          span: next,
          to: following && plot.streaming ? undefined : to + (next - span) * (1 - anchor),
        };
      }),
    pan: (share) => change((span, to) => ({ span, to: to + share * span })),
    showAll: () => setView({ span: Number.MAX_SAFE_INTEGER }),
    togglePause: () => change((span, to, following) => ({ span, to: following ? to : undefined })),
  };
}
