import { DEFAULT_HOURLY_YEARS, type Retention } from "@brickdeck/protocol";
import { DAY, YEAR } from "../plot/time-format.ts";

export const MAX_LANES = 64;
const SHORTEST_SPAN_MS = 5;
/** No view begins before 1970. */
const LONGEST_SPAN_MS = 50 * YEAR;
const FIRST_SPAN_MS = 60_000;

/** What on/off lanes show where they can be bars. */
export const SHOWS = [
  { value: "count", label: "How often" },
  { value: "time", label: "How long" },
  { value: "line", label: "Line" },
] as const;

export interface TimelineView {
  /** Undefined until the user has chosen. */
  signals: string[] | undefined;
  span: number;
  /** The time at the right edge; undefined follows the present. */
  end: number | undefined;
  a: number | undefined;
  b: number | undefined;
  /** Undefined is the count. */
  show: (typeof SHOWS)[number]["value"] | undefined;
}

const within = (span: number, longest = LONGEST_SPAN_MS): number =>
  Math.min(longest, Math.max(SHORTEST_SPAN_MS, span));

/** All that is kept, in whole years. */
export const longestSpan = ({ days, hourly_years = DEFAULT_HOURLY_YEARS }: Retention): number =>
  within(Math.max(hourly_years, Math.ceil((days * DAY) / YEAR)) * YEAR);

export function readView(search: string): TimelineView {
  const query = new URLSearchParams(search);
  const number = (name: string): number | undefined => {
    const value = Number(query.get(name) ?? "");
    return value > 0 && value < 9e12 ? value : undefined;
  };
  const signals = query.has("signal")
    ? [...new Set(query.getAll("signal").filter(Boolean))].slice(0, MAX_LANES)
    : undefined;
  return {
    signals,
    span: within(number("span") ?? FIRST_SPAN_MS),
    end: number("end"),
    a: number("a"),
    b: number("b"),
    show: SHOWS.find(({ value }) => value === query.get("show"))?.value,
  };
}

/** A view that would show the future follows the present instead. */
function endingAt(view: TimelineView, end: number, now: number): TimelineView {
  return { ...view, end: end >= now ? undefined : Math.max(end, view.span) };
}

/** `anchor` is the place that stays put, from 0 at the left edge to 1 at the right. */
export function zoomed(
  view: TimelineView,
  factor: number,
  anchor: number,
  now: number,
  longest: number,
): TimelineView {
  const span = within(view.span * factor, Math.max(longest, view.span));
  return endingAt({ ...view, span }, (view.end ?? now) + (span - view.span) * (1 - anchor), now);
}

/** By a share of the view's width. */
export function panned(view: TimelineView, share: number, now: number): TimelineView {
  return endingAt(view, (view.end ?? now) + share * view.span, now);
}

export function centredOn(view: TimelineView, time: number, now: number): TimelineView {
  return { ...view, end: Math.min(time + view.span / 2, now) };
}
