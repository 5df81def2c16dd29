import { BrickdeckError } from "@brickdeck/protocol";
import { cameAfter, type Deed, nameOf, uidOf, type Write } from "./deeds.ts";
import { PLAIN } from "./script.ts";
import { until } from "./until.ts";
import type { World } from "./world.ts";

/** A page's socket, whose commands are stamped; an unstamped request on a connection of its own; or the broker. */
export type Way = 0 | 1 | 2 | "http" | "mqtt";

/** A user's command, and what became of it. Times are on `performance.now()`, like the simulator's. */
export interface Order {
  kind: "drive" | "configure" | "beat" | "let go";
  way: Way;
  uids: string[];
  deeds: Deed[];
  /** Why the gateway may refuse it although its devices are healthy. */
  excuse?: "impossible" | "hold ended";
  /** The order before it from the same sender. */
  behind: Order | undefined;
  /** Whether a page showed its devices as online when it was given. */
  online: boolean;
  askedAt: number;
  /** When the broker had it, which is another process and may be kept waiting by itself. */
  brokeredAt?: number;
  answeredAt: number;
  outcome: "done" | "refused" | "sent";
  error?: { code: string; message: string };
  /** Filled in when the round is over. */
  writes: Write[];
}

type Wish = Pick<Order, "kind" | "way" | "deeds" | "excuse"> & { uids?: string[] };

/** An error on a plain topic names only the signal, so each signal rests until no earlier error can come. */
const PLAIN_REST_MS = 5000;

const byChannel = (channel: number, value: boolean) => ["set_selected_value", { channel, value }];
const single = (_pin: number, state: boolean) => ["set_state", { state }];
/** The vendor's setter for one output. Its `set_monoflop` takes the same and a time. */
const VENDOR_CALLS = {
  dU2: byChannel,
  qR2: byChannel,
  dR2: byChannel,
  aR2: byChannel,
  sR1: single,
  sR2: single,
  dR1: (pin: number, state: boolean) => ["set_selected_state", { relay: pin + 1, state }],
};

/** All orders of the round that the same sender gave before this one. */
export const earlierThan = ({ behind }: Order): Order[] => (behind ? [behind, ...earlierThan(behind)] : []);

