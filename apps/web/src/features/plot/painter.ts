import { isAnalogue } from "@brickdeck/protocol";
import { useTheme } from "../../ui/index.ts";
import { drawAnalogue } from "./analogue.ts";
import { drawLanes, drawMarks, type Marks, type Palette } from "./draw.ts";
import { FrameLoop } from "./frame-loop.ts";
import { columnOf, LANE_HEIGHT, type Lane, msPerColumn, viewEndingAt } from "./lane.ts";
import { readPalette } from "./palette.ts";
import { describePulse } from "./pulses.ts";
import { runsOf } from "./runs.ts";
import { type Scene, type Selection, selectedPulse } from "./selection.ts";
import { formatPreciseClock } from "./time-format.ts";
import type { TraceFeed } from "./trace-feed.ts";

/** In a long window a column lasts a second; a change should not wait that long to show. */
const LONGEST_WAIT_MS = 100;
const ALWAYS_WHOLE = 20;
const SPARE_ROWS = 2;

export interface Stage {
  canvas: HTMLCanvasElement;
  /** Frames the selected pulse. */
  marker: HTMLElement;
  tooltip: HTMLElement;
}

export interface Subject {
  feed: TraceFeed;
  lanes: readonly Lane[];
  width: number;
  spanMs: number;
  /** The time at the right edge while paused. */
  end: number | undefined;
  marks: Marks;
  now(): number;
}

/** Everything in a plot that moves. It works outside React, which renders neither per change nor per frame. */
export class Painter {
  selection: Selection | undefined;
  private readonly loop: FrameLoop;
  private readonly subscriptions: (() => void)[];
  private palette: Palette;

  constructor(
    private readonly stage: Stage,
    private readonly subject: Subject,
  ) {
    this.palette = readPalette(stage.canvas);
    this.loop = new FrameLoop(stage.canvas.parentElement ?? stage.canvas, () => this.paint());
    this.loop.request();
    const wait = Math.min(subject.spanMs / subject.width, LONGEST_WAIT_MS);
    const listening = new AbortController();
    for (const name of ["scroll", "resize"])
      addEventListener(name, () => this.loop.request(), { signal: listening.signal });
    this.subscriptions = [
      () => listening.abort(),
      subject.feed.on("update", () => this.loop.request(wait)),
      useTheme.subscribe(() => {
        this.palette = readPalette(stage.canvas);
        this.loop.request();
      }),
    ];
  }

  scene(): Scene {
    const { feed, end, spanMs, width } = this.subject;
    const now = end ?? this.subject.now();
    return { traces: feed.traces, now, view: viewEndingAt(now, spanMs, width) };
  }

  /** Returns the words that describe the selected pulse. */
  select(selection: Selection | undefined): string | undefined {
    this.selection = selection;
    if (selection) this.loop.request(LONGEST_WAIT_MS);
    return this.showSelection(this.scene());
  }

  stop(): void {
    this.loop.stop();
    for (const unsubscribe of this.subscriptions) unsubscribe();
  }

  private paint(): number {
    const scene = this.scene();
    const { traces, view } = scene;
    const [first, end] = this.rowsInSight();
    const shapes = traces.slice(first, end).map((trace, row) => {
      const { tone, id } = this.subject.lanes[first + row] as Lane;
      const draw = (pen: CanvasRenderingContext2D, top: number): void => drawAnalogue(pen, trace, view, top);
      return { tone, runs: runsOf(trace, view), draw: isAnalogue(id) ? draw : undefined };
    });
    const pen = this.pen(first, shapes.length);
    const { marks } = this.subject;
    if (pen) {
      drawLanes(pen, shapes, this.palette);
      drawMarks(pen, marks, view, shapes.length * LANE_HEIGHT, this.palette);
    }
    this.showSelection(scene);

    if (this.subject.end !== undefined) return Number.POSITIVE_INFINITY;
    const scrolls =
      [...marks.events, ...(marks.cursors ?? [])].some((time = 0) => time >= view.from) ||
      traces.some((trace) => trace.timeAt(trace.length - 1) >= view.from);
    return scrolls || this.selection ? msPerColumn(view) : Number.POSITIVE_INFINITY;
  }

  /** The cost of a frame goes with the canvas's size, so a tall plot paints only around the window. */
  private rowsInSight(): [first: number, end: number] {
    const { length } = this.subject.lanes;
    if (length <= ALWAYS_WHOLE) return [0, length];
    const top = this.stage.canvas.parentElement?.getBoundingClientRect().top ?? 0;
    const within = (row: number, least: number): number => Math.min(length, Math.max(least, row));
    const first = Math.min(length - 1, within(Math.floor(-top / LANE_HEIGHT) - SPARE_ROWS, 0));
    return [first, within(Math.ceil((innerHeight - top) / LANE_HEIGHT) + SPARE_ROWS, first + 1)];
  }

  private pen(first: number, rows: number): CanvasRenderingContext2D | null {
    const { canvas } = this.stage;
    const scale = Math.ceil(devicePixelRatio * (canvas.currentCSSZoom ?? 1));
    const width = this.subject.width * scale;
    const height = rows * LANE_HEIGHT * scale;
    Object.assign(canvas.style, {
      height: `${rows * LANE_HEIGHT}px`,
      translate: `0 ${first * LANE_HEIGHT}px`,
    });
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const pen = canvas.getContext("2d");
    pen?.setTransform(scale, 0, 0, scale, 0, 0);
    return pen;
  }

  private showSelection(scene: Scene): string | undefined {
    const { marker, tooltip } = this.stage;
    const row = this.selection?.row ?? -1;
    const lane = this.subject.lanes[row];
    const pulse = this.selection && selectedPulse(scene, this.selection);
    marker.hidden = tooltip.hidden = !pulse;
    if (!pulse || !lane) {
      this.selection = undefined;
      return undefined;
    }

    const from = pulse.extent === "partial" ? "" : `\nfrom ${formatPreciseClock(pulse.start)}`;
    const words = `${lane.label} · ${describePulse(pulse, isAnalogue(lane.id) ? `${pulse.value} for` : lane.onWord)}${from}`;
    if (tooltip.textContent !== words) tooltip.textContent = words;

    const left = Math.max(0, Math.floor(columnOf(scene.view, pulse.start)));
    const right = Math.ceil(columnOf(scene.view, pulse.end));
    const top = row * LANE_HEIGHT;
    marker.style.translate = `${left}px ${top}px`;
    marker.style.width = `${right - left}px`;
    // Shifting by the same share of its own width keeps the tooltip inside the plot without measuring it.
    const middle = (left + right) / 2;
    tooltip.style.translate = `calc(${middle}px - ${(100 * middle) / scene.view.width}%) calc(${top}px - 100%)`;
    return words;
  }
}
