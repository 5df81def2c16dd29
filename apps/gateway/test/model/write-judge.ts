import { MAX_COMMAND_AGE_MS } from "@brickdeck/protocol";
import type { LoggedRequest } from "@brickdeck/simulator";
import { outputWrites } from "../rig.ts";
import { type Deed, deedsOf, isMode, nameOf } from "./deeds.ts";
import type { Order } from "./orders.ts";
import { OWNERS_MARK } from "./surroundings.ts";
import type { World } from "./world.ts";

/** For the ways to the gateway and from it, on a busy machine. */
const TRAVEL_MS = 400;

interface Write {
  deed: Deed;
  request: LoggedRequest;
}

/** The simulator's clock has whole milliseconds. */
const cameAfter = ({ time }: LoggedRequest, moment: number) => time >= Math.floor(moment);

/** Holds the gateway's writes of a round against the users' orders. It returns its complaints. */
export function writeJudge(world: World, count: (what: string) => void) {
  const owners = new Set<number>();
  /** The orders that have set a direction, and may still be the kept one. */
  let directions: { deed: Deed; order: Order }[] = [];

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
    const turn = Math.max(order.askedAt, order.behind?.answeredAt ?? 0, before?.request.ran_at ?? 0);
    const frozen = world.freezes.filter(
      ({ from, to }) => from >= order.askedAt && to <= Math.min(turn, time + 1),
    );
    return Math.max(0, time - turn) + frozen.reduce((sum, { from, to }) => sum + to - from, 0);
  }

  function deviceHadAnswered(write: LoggedRequest, order: Order) {
    const { requests } = world.brickd;
    return requests
      .slice(0, requests.indexOf(write))
      .some(
        (other) =>
          other.client === write.client &&
          other.uid === write.uid &&
          cameAfter(other, order.askedAt) &&
          other.ran_at <= write.time,
      );
  }

  function* lateness(order: Order, own: Write[]) {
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

  return function* complaints() {
    for (const { uid, client } of world.brickd.requests) if (uid === OWNERS_MARK) owners.add(client);
    const writes = outputWrites(world.brickd)
      .filter(({ client }) => !owners.has(client))
      .flatMap((request) => deedsOf(request).map((deed) => ({ deed, request })));
    const unclaimed = new Set(writes);
    /** By order: where in the log it or one before it on its socket last wrote. */
    const reached = new Map<Order | undefined, number>();

    for (const order of world.orders) {
      if (order.outcome !== "refused")
        directions.push(...order.deeds.filter(isMode).map((deed) => ({ deed, order })));
    }
    for (const order of world.orders) {
      count(`commands ${order.outcome}`);
      const own: Write[] = [];
      for (const deed of order.outcome === "refused" ? [] : order.deeds) {
        const write = writes.find(
          (other) => nameOf(other.deed) === nameOf(deed) && cameAfter(other.request, order.askedAt),
        );
        if (write && unclaimed.delete(write)) own.push(write);
        else if (order.outcome === "done") yield `missing: ${nameOf(deed)} was reported as done`;
      }
      for (const _ of own) count("writes asked for");
      yield* lateness(order, own);

      const places = own.filter((write) => !mayRestore(write, order)).map((write) => writes.indexOf(write));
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
