import { ROUND_TRIP_MS } from "../ordinary.ts";
import { brickOf, timing, type World } from "./world.ts";

/** From a command to its last write. */
export const BUDGET_MS = 4 * ROUND_TRIP_MS + 150;
/** A process that loses this much can miss the model's shortened timeouts. */
export const STARVED_MS = timing.answerTimeout / 2;
/** A request that a fault has swallowed keeps its place until its time is up. */
const RECOVERY_MS = timing.answerTimeout + ROUND_TRIP_MS;

/** Whether no fault could touch these devices between two moments. */
export const isUntroubled = ({ troubles }: World, uids: string[], start: number, end: number) =>
  !troubles.some(
    ({ brick, from, to, lingersMs }) =>
      (!brick || uids.map(brickOf).includes(brick)) && from <= end && start <= to + lingersMs + RECOVERY_MS,
  );