/** The ways to give an order. Each goes on the world's record. */
export function ordersOf(world: World) {
  const plainUsedAt = new Map<string, number>();
  const hasRested = (id: string) => performance.now() > (plainUsedAt.get(id) ?? -Infinity) + PLAIN_REST_MS;
  let published = 0;

  function fail(made: Order, { code, message, sent }: Pick<BrickdeckError, "code" | "message" | "sent">) {
    made.outcome = sent ? "sent" : "refused";
    made.error = { code, message };
    made.answeredAt = performance.now();
  }

  async function give(wish: Wish, send: (made: Order) => Promise<unknown>) {
    const { way, deeds, uids = deeds.map(({ id }) => uidOf(id)) } = wish;
    const behind = world.orders.findLast((other) => way !== "http" && other.way === way);
    const online = uids.every((uid) => world.pages[0].devices.get(uid)?.online);
    const made = { ...wish, uids, behind, online, askedAt: performance.now(), writes: [] } as Order;
    world.orders.push(made);
    try {
      await send(made);
      made.outcome ??= "done";
      made.answeredAt ??= performance.now();
    } catch (error) {
      if (!(error instanceof BrickdeckError) || error.code === "internal") throw error;
      fail(made, error);
    }
    return made;
  }

  /** No deed is asked for twice in a round, so that each write belongs to one order. Held outputs are left to their hold. */
  function isFree(deeds: Deed[]) {
    const asked = world.orders.flatMap((other) => other.deeds);
    const names = deeds.map(nameOf);
    return (
      new Set(names).size === names.length &&
      !asked.some((deed) => names.includes(nameOf(deed))) &&
      !asked.some(({ id, what }) => what === "1 beat" && deeds.some((deed) => deed.id === id))
    );
  }

  async function http(method, path, body) {
    const { error } = (await world.gateway.http(method, path, body)).body;
    if (error) throw new BrickdeckError(error.code, error.message, error);
  }

  /** MQTT is silent on success and has only words for a failure. So an order is done when its write has run. */
  async function publish(made: Order, topic: string, payload: unknown, errorTopic: string) {
    const name = nameOf(made.deeds[0]);
    const ran = ({ deed, request }: Write) =>
      request.ran_at !== undefined && cameAfter(request, made.askedAt) && nameOf(deed) === name;
    await world.scripts.publish(topic, payload, errorTopic, (message) =>
      fail(made, {
        code: /is an input|cannot be driven/.test(message) ? "conflict" : "unknown",
        message,
        sent: message.includes("may still happen"),
      }),
    );
    made.brokeredAt = performance.now();
    await until(
      () => made.error || world.writes.some(ran),
      () => `missing: ${name} over MQTT led to neither a write nor an error`,
    );
  }

  function setOverMqtt(made: Order, id: string, value: number, pulse_ms?: number) {
    const [uid, , pin] = id.split(".");
    const { type } = world.pages[0].devices.get(uid);
    if (hasRested(id) && (!VENDOR_CALLS[uid] || world.below(2))) {
      plainUsedAt.set(id, performance.now());
      return publish(
        made,
        `${PLAIN}/set/${id}`,
        pulse_ms ? { value, pulse_ms } : value,
        `${PLAIN}/error/${id}`,
      );
    }
    const [setter, args] = VENDOR_CALLS[uid](Number(pin), value === 1);
    // The last level comes back in the topic of an error, and so names the order.
    const path = `${type}/${uid}/${pulse_ms ? "set_monoflop" : setter}/${published++ % 1000}`;
    const payload = { ...args, time: pulse_ms };
    return publish(made, `tinkerforge/request/${path}`, payload, `tinkerforge/response/${path}`);
  }

  const canPublish = ([id, ...more]: string[]) =>
    more.length === 0 && (hasRested(id) || uidOf(id) in VENDOR_CALLS);

  function drive(wanted: Way, values: Record<string, number>, pulse_ms?: number, excuse?: Order["excuse"]) {
    const ids = Object.keys(values);
    const way = wanted === "mqtt" && !canPublish(ids) ? "http" : wanted;
    return give({ kind: "drive", way, deeds: deedsFor(values, pulse_ms), excuse }, (made) => {
      if (way === "mqtt") return setOverMqtt(made, ids[0], values[ids[0]], pulse_ms);
      if (way === "http") return http("PUT", "/signals", { values, pulse_ms });
      return world.pages[way].setMany(values, pulse_ms);
    });
  }

  function configure(wanted: Way, uid: string, deeds: Deed[], more = {}, excuse?: Order["excuse"]) {
    const way = wanted === "mqtt" ? "http" : wanted;
    const modes = deeds.map(({ id, what }) => [`${id.slice(uid.length + 1)}.mode`, what]);
    const settings = { ...Object.fromEntries(modes), ...more };
    return give({ kind: "configure", way, uids: [uid], deeds, excuse }, () =>
      way === "http"
        ? http("PATCH", `/devices/${uid}/settings`, settings)
        : world.pages[way].configure(uid, settings),
    );
  }

  /** On a page of their own, as a finger that holds a control does nothing else. */
  const hold = (id: string, held: boolean, excuse?: Order["excuse"]) =>
    give(
      { kind: held ? "beat" : "let go", way: 2, deeds: [{ id, what: held ? "1 beat" : "0" }], excuse },
      () => world.pages[2].hold(id, held),
    );

  return { isFree, drive, configure, hold };
}

export const deedsFor = (values: Record<string, number>, pulseMs?: number): Deed[] =>
  Object.entries(values).map(([id, level]) => ({ id, what: `${level}${pulseMs ? " pulse" : ""}` }));
