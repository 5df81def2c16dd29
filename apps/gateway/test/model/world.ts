import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { BrickdeckClient, type Change, formatUid } from "@brickdeck/protocol";
import { defaultStack, seededRandom } from "@brickdeck/simulator";
import { onTestFinished } from "vitest";
import { WebSocket } from "ws";
import { relayStack } from "../../../../packages/simulator/test/relay-stack.ts";
import { DEFAULT_TIMING } from "../../src/base/timing.ts";
import { startBroker } from "../broker.ts";
import { noisySensors, startOrdinaryStack } from "../ordinary.ts";
import { BRISK, hostOf, mqttOption, outputWrites, scratchFolder, serve } from "../rig.ts";
import { deedsOf, type Write } from "./deeds.ts";
import { RULED, ruledBricks, ruledSetup } from "./house.ts";
import { watchLostTime } from "./lost-time.ts";
import type { Order } from "./orders.ts";
import type { Play } from "./residents.ts";
import type { RuleWrite } from "./rule-judge.ts";
import { startScripts } from "./script.ts";
import { OWNERS_MARK } from "./surroundings.ts";
import { until } from "./until.ts";

export const timing = {
  ...BRISK,
  freeze: DEFAULT_TIMING.freeze,
  answerTimeout: 400,
  overdue: 80,
  heartbeat: 150,
  silenceLimit: 600,
  inputPoll: 100,
  levelPoll: 200,
  followUp: 150,
  settingsSweep: 3000,
  ringCheck: 300,
};

/** The default stack with its last Brick as a HAT, the relays and detectors, and those of the rules; without the noise that would touch pads by itself. */
const switches = [...defaultStack.bricks, ...relayStack.bricks, ...ruledBricks].map(
  ({ uid, type, bricklets }) => ({
    uid,
    type: uid === "mB4" ? "hat" : (type ?? "master"),
    bricklets: bricklets.map((bricklet) => ({ ...bricklet, noise: 0 })),
  }),
);

export const brickOf = (uid: string) =>
  switches.find(({ bricklets }) => bricklets.some((bricklet) => bricklet.uid === uid))?.uid ?? uid;

/** A fault on one Brick or its Bricklets, or without `brick` on the link or the gateway. */
interface Trouble {
  brick: string | undefined;
  from: number;
  to: number;
  /** How long the stack itself takes to get over it. */
  lingersMs: number;
}

/** Enough plays to hold the last of every input. */
const KEPT = 400;

export type World = Awaited<ReturnType<typeof startWorld>>;

/** The ordinary stack, a gateway with three pages open, and the record of one round that the judges read. */
export async function startWorld(seed: number) {
  const random = seededRandom(seed);
  const below = (limit: number) => Math.floor(random() * limit);
  const { brickd, link } = await startOrdinaryStack({ bricks: [...switches, noisySensors] });
  const broker = await startBroker("allow_anonymous true\nset_tcp_nodelay true");
  const scripts = await startScripts(broker.url);
  const dataDir = scratchFolder();
  for (const uid of ["rB2", "rN2"]) brickd.setFaults(uid, { bounce_ms: 5 });
  writeFileSync(join(dataDir, "setup.json"), JSON.stringify(ruledSetup));
  const sensors = noisySensors.bricklets.map(({ uid }) => uid);
  const world = {
    brickd,
    scripts,
    below,
    anyOf: <Item>(items: readonly Item[]) => items[below(items.length)],
    lostMs: watchLostTime(),
    gateway: undefined as Awaited<ReturnType<typeof serve>>,
    pages: [] as BrickdeckClient[],
    /** What users have asked for. */
    orders: [] as Order[],
    /** What the gateway has written to pins and LEDs. */
    writes: [] as Write[],
    /** What was done to the rules' inputs and written to their outputs, in earlier rounds too. */
    plays: [] as Play[],
    ruleWrites: [] as RuleWrite[],
    gatewayRuns: false,
    /** What the first page has been shown. */
    changes: [] as Change[],
    /** Signals and devices that were played or lost power, which the request log does not tell. */
    disturbed: [] as string[],
    /** When the gateway stood still. */
    freezes: [] as { from: number; to: number }[],
    /** Those of earlier rounds too. */
    troubles: [] as Trouble[],
    /** When a request of the gateway last reached the stack. */
    lastRequestAt: 0,
    /** Runs just before a request reaches the stack. */
    beforeRequest: undefined as ((uid: string) => void) | undefined,

    /** The true levels of everything but the sensors, which never rest. */
    levels: () => Object.entries(brickd.signals()).filter(([id]) => !sensors.includes(id.split(".")[0])),
    async startGateway() {
      world.gatewayRuns = true;
      world.gateway = await serve({ brickd: [hostOf(link)], mqtt: mqttOption(broker), timing, dataDir });
      const { url } = world.gateway;
      world.pages = [0, 1, 2].map(
        () => new BrickdeckClient({ url, openSocket: (url) => new WebSocket(url) }),
      );
      world.pages[0].on("changes", ({ changes }) => world.changes.push(...changes));
      await until(
        () => scripts.status === "online" && world.pages.every(({ connection }) => connection === "live"),
        () => "The gateway did not come up.",
      );
    },
    async stopGateway() {
      for (const page of world.pages) page.close();
      await world.gateway.close();
      world.gatewayRuns = false;
      await until(
        () => scripts.status !== "online",
        () => "The gateway is still online on the broker.",
      );
    },
    losesPower(uid: string) {
      const bricklets = switches.find((brick) => brick.uid === uid)?.bricklets ?? [{ uid }];
      world.disturbed.push(...bricklets.map((bricklet) => bricklet.uid));
    },
    troubleBegins(uid?: string, lingersMs = 0) {
      world.troubles.push({ brick: uid && brickOf(uid), from: performance.now(), to: Infinity, lingersMs });
    },
    troubleEnds() {
      world.troubles = world.troubles.slice(-20);
      for (const trouble of world.troubles) trouble.to = Math.min(trouble.to, performance.now());
    },
    nextRound() {
      for (const record of [world.orders, world.writes, world.changes, world.disturbed, world.freezes])
        record.length = 0;
      for (const record of [world.plays, world.ruleWrites]) record.splice(0, record.length - KEPT);
      brickd.clearRequests();
    },
  };
  const owners = new Set<number>();
  // A wire tap would do too, at twice the traffic.
  const forward = brickd.forward.bind(brickd);
  brickd.forward = (client, packet) => {
    const uid = formatUid(packet.uid);
    world.beforeRequest?.(uid);
    const levels = RULED.includes(uid) && brickd.signals();
    forward(client, packet);
    const request = brickd.requests.at(-1);
    if (request.uid === OWNERS_MARK) owners.add(request.client);
    if (owners.has(request.client)) return;
    world.lastRequestAt = request.time;
    if (outputWrites({ requests: [request] }).length === 0) return;
    for (const deed of deedsOf(request))
      if (levels) world.ruleWrites.push({ deed, request, before: levels[deed.id] });
      else world.writes.push({ deed, request });
  };
  await world.startGateway();
  onTestFinished(() => world.stopGateway());
  return world;
}
