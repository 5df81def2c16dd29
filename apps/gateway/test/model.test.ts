import { hasBit, indices } from "@brickdeck/protocol";
import { seededRandom } from "@brickdeck/simulator";
import { expect, test } from "vitest";
import { connectVendor } from "../../../packages/simulator/test/vendor.ts";
import { BRISK, hostOf, outputWrites, serve, startBrickd } from "./rig.ts";

const FAULTS = Number(process.env.MODEL_FAULTS ?? 30);
const SEED = Number(process.env.MODEL_SEED ?? 1);
const timing = { ...BRISK, answerTimeout: 300, heartbeat: 100, silenceLimit: 700, settingsSweep: 300 };

const IO = { iA1: 4, iB1: 16, iA2: 4, iB2: 16 };
const OUTPUTS = { ...IO, dU1: 4, dV1: 4, dU2: 4 };
const INPUTS = [...Object.keys(IO), "dN1", "dP1", "dN2"].flatMap((uid) =>
  indices(4).map((pin) => `${uid}.pin.${pin}`),
);
const TOUCHES = ["mT1.electrode.0", "mT1.proximity", "mT2.electrode.11", "dB1.button.l", "dB2.button.r"];
const MODES = ["input_pull_up", "input_floating", "output_low", "output_high"];

/** The two original Digital Out 4 write each other's terminals through groups. */
const deed = (uid, pin, what) =>
  /^d[UV]1$/.test(uid) ? `dU1/dV1 ${pin % 4} ${what}` : `${uid} ${pin} ${what}`;

/** What a logged request does to pins, in the words of `deed`. */
function deedsOf({ uid, function: name, args }) {
  const first = args.port === "b" ? 8 : 0;
  const pins =
    "channel" in args
      ? [args.channel]
      : indices(16).filter((bit) => hasBit(args.selection_mask ?? 0xffff, bit));
  return pins.map((pin) => {
    if (args.direction)
      return deed(
        uid,
        first + pin,
        args.direction === "i" ? MODES[args.value ? 0 : 1] : MODES[args.value ? 3 : 2],
      );
    const level = "value_mask" in args ? hasBit(args.value_mask, pin) : args.value;
    return deed(uid, first + pin, `${Number(level)}${name.includes("monoflop") ? " pulse" : ""}`);
  });
}

