import { useState } from "react";
import { client, showFailure, useLive } from "../../live/index.ts";
import { toast } from "../../ui/index.ts";
import type { ChangeView } from "./useView.ts";
import { centredOn, longestSpan, panned, type TimelineView, zoomed } from "./view.ts";

export type Cursor = "a" | "b";

export interface Navigation {
  /** The cursor that moves next. */
  cursor: Cursor;
  chooseCursor(cursor: Cursor): void;
  /** Sets the cursor, and makes the other one the next. */
  place(time: number): void;
  zoom(factor: number, anchor?: number): void;
  pan(share: number): void;
  jumpTo(time: number): void;
  toEdge(direction: "before" | "after"): void;
  toggleLive(): void;
}

export function useNavigation(
  view: TimelineView,
  signals: readonly string[],
  change: ChangeView,
): Navigation {
  const [cursor, chooseCursor] = useState<Cursor>("a");
  const longest = useLive(({ setup }) => longestSpan(setup.history));
  const right = (): number => view.end ?? client.now();
  const inView = (time: number | undefined): time is number =>
    time !== undefined && time <= right() && time >= right() - view.span;

  function jumpTo(time: number): void {
    const moved = { ...view, [cursor]: time };
    change(inView(time) ? { ...moved, end: right() } : centredOn(moved, time, client.now()));
  }

  async function toEdge(direction: "before" | "after"): Promise<void> {
    const time =
      [view[cursor], view.a].find(inView) ??
      (direction === "before" ? right() : Math.max(0, right() - view.span));
    const edge = await client.request("GET /history/edge", { query: { signal: signals, time, direction } });
    if (edge.time === undefined)
      toast(`There is no ${direction === "before" ? "earlier" : "later"} edge in these lanes.`, "info");
    else jumpTo(edge.time);
  }

  return {
    cursor,
    chooseCursor,
    jumpTo,
    place(time) {
      change({ ...view, [cursor]: time, end: right() });
      chooseCursor(cursor === "a" ? "b" : "a");
    },
    zoom(factor, anchor) {
      const focus = view[cursor] ?? view.a;
      const place =
        anchor ?? (view.end === undefined ? 1 : inView(focus) ? 1 - (right() - focus) / view.span : 0.5);
      change((latest) => zoomed(latest, factor, place, client.now(), longest));
    },
    pan: (share) => change((latest) => panned(latest, share, client.now())),
    toEdge: (direction) => toEdge(direction).catch(showFailure),
    toggleLive: () => change({ ...view, end: view.end === undefined ? client.now() : undefined }),
  };
}
