import { BrickdeckError, indices } from "@brickdeck/protocol";
import { expect } from "vitest";
import { RELAY_COUNTS } from "../../../../packages/simulator/test/relay-stack.ts";
import { type Deed, MODES, nameOf } from "./deeds.ts";
import type { World } from "./world.ts";

const IO = { iA1: 4, iB1: 16, iA2: 4, iB2: 16 };
const RELAYS = { dU1: 4, dV1: 4, dU2: 4, ...RELAY_COUNTS };
const PINS = { ...IO, ...RELAYS };
export const DRIVEN = Object.keys(PINS);

/** A user's command, and what became of it. Times are on `performance.now()`, like the simulator's. */
export interface Order {
  deeds: Deed[];
  /** The order before it on the same socket. */
  behind: Order | undefined;
  askedAt: number;
  answeredAt: number;
  outcome: "done" | "refused" | "sent";
}

/** A page's socket, whose commands are stamped, or "http" for an unstamped request on a connection of its own. */
type Way = 0 | 1 | "http";

/** The users of the gateway. Everything that they ask for goes on the world's record. */
export function usersOf(world: World) {
  const { anyOf, below } = world;
  const last = new Map<Way, Order>();
  const anyWay = () => anyOf<Way>([0, 1, "http"]);
  const anyPin = (uid: string) => `${uid}.pin.${PINS[uid] > 4 ? below(4) * 4 : below(PINS[uid])}`;

  async function http(method, path, body) {
    const { error } = (await world.gateway.http(method, path, body)).body;
    if (error) throw new BrickdeckError(error.code, error.message, error);
  }

  async function order(way: Way, deeds: Deed[], send: () => Promise<unknown>) {
    // No deed is asked for twice in a round, so that each write belongs to one order.
    const names = [...world.orders.flatMap((other) => other.deeds), ...deeds].map(nameOf);
    if (new Set(names).size < names.length) return undefined;
    const behind = world.orders.find((other) => way !== "http" && other === last.get(way));
    const made = { deeds, behind, askedAt: performance.now() } as Order;
    world.orders.push(made);
    last.set(way, made);
    made.outcome = await send().then(
      () => "done",
      (error) => {
        if (!(error instanceof BrickdeckError) || error.code === "internal") throw error;
        return error.sent ? "sent" : "refused";
      },
    );
    made.answeredAt = performance.now();
    return made;
  }

  function drive(way: Way, ids: string[], pulse_ms?: number) {
    const values = Object.fromEntries(ids.map((id) => [id, below(2)]));
    const deeds = Object.keys(values).map((id) => ({ id, what: `${values[id]}${pulse_ms ? " pulse" : ""}` }));
    return order(way, deeds, () =>
      way === "http"
        ? http("PUT", "/signals", { values, pulse_ms })
        : world.pages[way].setMany(values, pulse_ms),
    );
  }

  function configure(way: Way, uid: string, deeds: Deed[], more = {}) {
    const modes = deeds.map(({ id, what }) => [`${id.slice(uid.length + 1)}.mode`, what]);
    const settings = { ...Object.fromEntries(modes), ...more };
    return order(way, deeds, () =>
      way === "http"
        ? http("PATCH", `/devices/${uid}/settings`, settings)
        : world.pages[way].configure(uid, settings),
    );
  }

  function turnPins(way: Way, uid: string, more = {}) {
    const ids = [...new Set([anyPin(uid), anyPin(uid)])];
    const deeds = ids.map((id) => ({ id, what: anyOf(MODES) }));
    return configure(way, uid, deeds, more);
  }

  const anyRelay = () => anyPin(anyOf(Object.keys(RELAYS)));
  const anyLed = () => `${anyOf(["dB1", "dB2"])}.led.${anyOf(["l", "r"])}`;
  const anyPulse = () => anyOf([undefined, undefined, 5, 40]);
  const sound = [
    (way) => drive(way, [anyRelay()], anyPulse()),
    (way) => drive(way, [anyPin(anyOf(DRIVEN))], anyPulse()),
    (way) => drive(way, [anyRelay(), anyPin(anyOf(DRIVEN))], anyPulse()),
    (way) => drive(way, [anyLed()]),
    (way) => turnPins(way, anyOf(Object.keys(IO))),
    (way) =>
      below(2)
        ? configure(way, anyOf(["dU1", "qR1"]), [], { group: [...anyOf(["nnnn", "abnn", "bann", "nnba"])] })
        : configure(way, anyOf(["mT1", "mT2"]), [], { sensitivity: 5 + below(197) }),
  ];
  /** Each begins with something that could be carried out. */
  const unsound = [
    (way) => drive(way, [anyRelay(), anyLed()], 40),
    (way) => drive(way, [anyRelay(), "dN2.pin.0"]),
    (way) => drive(way, [anyRelay(), anyOf(["dU2.pin.4", "dR1.pin.2", "aN2.pin.0", "mD1.motion"])]),
    (way) => turnPins(way, anyOf(Object.keys(IO)), { colour: "red" }),
    (way) => turnPins(way, anyOf(Object.keys(IO)), { "pin.1.mode": "sideways" }),
  ];

  return {
    /** Two commands back to back on one socket, and one more by any way. */
    busy() {
      const way = anyOf<Way>([0, 1]);
      return Promise.all([way, way, anyWay()].map((each) => anyOf(sound)(each)));
    },
    aimAt: (uid: string, way = anyWay()) =>
      uid in IO && below(2) ? turnPins(way, uid) : drive(way, [anyPin(uid)], anyPulse()),
    async askTheImpossible() {
      for (const made of await Promise.all(indices(3).map(() => anyOf(unsound)(anyWay()))))
        if (made) expect(made).toMatchObject({ outcome: "refused" });
    },
  };
}