test(`through ${FAULTS} faults, the mirror settles on the truth and writes nothing unasked`, {
  timeout: 60_000 + FAULTS * 5000,
}, async () => {
  const random = seededRandom(SEED);
  const below = (limit: number) => Math.floor(random() * limit);
  const anyOf = (items) => items[below(items.length)];
  const brickd = await startBrickd();
  let gateway = await serve({ brickd: [hostOf(brickd)], timing });
  const asked: string[] = [];
  /** Directions that may have been kept: the last that succeeded, and any later one whose outcome is unknown. */
  const kept = new Map<string, string[]>();
  const tally: Record<string, number> = {};
  const count = (what: string) => Object.assign(tally, { [what]: (tally[what] ?? 0) + 1 });

  async function asOtherProgram(work) {
    const vendor = await connectVendor(brickd.port);
    // Nobody else speaks to a Brick, which tells this connection from the gateway's in the log.
    await vendor.device("BrickMaster", "mB1").call("getIdentity");
    const result = await work(vendor);
    vendor.close();
    return result;
  }

  const userActions = [
    async () => {
      const uid = anyOf(Object.keys(OUTPUTS));
      const [pin, value, pulse_ms] = [
        below(4) * (OUTPUTS[uid] / 4),
        below(2),
        anyOf([undefined, undefined, 5, 80]),
      ];
      asked.push(deed(uid, pin, `${value}${pulse_ms ? " pulse" : ""}`));
      await gateway.http("PUT", `/signals/${uid}.pin.${pin}`, { value, pulse_ms });
    },
    async () => {
      const uid = anyOf(Object.keys(IO));
      const [pin, mode] = [below(4) * (IO[uid] / 4), anyOf(MODES)];
      asked.push(deed(uid, pin, mode));
      const { status } = await gateway.http("PATCH", `/devices/${uid}/settings`, {
        [`pin.${pin}.mode`]: mode,
      });
      kept.set(`${uid} ${pin}`, [
        ...(status === 200 ? [] : (kept.get(`${uid} ${pin}`) ?? [])),
        deed(uid, pin, mode),
      ]);
    },
    () =>
      gateway.http("PATCH", "/devices/dU1/settings", {
        group: [..."nnnn abnn bann nnba".split(" ")[below(4)]],
      }),
    () =>
      gateway.http("PATCH", `/devices/${anyOf(["mT1", "mT2"])}/settings`, { sensitivity: 5 + below(197) }),
  ];
  const foreignActions = [
    (vendor) => vendor.device("BrickletIndustrialDigitalOut4", "dV1").call("setValue", below(16)),
    (vendor) =>
      vendor.device("BrickletIndustrialDigitalOut4V2", "dU2").call("setMonoflop", below(4), true, below(60)),
    (vendor) =>
      vendor
        .device("BrickletIO4", "iA1")
        .call("setConfiguration", below(16), anyOf(["i", "o"]), random() < 0.5),
    (vendor) =>
      vendor
        .device("BrickletIO4V2", "iA2")
        .call("setConfiguration", below(4), anyOf(["i", "o"]), random() < 0.5),
    (vendor) => vendor.device("BrickletIO16", "iB1").call("setPortInterrupt", anyOf(["a", "b"]), below(256)),
    (vendor) =>
      vendor
        .device("BrickletIndustrialDigitalIn4", "dN1")
        .call("setGroup", [...anyOf(["nnnn", "dcnn", "cndn"])]),
    (vendor) => vendor.device("BrickletDualButtonV2", "dB2").call("setLEDState", below(4), below(4)),
  ];
  // Letting go is allowed on any pin; a level only on an input.
  const play = () => {
    const id = anyOf([...INPUTS, ...TOUCHES]);
    try {
      brickd.play(id, anyOf([0, 1, null]));
    } catch (error) {
      expect(error.code).toBe("conflict");
    }
  };
  const busy = async () => {
    for (const _ of indices(3)) play();
    await Promise.all(indices(3).map(() => anyOf(userActions)()));
  };
  const untilOffline = (uid) => expect.poll(async () => (await gateway.device(uid)).online).toBe(false);

  const faults = {
    "link drop": () => Promise.all([busy(), brickd.dropConnections()]),
    "lost framing": () => Promise.all([brickd.loseFraming(), busy()]),
    "power cycle": () =>
      Promise.all([busy(), brickd.powerCycle(anyOf(["mB1", "mB2", "mB3", "mB4", "iA2", "dU2"]))]),
    async "silent device"() {
      const uid = anyOf(Object.keys(OUTPUTS));
      brickd.setFaults(uid, { silent: true });
      await Promise.all([busy(), untilOffline(uid)]);
      brickd.setFaults(uid, { silent: false });
    },
    async "silent brickd"() {
      brickd.freeze(true);
      await Promise.all([busy(), untilOffline("mT1")]);
      brickd.freeze(false);
    },
    async "dropped packets"() {
      brickd.setFaults("mB3", { drop_percent: 15 });
      await busy();
      brickd.setFaults("mB3", { drop_percent: 0 });
    },
    async "gateway restart"() {
      await gateway.close();
      if (random() < 0.5) brickd.powerCycle("mB1");
      play();
      gateway = await serve({ brickd: [hostOf(brickd)], timing, dataDir: gateway.dataDir });
    },
  };

  const settled = async () => {
    const [shown, truth] = [await gateway.get("/signals"), brickd.signals()];
    return Object.keys(truth).filter((id) => shown[id] !== truth[id]);
  };
  const wrongDirections = async () => {
    const { settings } = await gateway.device("iA1");
    const [inputs] = await asOtherProgram((vendor) =>
      vendor.device("BrickletIO4", "iA1").call("getConfiguration"),
    );
    return indices(4).filter(
      (pin) => settings[`pin.${pin}.mode`]?.startsWith("input") !== hasBit(inputs, pin),
    );
  };

  await gateway.untilLive();
  for (const step of indices(FAULTS)) {
    const restorable = [...kept.values()].flat();
    await Promise.all([busy(), asOtherProgram(anyOf(foreignActions))]);
    restorable.push(...[...kept.values()].flat());
    const fault = anyOf(Object.keys(faults));
    await faults[fault]();
    count(fault);
    const where = `step ${step}, ${fault}`;
    await expect.poll(settled, { message: where }).toEqual([]);
    await expect.poll(wrongDirections, { message: where, interval: 50 }).toEqual([]);

    const others = new Set(brickd.requests.filter(({ uid }) => uid === "mB1").map(({ client }) => client));
    restorable.push(...[...kept.values()].flat());
    for (const done of outputWrites(brickd)
      .filter(({ client }) => !others.has(client))
      .flatMap(deedsOf)) {
      const index = asked.indexOf(done);
      if (index < 0) expect(restorable, where).toContain(done);
      else asked.splice(index, 1);
      count(index < 0 ? "directions restored" : "writes asked for");
    }
    // A command that was refused must not turn up later.
    asked.length = 0;
    brickd.clearRequests();
  }
  if (process.env.MODEL_FAULTS) console.log(tally);
  expect(tally["writes asked for"]).toBeGreaterThan(FAULTS);
});
