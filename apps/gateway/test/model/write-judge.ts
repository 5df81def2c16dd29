import { MAX_COMMAND_AGE_MS } from "@brickdeck/protocol";
import type { LoggedRequest } from "@brickdeck/simulator";
import { JITTER_MS, ROUND_TRIP_MS } from "../ordinary.ts";
import { cameAfter, type Deed, isMode, nameOf, type Write } from "./deeds.ts";
import { earlierThan, type Order } from "./orders.ts";
import type { World } from "./world.ts";

/** For the ways to the gateway and from it, on a busy machine. */
export const TRAVEL_MS = 400;
/** Nothing crosses the link sooner, even by a clock of whole milliseconds. */
const ONE_WAY_MS = (ROUND_TRIP_MS - JITTER_MS) / 2 - 1;

/** Holds the gateway's writes of a round against the users' orders. It returns its complaints. */
export function writeJudge(world: World, count: (what: string) => void) {
  /** The orders that have set a direction, and may still be the kept one. */
  let directions: { deed: Deed; order: Order }[] = [];

  const placeOf = (write: Write) => world.writes.indexOf(write);

  /** A direction is kept from when it is asked for, until a later order for that pin has been done. */
  const isKeptAt = (time: number, { deed, order }) =>
    time >= Math.floor(order.askedAt) &&
    !directions.some(
      (later) =>
        later.deed.id === deed.id &&
        later.order.outcome === "done" &&
        (later.order.askedAt > order.answeredAt || later.order.behind === order) &&
        later.order.answeredAt < time,
    );
  /** Such a write cannot be told from an order for the same direction, so its time and place are not judged. */
  const mayRestore = ({ deed, request }: Write, except?: Order) =>
    directions.some(
      (kept) => kept.order !== except && nameOf(kept.deed) === nameOf(deed) && isKeptAt(request.time, kept),
    );

  /** Waiting behind the sender's own commands and writes does not count, but a freeze always does. */
  function ageOf({ time }: LoggedRequest, order: Order, before: Write | undefined) {
    const answers = earlierThan(order).map(({ answeredAt }) => answeredAt);
    const turn = Math.max(order.askedAt, ...answers, before?.request.ran_at ?? 0);
    const frozen = world.freezes.filter(
      ({ from, to }) => from >= order.askedAt && to <= Math.min(turn, time + 1),
    );
    // A setting waits for the read-back of the one before: many round trips, which a starved process drags out.
    const excused = before && order.kind === "configure" && world.freezes.length === 0;
    return (
      Math.max(0, time - turn - (excused ? world.lostMs(turn, time) : 0)) +
      frozen.reduce((sum, { from, to }) => sum + to - from, 0)
    );
  }

  function deviceHadAnswered(write: LoggedRequest, order: Order) {
    const { requests } = world.brickd;
    return requests
      .slice(0, requests.indexOf(write))
      .some(
        (other) =>
          other.client === write.client &&
          other.uid === write.uid &&
          cameAfter(other, order.askedAt + ONE_WAY_MS) &&
          other.ran_at <= write.time - 2 * ONE_WAY_MS,
      );
  }

  function* lateness(order: Order) {
    const own = order.writes.toSorted((one, other) => placeOf(one) - placeOf(other));
    for (const [index, write] of own.entries()) {
      const { deed, request } = write;
      if (mayRestore(write, order)) continue;
      const age = ageOf(request, order, own[index - 1]);
      if (age > MAX_COMMAND_AGE_MS + TRAVEL_MS)
        yield `late: ${nameOf(deed)} was sent after ${age.toFixed()} ms`;
      if (!deviceHadAnswered(request, order))
        yield `late: ${nameOf(deed)} went to a device that had not answered`;
      if (request.ran_at <= order.answeredAt) continue;
      if (order.outcome !== "sent") yield `late: ${nameOf(deed)} had not run when it was reported as done`;
      else if (request.ran_at !== undefined) count("writes that ran after a warning that they might");
    }
  }

  function* onsBeforeOffs({ deeds, writes }: Order) {
    for (const on of writes.filter(({ deed }) => deed.what === "1"))
      for (const off of deeds.filter(({ what }) => what === "0")) {
        const { request } = writes.find(({ deed }) => nameOf(deed) === nameOf(off)) ?? {};
        if (request === on.request || request?.ran_at <= on.request.time - 2 * ONE_WAY_MS)
          count("ons that waited for their offs");
        else yield `out of order: ${nameOf(on.deed)} did not wait for ${nameOf(off)}`;
      }
  }

  /** An output has one hold in a round, and any off of that round comes after its first beat. */
  function* beatsAfterOff({ kind, deeds, writes, excuse, outcome }: Order) {
    if (kind !== "beat") return;
    const off = world.writes.find(({ deed }) => deed.id === deeds[0].id && deed.what === "0");
    if (off && writes.some((beat) => placeOf(beat) > placeOf(off)))
      yield `unasked: a beat switched ${deeds[0].id} on again after an off`;
    if (off && excuse && outcome === "refused") count("beats refused after an off");
  }

  return function* complaints(unclaimed: Write[]) {
    const { writes } = world;
    /** By order: where in the log it or one before it from its sender last wrote. */
    const reached = new Map<Order | undefined, number>();

    for (const order of world.orders) {
      if (order.outcome !== "refused")
        directions.push(...order.deeds.filter(isMode).map((deed) => ({ deed, order })));
    }
    for (const order of world.orders) {
      count(`commands ${order.outcome}`);
      if (order.outcome === "done" && order.writes.length < order.deeds.length)
        yield `missing: ${order.deeds.map(nameOf).join(", ")} was reported as done`;
      for (const _ of order.writes) count("writes asked for");
      yield* lateness(order);
      yield* onsBeforeOffs(order);
      yield* beatsAfterOff(order);

      const places = order.writes.filter((write) => !mayRestore(write, order)).map(placeOf);
      const before = reached.get(order.behind) ?? -1;
      for (const place of places.filter((each) => each < before))
        yield `out of order: ${nameOf(writes[place].deed)} came before ${nameOf(writes[before].deed)}`;
      reached.set(order, Math.max(before, ...places));
    }
    for (const write of unclaimed) {
      if (mayRestore(write)) count("directions restored");
      else yield `unasked: ${nameOf(write.deed)}`;
    }
    directions = directions.filter((kept) => isKeptAt(performance.now(), kept));
  };
}
