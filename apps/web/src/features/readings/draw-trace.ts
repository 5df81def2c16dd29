import type { Column, PlotDetail, PlotTrace } from "@brickdeck/protocol";
import type { Palette } from "../plot/draw.ts";
import type { Tick, Window } from "./scales.ts";

/** Samples this many pixels apart get a dot each. */
const DOTS_FROM_PX = 9;
/** Lines grow with a wider plot. */
const WIDTH_OF_THIN_LINES = 1500;

export interface Picture {
  trace: PlotTrace | PlotDetail;
  window: Window;
  range: [low: number, high: number];
  ticks: readonly Tick[];
  levels?: readonly Tick[];
}

export function drawTrace(
  pen: CanvasRenderingContext2D,
  { width, height }: { width: number; height: number },
  palette: Palette,
  { trace, window: { from, to }, range: [low, high], ticks, levels = [] }: Picture,
): void {
  const xOf = (place: number): number => ((place - from) / (to - from)) * width;
  const yOf = (value: number): number => ((high - value) / (high - low)) * height;
  const xs = trace.at.map(xOf);
  const weight = Math.max(1, width / WIDTH_OF_THIN_LINES);

  function line(color: string, lineWidth: number, values: Column): void {
    pen.beginPath();
    for (const [index, value] of values.entries()) {
      if (value === null) continue;
      const x = xs[index] as number;
      if (typeof values[index - 1] !== "number") pen.moveTo(x - 1, yOf(value));
      pen.lineTo(x, yOf(value));
    }
    Object.assign(pen, { strokeStyle: color, lineWidth: lineWidth * weight, lineJoin: "bevel" });
    pen.stroke();
  }

  /** Where a point stands for several samples, a band spans them and the line runs through its middle. */
  function rawLine(color: string): void {
    Object.assign(pen, { fillStyle: color, globalAlpha: 0.45 });
    const middles = trace.low.map((least, index) => {
      const most = trace.high[index] ?? null;
      if (least === null || most === null || least === most) return least;
      const [x, next = x + 1] = [xs[index] as number, xs[index + 1]];
      const left = Math.round(x);
      pen.fillRect(left - 1, yOf(most), Math.max(1, Math.round(next) - left), yOf(least) - yOf(most));
      return (least + most) / 2;
    });
    pen.globalAlpha = 1;
    line(color, 1, middles);
  }

  pen.clearRect(0, 0, width, height);
  pen.fillStyle = palette.gap;
  for (const { value } of ticks) pen.fillRect(Math.round(xOf(value)), 0, 1, height);
  for (const { value } of levels) pen.fillRect(0, Math.round(yOf(value)), width, 1);

  pen.fillStyle = palette.input;
  for (let start = trace.touched.indexOf(1), end = 0; start >= 0; start = trace.touched.indexOf(1, end)) {
    for (end = start; trace.touched[end] === 1; ) end++;
    const left = Math.round(xs[start] as number);
    const length = Math.max(2, Math.round(xs[Math.min(end, xs.length - 1)] as number) - left);
    pen.globalAlpha = 0.15;
    pen.fillRect(left, 0, length, height);
    // The bar tells a touch by its shape too.
    pen.globalAlpha = 1;
    pen.fillRect(left, height - 2, length, 2);
  }

  if (!("smooth" in trace)) {
    pen.fillStyle = palette.output;
    pen.globalAlpha = 0.6;
    for (let x = 0; trace.threshold !== null && x < width; x += 8)
      pen.fillRect(x, Math.round(yOf(trace.threshold)), 4, 1);
    pen.globalAlpha = 1;
    rawLine(palette.input);
    return;
  }
  rawLine(palette.text);
  if (width / xs.length >= DOTS_FROM_PX)
    for (const [index, value] of trace.high.entries())
      if (value !== null) pen.fillRect((xs[index] as number) - 2, yOf(value) - 2, 4, 4);
  line(palette.cursor, 1.5, trace.benchmark);
  line(palette.input, 1.5, trace.smooth);
  pen.setLineDash([6, 4]);
  line(palette.output, 1.5, trace.thresholds);
  pen.setLineDash([]);
}
