import { cameAfter, nameOf } from "./deeds.ts";
import type { World } from "./world.ts";

/** Gives each order of the round its writes. Returns the writes that belong to none. */
export function claimWrites({ orders, writes }: World) {
  const unclaimed = new Set(writes);
  // A hold repeats its deeds, and an order whose write was lost must not take that of a later one.
  for (const outcome of ["done", "sent"])
    for (const order of orders.filter((each) => each.outcome === outcome))
      for (const deed of order.deeds) {
        const write = [...unclaimed].find(
          (other) => nameOf(other.deed) === nameOf(deed) && cameAfter(other.request, order.askedAt),
        );
        if (unclaimed.delete(write)) order.writes.push(write);
      }
  return [...unclaimed];
}
