import { lastIndexWhere, type PulsePeriod } from "@brickdeck/protocol";
import { BARS_HEIGHT, type Bars, columnOf, LANE_HEIGHT, type View } from "./lane.ts";
import type { Run } from "./runs.ts";
import {
  DAY,
  formatDate,
  formatDuration,
  formatMinute,
  formatWeekday,
  HOUR,
  MINUTE,
  SECOND,
} from "./time-format.ts";

export interface BarChart {
  bars: { left: number; right: number; height: number; partial: boolean }[];
  /** The stretches of which nothing is known. */
  runs: Run[];
  ticks: { label: string; y: number }[];
}

/** The lane's title stands above. */
const TOP = LANE_HEIGHT + 4;
const BOTTOM = BARS_HEIGHT - 10;
/** One ring shows beside a day of a thousand. */
const LOWEST_BAR = 2;
/** A restart of the gateway does not make a day look doubtful. */
const NEARLY_ALL = 0.98;

const ROUND_TIMES = [
  ...[10, 100, 500],
  ...[SECOND, MINUTE].flatMap((unit) => [1, 2, 5, 10, 20, 30].map((count) => count * unit)),
  ...[1, 2, 3, 4, 6, 8, 12, 18].map((hours) => hours * HOUR),
];

/** For each figure: the round top of a scale that holds `most`, and how it is written. */
const SCALES: Record<Bars["figure"], { top(most: number): number; format(value: number): string }> = {
  count: {
    top(most) {
      const power = 10 ** Math.floor(Math.log10(Math.max(most, 1)));
      return Math.max(1, Math.ceil(most / power)) * power;
    },
    format: (count) => count.toLocaleString("en"),
  },
  on_ms: { top: (most) => ROUND_TIMES.find((time) => time >= most) ?? DAY, format: formatDuration },
};

const isPartial = ({ from, to, known_ms }: PulsePeriod, now: number): boolean =>
  known_ms < NEARLY_ALL * (Math.min(to, now) - from);

/** The period that holds `time`. */
export function periodAt({ periods }: Bars, time: number): PulsePeriod | undefined {
  const period = periods[lastIndexWhere(periods, ({ from }) => from <= time)];
  return period && time < period.to ? period : undefined;
}

/** Scaled to what is in view. */
export function barChartOf({ periods, figure, loadedAt }: Bars, view: View): BarChart {
  const shown = periods.filter(({ from, to, known_ms }) => known_ms > 0 && to > view.from && from < view.to);
  const top = SCALES[figure].top(shown.reduce((most, period) => Math.max(most, period[figure]), 0));
  const column = (time: number): number =>
    Math.min(view.width, Math.max(0, Math.round(columnOf(view, time))));
  const bars = shown.map((period) => ({
    left: column(period.from),
    right: column(period.to),
    height:
      period[figure] && Math.max(LOWEST_BAR, Math.round(Math.min(1, period[figure] / top) * (BOTTOM - TOP))),
    partial: isPartial(period, loadedAt),
  }));
  const runs = [...bars, { left: view.width }]
    .map(({ left }, index): Run => ({ kind: "unknown", left: bars[index - 1]?.right ?? 0, right: left }))
    .filter(({ left, right }) => right > left);
  const ticks = [
    { label: "0", y: BOTTOM },
    { label: SCALES[figure].format(top), y: TOP },
  ];
  return { bars, runs, ticks: bars.length > 0 ? ticks : [] };
}

/** In the pen's colour. A known zero has a base line, and what is known only in part is half shaded. */
export function drawBars(pen: CanvasRenderingContext2D, { bars }: BarChart, top: number, grid: string): void {
  const colour = pen.fillStyle;
  for (const { left, right, height, partial } of bars) {
    const width = Math.max(1, right - left);
    const space = width > 3 ? Math.ceil(width / 8) : 0;
    const x = Math.min(left, right - 1);
    pen.fillStyle = grid;
    pen.fillRect(x, top + TOP, width, 1);
    pen.globalAlpha = 0.5;
    if (partial) for (let y = TOP; y < BOTTOM; y += 4) pen.fillRect(x, top + y, width, 2);
    pen.fillStyle = colour;
    pen.fillRect(x, top + BOTTOM, width, 1);
    pen.globalAlpha = 1;
    pen.fillRect(x + Math.floor(space / 2), top + BOTTOM - height, width - space, height);
  }
}

export const describeBars = ({ figure, per }: Bars, onWord: string): string =>
  figure === "count" ? `how often ${onWord}, per ${per}` : `how long ${onWord}, per ${per}`;

/** What happened, and on a second line when. */
export function describePeriod(period: PulsePeriod, { per, loadedAt }: Bars, onWord: string): string {
  const { from, to, count, on_ms, known_ms } = period;
  const hours = per === "hour" ? `, ${formatMinute(from)} to ${formatMinute(to)}` : "";
  const when = `${formatWeekday(from)} ${formatDate(from)}${hours}`;
  if (known_ms === 0) return `not recorded\n${when}`;
  const times = count === 1 ? "once" : `${count.toLocaleString("en")} times`;
  const what =
    count > 0
      ? `${onWord} ${times}, for ${formatDuration(on_ms)}`
      : on_ms > 0
        ? `still ${onWord}, for ${formatDuration(on_ms)}`
        : `${onWord} 0 times`;
  const part = isPartial(period, loadedAt) ? `\nonly ${formatDuration(known_ms)} recorded` : "";
  return `${what}\n${when}${to > loadedAt ? ", so far" : ""}${part}`;
}
