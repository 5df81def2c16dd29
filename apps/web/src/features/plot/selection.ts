import { periodAt } from "./bars.ts";
import { type Bars, LANE_HEIGHT, msPerColumn, rowAt, type View } from "./lane.ts";
import { type Pulse, pulseAfter, pulseBefore, pulseNear } from "./pulses.ts";
import type { Trace } from "./trace.ts";

/** The pulse under inspection. It is named by its start, so that it stays the same as the plot scrolls. */
export interface Selection {
  row: number;
  start: number;
}

export interface Scene {
  traces: readonly Trace[];
  view: View;
  now: number;
  /** Without them, all lanes have the usual height. */
  tops?: readonly number[];
  /** By row. They are selected in place of its pulses. */
  bars?: readonly (Bars | undefined)[];
}

export type Direction = "earlier" | "later" | "up" | "down";

const rowOf = ({ tops }: Scene, y: number): number => (tops ? rowAt(tops, y) : Math.floor(y / LANE_HEIGHT));

type Finder = (time: number, reachMs?: number) => Pulse | undefined;

/** How to get from a time to what can be selected in a row. */
function finders(
  { traces, bars, now }: Scene,
  row: number,
): Record<"before" | "after" | "near", Finder> | undefined {
  const [trace, shown] = [traces[row], bars?.[row]];
  if (!shown)
    return (
      trace && {
        before: (time) => pulseBefore(trace, time, now),
        after: (time) => pulseAfter(trace, time, now),
        near: (time, reachMs = 0) => pulseNear(trace, time, reachMs, now),
      }
    );
  const near: Finder = (time) => {
    const period = periodAt(shown, time);
    return period && { value: period.count, start: period.from, end: period.to, extent: "whole" };
  };
  return {
    near,
    before: (time) => near(Math.min(time, shown.loadedAt) - 1),
    after: (time) => near(periodAt(shown, time)?.to ?? Number.NaN),
  };
}

function select({ view, now }: Scene, row: number, pulse: Pulse | undefined): Selection | undefined {
  return pulse && pulse.end >= view.from && pulse.start <= now ? { row, start: pulse.start } : undefined;
}

function selectNear(scene: Scene, row: number, time: number, reachMs: number): Selection | undefined {
  return select(scene, row, finders(scene, row)?.near(time, reachMs));
}

/** Undefined once the pulse has scrolled out of view. */
export function selectedPulse(scene: Scene, { row, start }: Selection): Pulse | undefined {
  const pulse = finders(scene, row)?.near(start);
  return pulse && pulse.end >= scene.view.from ? pulse : undefined;
}

export function selectAt(scene: Scene, x: number, y: number, reachPx: number): Selection | undefined {
  const step = msPerColumn(scene.view);
  return selectNear(scene, rowOf(scene, y), scene.view.from + x * step, reachPx * step);
}

export function selectLatest(scene: Scene): Selection | undefined {
  return scene.traces
    .flatMap((_, row) => select(scene, row, finders(scene, row)?.before(scene.now)) ?? [])
    .sort((a, b) => b.start - a.start)[0];
}

/** Up and down skip the lanes that show no pulse. At the end of the way, the selection stays. */
export function moveSelection(scene: Scene, current: Selection, direction: Direction): Selection {
  if (direction === "earlier" || direction === "later") {
    const neighbour = finders(scene, current.row)?.[direction === "earlier" ? "before" : "after"];
    return select(scene, current.row, neighbour?.(current.start)) ?? current;
  }
  const step = direction === "up" ? -1 : 1;
  const { from, to } = scene.view;
  for (let row = current.row + step; row >= 0 && row < scene.traces.length; row += step) {
    const found =
      selectNear(scene, row, Math.max(current.start, from), to - from) ??
      select(scene, row, finders(scene, row)?.after(from));
    if (found) return found;
  }
  return current;
}

/** The time at a place, or that of an edge within reach in the same lane. */
export function snappedTime(scene: Scene, x: number, y: number, reachPx: number): number {
  const { traces, view } = scene;
  const time = view.from + x * msPerColumn(view);
  const trace = traces[rowOf(scene, y)];
  const before = trace?.indexBefore(time) ?? 0;
  const edges = [before, before + 1].flatMap((index) => (trace?.isEdge(index) ? trace.timeAt(index) : []));
  const distance = (edge: number): number => Math.abs(edge - time);
  return (
    edges
      .filter((edge) => distance(edge) <= reachPx * msPerColumn(view))
      .sort((a, b) => distance(a) - distance(b))[0] ?? time
  );
}
