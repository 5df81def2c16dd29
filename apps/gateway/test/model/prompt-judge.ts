import { HOLD_PULSE_MS } from "@brickdeck/protocol";
import { nameOf } from "./deeds.ts";
import { BUDGET_MS, isUntroubled, STARVED_MS } from "./health.ts";
import { earlierThan, type Order } from "./orders.ts";
import { CHANGEABLE } from "./users.ts";
import type { World } from "./world.ts";

const titleOf = ({ kind, way, uids, deeds }: Order) =>
  `${kind} ${deeds.map(nameOf).join(", ") || uids} by way ${way}`;

/** Complains of every fresh command to a healthy device that failed or was slow. */
export function promptJudge(world: World, count: (what: string) => void) {
  const isHealthy = ({ online, uids, askedAt, answeredAt }: Order) =>
    online && isUntroubled(world, uids, askedAt, answeredAt);

  const stillAhead = (order: Order) => earlierThan(order).filter((other) => other.answeredAt > order.askedAt);

  /** Settings are changed alone: after all that their sender asked before, and one command to a device at a time. */
  function turnOf(order: Order) {
    const alone = ({ kind }: Order) => kind === "configure";
    const rivals = world.orders.filter(
      (other) =>
        alone(order) &&
        alone(other) &&
        other.uids[0] === order.uids[0] &&
        other.answeredAt < order.answeredAt,
    );
    const ahead = stillAhead(order).filter((other) => alone(order) || alone(other));
    return Math.max(
      order.brokeredAt ?? order.askedAt,
      ...[...rivals, ...ahead].map((each) => each.answeredAt),
    );
  }

  function isExcused({ excuse, error, uids, kind, outcome }: Order) {
    if (outcome !== "refused" || error.code !== "conflict") return false;
    return excuse === "hold ended" || (kind === "drive" && uids.some((uid) => CHANGEABLE.includes(uid)));
  }

  function* judge(order: Order) {
    const { kind, way, error, askedAt, answeredAt, writes } = order;
    if (error && world.lostMs(askedAt - HOLD_PULSE_MS, answeredAt) > STARVED_MS)
      return count("fresh commands that failed while the process was starved");
    count("fresh commands judged");
    count(`fresh commands judged: ${kind === "beat" ? "beats" : typeof way === "number" ? "socket" : way}`);
    if (error) return yield `${order.outcome}: ${titleOf(order)} failed with "${error.message}"`;
    if (writes.length === 0) return;
    // Settings are written one by one, and each is read back before the next.
    const arrivedAt = Math[kind === "configure" ? "min" : "max"](
      ...writes.map(({ request }) => request.time),
    );
    const turn = turnOf(order);
    const [took, lost] = [arrivedAt - turn, world.lostMs(turn, arrivedAt)];
    if (took <= BUDGET_MS) return;
    if (took - lost <= BUDGET_MS) count("fresh commands in time only by the allowance for lost time");
    else yield `slow: ${titleOf(order)} took ${took.toFixed()} ms, of which ${lost.toFixed()} were lost`;
  }

  return function* complaints() {
    for (const order of world.orders) {
      if (order.excuse === "impossible" || isExcused(order)) continue;
      if ([order, ...stillAhead(order)].every(isHealthy)) yield* judge(order);
    }
  };
}
