import type { AnswerOf } from "@brickdeck/protocol";
import type { Bars } from "../plot/lane.ts";
import { DAY, HOUR } from "../plot/time-format.ts";

/** From here on, the pulses of a door run together. */
const DAILY_FROM_MS = 14 * DAY;
/** A shorter view is of more use with the detail that it has than as a few bars. */
const FEW_HOURS_MS = 6 * HOUR;

export type Kept = Pick<AnswerOf<"GET /history/usage">, "oldest" | "hourly_oldest">;

/** The zone of the times that the page shows. */
export const timeZone = (): string => new Intl.DateTimeFormat().resolvedOptions().timeZone;

/** Whether some of the range has only hourly figures left. They begin on the hour, so a little before the detail. */
export function lacksDetail(from: number, to: number, kept: Kept | undefined): boolean {
  const { oldest = null, hourly_oldest = null } = kept ?? {};
  return (
    oldest !== null &&
    hourly_oldest !== null &&
    hourly_oldest <= oldest - HOUR &&
    from < oldest &&
    to > hourly_oldest
  );
}

/** What a bar stands for in this view. Undefined where the line says more. */
export function periodOf(span: number, to: number, kept: Kept | undefined): Bars["per"] | undefined {
  if (span >= DAILY_FROM_MS) return "day";
  return lacksDetail(span > FEW_HOURS_MS ? to - span : to, to, kept) ? "hour" : undefined;
}

/** The first time of which anything is kept. */
export const beginningOf = (kept: Kept | undefined): number =>
  Math.min(kept?.oldest ?? 0, kept?.hourly_oldest ?? Number.POSITIVE_INFINITY);
