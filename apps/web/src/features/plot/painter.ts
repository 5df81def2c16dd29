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
    this.loop = new FrameLoop(stage.canvas, () => this.paint());
    this.loop.request();
    const wait = Math.min(subject.spanMs / subject.width, LONGEST_WAIT_MS);
    this.subscriptions = [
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
    const shapes = traces.map((trace, row) => ({
      tone: (this.subject.lanes[row] as Lane).tone,
      runs: runsOf(trace, view),
      ...(isAnalogue((this.subject.lanes[row] as Lane).id) && {
        draw: (pen: CanvasRenderingContext2D, top: number) => drawAnalogue(pen, trace, view, top),
      }),
    }));
    const pen = this.pen();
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

  private pen(): CanvasRenderingContext2D | null {
    const { canvas } = this.stage;
    const scale = Math.ceil(devicePixelRatio * (canvas.currentCSSZoom ?? 1));
    const width = this.subject.width * scale;
    const height = this.subject.lanes.length * LANE_HEIGHT * scale;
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
