import { MAX_COMMAND_AGE_MS } from "@brickdeck/protocol";
import { ROUND_TRIP_MS } from "../ordinary.ts";
import { stall } from "../rig.ts";
import { RULED } from "./house.ts";
import type { residentsOf } from "./residents.ts";
import { playInput } from "./surroundings.ts";
import { until } from "./until.ts";
import { DRIVEN, type usersOf } from "./users.ts";
import type { World } from "./world.ts";

const FREEZE_MS = MAX_COMMAND_AGE_MS + 600;
/** A device that has got its power back announces itself after a second, and is then read afresh. */
const RESTART_MS = 1100;
const BRICKS = ["mB1", "mB2", "mB3", "mB4", "mB5", "mB6", "mB7"];
const RULED_BRICKS = ["mB9", "mBa"];

interface Fault {
  /** How often it is drawn. Those that take real time are rarer. */
  weight: number;
  /** It would break the owner's connection too, so that program sits it out. */
  hitsEveryClient?: boolean;
  run(): Promise<unknown>;
}

/** Each fault strikes while commands are under way, and is over when `run` resolves. */
export function faultsOf(
  world: World,
  users: ReturnType<typeof usersOf>,
  { stir }: ReturnType<typeof residentsOf>,
): Record<string, Fault> {
  const { brickd, anyOf, below } = world;

  /** One fault in three is for the rules. */
  const anyTarget = (uids: string[], ruled = RULED) => anyOf(below(3) ? uids : ruled);

  /** A rule's command has no answer to wait for. It takes three round trips from the play. */
  async function aimAtRules() {
    stir();
    const overAt = performance.now() + 3 * ROUND_TRIP_MS;
    await until(
      () => performance.now() > overAt,
      () => "Time stands still.",
    );
  }

  async function untilUnknown(uid: string) {
    const known = () =>
      [...world.pages[0].signals].filter(([id, value]) => id.startsWith(uid) && value !== null);
    await until(
      () => known().length === 0,
      () => `still shown while silent: ${known().join(" ")}`,
    );
  }

  /** Strikes at once, or at one of the first requests to `uid`: before a command's reads, its write or its read-back. */
  async function amidCommand(uid: string, strike: () => void, requests = below(5)) {
    const strikeOnce = () => {
      world.beforeRequest = undefined;
      strike();
    };
    let seen = 0;
    if (requests === 0) strike();
    else world.beforeRequest = (target) => target === uid && ++seen === requests && strikeOnce();
    await (RULED.includes(uid) ? aimAtRules() : users.aimAt(uid));
    if (world.beforeRequest) strikeOnce();
  }

  const amidCommands = (strike: () => void) =>
    Promise.all([amidCommand(anyTarget(DRIVEN), strike), users.busy()]);

  function afflict(uid: string, faults: Parameters<typeof brickd.setFaults>[1]) {
    world.troubleBegins(uid, faults.loose ? RESTART_MS : 0);
    brickd.setFaults(uid, faults);
  }

  const onTheLink = (strike: () => void) =>
    amidCommands(() => {
      world.troubleBegins();
      strike();
    });

  async function outage(uid: string, fault: "loose" | "silent") {
    await Promise.all([amidCommand(uid, () => afflict(uid, { [fault]: true })), users.busy()]);
    if (below(2)) await untilUnknown(uid).then(stir);
    brickd.setFaults(uid, { [fault]: false });
  }

  function loosen(uids: string[], ruled: string[]) {
    const uid = anyTarget(uids, ruled);
    world.losesPower(uid);
    return outage(uid, "loose");
  }

  function powerCycle(uid: string) {
    world.losesPower(uid);
    world.troubleBegins(uid, RESTART_MS);
    brickd.powerCycle(uid);
  }

  function freeze() {
    const from = performance.now();
    world.troubleBegins();
    stall(FREEZE_MS);
    world.freezes.push({ from, to: performance.now() });
  }

  return {
    "refused requests": { weight: 30, run: () => Promise.all([users.askTheImpossible(), users.busy()]) },
    "power cycle": {
      weight: 30,
      run: () =>
        amidCommands(() =>
          powerCycle(anyTarget([...BRICKS, "iA2", "dU2", "aR2"], [...RULED_BRICKS, "rN2", "rQ2"])),
        ),
    },
    "link drop": {
      weight: 10,
      hitsEveryClient: true,
      run: () => onTheLink(() => brickd.dropConnections()),
    },
    "lost framing": {
      weight: 5,
      hitsEveryClient: true,
      run: () => onTheLink(() => brickd.loseFraming()),
    },
    "silent brickd": {
      weight: 4,
      hitsEveryClient: true,
      async run() {
        await onTheLink(() => brickd.freeze(true));
        await untilUnknown("mT1");
        stir();
        brickd.freeze(false);
      },
    },
    "silent device": { weight: 12, run: () => outage(anyTarget(DRIVEN), "silent") },
    "dropped packets": {
      weight: 15,
      async run() {
        const brick = anyTarget(BRICKS, RULED_BRICKS);
        await amidCommands(() => afflict(brick, { drop_percent: 15 }));
        brickd.setFaults(brick, { drop_percent: 0 });
      },
    },
    "lost answer": {
      weight: 25,
      run() {
        const uid = anyTarget(DRIVEN);
        return Promise.all([amidCommand(uid, () => afflict(uid, { lose_answers: 1 })), users.busy()]);
      },
    },
    "loose cable on a HAT": { weight: 15, run: () => loosen(["dU2"], ["rT2", "rQ2"]) },
    "loose cable on a Master, 2.0 model": {
      weight: 10,
      run: () => loosen(["iA2", "iB2", "qR2", "dR2", "aR2", "sR2"], ["rB2", "rN2"]),
    },
    "loose cable on a Master, original": {
      weight: 10,
      run: () => loosen(["iA1", "iB1", "dU1", "dV1", "qR1", "dR1", "sR1"], ["rR1"]),
    },
    "gateway restart": {
      weight: 4,
      async run() {
        world.troubleBegins();
        await world.stopGateway();
        if (below(2)) powerCycle("mB1");
        playInput(world);
        stir();
        await world.startGateway();
      },
    },
    // The link and the simulator freeze with the gateway, so both moments are ones at which no write can lie between the two.
    "gateway frozen before it reads a command": {
      weight: 1,
      run: () => Promise.all([users.aimAt("dU2", 0), users.aimAt(anyOf(DRIVEN), 1), stir(), freeze()]),
    },
    "gateway frozen amid a command": { weight: 1, run: () => amidCommand("dU2", freeze, 1) },
  };
}
