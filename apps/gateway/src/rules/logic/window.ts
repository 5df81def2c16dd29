import { type Condition, WEEKDAYS } from "@brickdeck/protocol";
import type { WallClock } from "../../base/wall-clock.ts";

const DAY_MS = 86_400_000;
/** 1 January 1970 was a Thursday. */
const FIRST_WEEKDAY = WEEKDAYS.indexOf("thu");

export type TimeWindow = Extract<Condition, { from: string }>;

function msOf(timeOfDay: string): number {
  const [hours = 0, minutes = 0] = timeOfDay.split(":").map(Number);
  return (hours * 60 + minutes) * 60_000;
}

/**
 * Whether a window is open at `time`, and when that can next change. It opens and closes when the clocks first
 * show its times, so once in a night that has an hour twice. One that ends where it begins lasts a whole day.
 */
export function windowAt(
  { from, to, days }: TimeWindow,
  wall: WallClock,
  time: number,
): { open: boolean; until: number } {
  const [opens, closes] = [msOf(from), msOf(to) + (msOf(to) > msOf(from) ? 0 : DAY_MS)];
  for (let day = Math.floor(wall.shownAt(time) / DAY_MS) - 1; ; day++) {
    const weekday = WEEKDAYS[(((day + FIRST_WEEKDAY) % 7) + 7) % 7];
    if (days && !days.some((named) => named === weekday)) continue;
    const [start, end] = [wall.firstShowing(day * DAY_MS + opens), wall.firstShowing(day * DAY_MS + closes)];
    if (time < end && start < end)
      return time < start ? { open: false, until: start } : { open: true, until: end };
  }
}
