import { indices } from "@brickdeck/protocol";
import { expect } from "vitest";
import { RELAY_COUNTS } from "../../../../packages/simulator/test/relay-stack.ts";
import { MODES } from "./deeds.ts";
import { deedsFor, type Order, ordersOf, type Way } from "./orders.ts";
import type { World } from "./world.ts";

const IO = { iA1: 4, iB1: 16, iA2: 4, iB2: 16 };
const RELAYS = { dU1: 4, dV1: 4, dU2: 4, ...RELAY_COUNTS };
const PINS = { ...IO, ...RELAYS };
export const DRIVEN = Object.keys(PINS);
/** A direction or a group can make their pins impossible to drive. */
export const CHANGEABLE = [...Object.keys(IO), "dU1", "dV1", "qR1", "qS1"];

const pinsOf = (uid: string) => indices(PINS[uid]).map((pin) => `${uid}.pin.${pin}`);
const HOLDABLE = DRIVEN.filter((uid) => !CHANGEABLE.includes(uid)).flatMap(pinsOf);
const BURST = ["dU1", "dU2", "qR1", "qR2"].flatMap(pinsOf);

/** What the users of the gateway choose to do. */
export function usersOf(world: World) {
  const { anyOf, below } = world;
  const orders = ordersOf(world);
  const anyWay = () => anyOf<Way>([0, 1, "http", "mqtt"]);
  const anyPin = (uid: string) => `${uid}.pin.${PINS[uid] > 4 ? below(4) * 4 : below(PINS[uid])}`;

  function drive(way: Way, ids: string[], pulseMs?: number, excuse?: Order["excuse"]) {
    const values = Object.fromEntries(ids.map((id) => [id, below(2)]));
    return orders.isFree(deedsFor(values, pulseMs)) && orders.drive(way, values, pulseMs, excuse);
  }

  function turnPins(way: Way, uid: string, more = {}, excuse?: Order["excuse"]) {
    const ids = [...new Set([anyPin(uid), anyPin(uid)])];
    const deeds = ids.map((id) => ({ id, what: anyOf(MODES) }));
    return orders.isFree(deeds) && orders.configure(way, uid, deeds, more, excuse);
  }

  /** Up to 16 offs over four Bricklets, all at once. */
  function burst(way: Way) {
    const offs = BURST.map((id) => ({ [id]: 0 })).filter((off) => orders.isFree(deedsFor(off)));
    return Promise.all(offs.map((off) => orders.drive(way, off)));
  }

  /** Each beat follows the answer to the last. With `offWay`, somebody else's off races the second. */
  async function hold(offWay?: Way) {
    const asked = world.orders.flatMap(({ deeds }) => deeds.map(({ id }) => id));
    const id = anyOf(HOLDABLE.filter((each) => !asked.includes(each)));
    if (!id) return;
    const excuse = offWay === undefined ? undefined : "hold ended";
    if ((await orders.hold(id, true)).outcome === "done") {
      const switchOff = () => excuse && orders.drive(offWay, { [id]: 0 });
      const beat = () => orders.hold(id, true, excuse);
      const [second] = below(2)
        ? await Promise.all([beat(), switchOff()])
        : (await Promise.all([switchOff(), beat()])).reverse();
      if (excuse || second.outcome === "done") await beat();
    }
    await orders.hold(id, false);
  }

  const anyRelay = () => anyPin(anyOf(Object.keys(RELAYS)));
  const anyIo = () => anyOf(Object.keys(IO));
  const anyLed = () => `${anyOf(["dB1", "dB2"])}.led.${anyOf(["l", "r"])}`;
  const anyPulse = () => anyOf([undefined, undefined, 5, 40]);
  const anyGroup = () => [...anyOf(["nnnn", "abnn", "bann", "nnba"])];
  const sound = [
    (way) => drive(way, [anyRelay()], anyPulse()),
    (way) => drive(way, [anyPin(anyOf(DRIVEN))], anyPulse()),
    (way) => drive(way, [anyRelay(), anyPin(anyOf(DRIVEN))], anyPulse()),
    (way) => drive(way, [anyLed()]),
    (way) => turnPins(way, anyIo()),
    (way) =>
      below(2)
        ? orders.configure(way, anyOf(["dU1", "qR1"]), [], { group: anyGroup() })
        : orders.configure(way, anyOf(["mT1", "mT2"]), [], { sensitivity: 5 + below(197) }),
  ];
  const anyNonOutput = () => anyOf(["dU2.pin.4", "dR1.pin.2", "aN2.pin.0", "mD1.motion"]);
  /** Each begins with something that could be carried out. */
  const unsound = [
    (way) => drive(way, [anyRelay(), anyLed()], 40, "impossible"),
    (way) => drive(way, [anyRelay(), "dN2.pin.0"], undefined, "impossible"),
    (way) => drive(way, [anyRelay(), anyNonOutput()], undefined, "impossible"),
    (way) => turnPins(way, anyIo(), { colour: "red" }, "impossible"),
    (way) => turnPins(way, anyIo(), { "pin.1.mode": "sideways" }, "impossible"),
  ];
  const extras = [
    () => burst(anyOf<Way>([0, 1])),
    () => hold(),
    () => burst("mqtt"),
    () => hold(anyWay()),
    () => drive(anyWay(), [anyOf(HOLDABLE), anyOf(HOLDABLE), anyOf(HOLDABLE)]),
  ];

  return {
    /** Two commands back to back from one sender, one more by any way, and one of the `extras` if there is one of that number. */
    busy(extra = below(4 * extras.length)) {
      const way = anyOf<Way>([0, 1, "mqtt"]);
      return Promise.all([...[way, way, anyWay()].map((each) => anyOf(sound)(each)), extras[extra]?.()]);
    },
    extras: extras.length,
    aimAt: (uid: string, way = anyWay()) =>
      uid in IO && below(2) ? turnPins(way, uid) : drive(way, [anyPin(uid)], anyPulse()),
    async askTheImpossible() {
      for (const made of await Promise.all(indices(3).map(() => anyOf(unsound)(anyWay()))))
        if (made) expect(made.outcome, "an impossible command").toBe("refused");
    },
  };
}
