import { expect, test } from "vitest";
import { parseStack } from "../src/index.ts";
import { connectRaw, header } from "./raw.ts";
import { bench, simulate } from "./rig.ts";

const stackOn = (type) => ({
  bricks: [
    {
      uid: "mB1",
      type,
      bricklets: [
        { uid: "dU2", position: "a", type: "industrial_digital_out_4_v2_bricklet" },
        { uid: "dN2", position: "b", type: "industrial_digital_in_4_v2_bricklet" },
        { uid: "dU1", position: "c", type: "industrial_digital_out_4_bricklet" },
        { uid: "XYZ", position: "h", type: 2103 },
      ],
    },
    { uid: "mB2", bricklets: [{ uid: "iB2", position: "a", type: "io16_v2_bricklet" }] },
  ],
});

const identify = (uid) => header(uid, 255);
const switchOn = (pin) => `${header("dU2", 3, { length: 10 })} 0${pin}01`;
const ENUMERATE = "0000000008fe1000";

async function start(type) {
  const { simulator, clock } = await simulate({ stack: stackOn(type) });
  const [one, other] = [await connectRaw(simulator.port), await connectRaw(simulator.port)];
  return {
    simulator,
    clock,
    one,
    other,
    loosen: (uid, loose = true) => simulator.setFaults(uid, { loose }),
    relays: () => [0, 1, 2].map((pin) => simulator.signals()[`dU2.pin.${pin}`]),
    ranAt: () => simulator.requests.map(({ ran_at }) => ran_at),
  };
}

test("a HAT tells who it is, and has a port h", async () => {
  const { call, vendor } = await bench("BrickHAT", "mB1", { stack: stackOn("hat") });
  expect(await call("getIdentity")).toEqual(["mB1", "0", "i", [1, 0, 0], [2, 0, 3], 111]);
  const identity = await vendor.device("BrickletTemperatureV2", "XYZ").call("getIdentity");
  expect(identity.slice(1, 3)).toEqual(["mB1", "h"]);
});

test("on a HAT, all requests to a loose Bricklet run when it is back, however late, and hold up nobody", async () => {
  const { clock, one, loosen, relays, ranAt } = await start("hat");
  loosen("dU2");
  expect(await one.exchange(switchOn(0) + switchOn(1) + identify("dN2"))).toHaveLength(1);
  clock.advance(3_600_000);
  expect(relays()).toEqual([null, null, null]);
  loosen("dU2", false);
  expect(relays()).toEqual([1, 1, 0]);
  expect(ranAt()).toEqual([3_600_000, 3_600_000, 0]);
});

test("on a Master, the first request waits, and each further one blocks the whole Brick for a second", async () => {
  const { clock, one, other, loosen, relays, ranAt } = await start("master");
  loosen("dU2");
  expect(await one.exchange(switchOn(0) + identify("dN2"))).toHaveLength(1);
  await one.exchange(switchOn(1) + switchOn(2));
  expect(await other.exchange(["dN2", "dU1", "mB1", "iB2"].map(identify).join(""))).toHaveLength(1);
  clock.advance(1999);
  expect(await other.exchange()).toEqual([]);
  clock.advance(1);
  expect(await other.exchange()).toHaveLength(3);
  clock.advance(8000);
  loosen("dU2", false);
  expect(relays()).toEqual([1, 0, 0]);
  expect(ranAt()).toEqual([10_000, 0, undefined, undefined, 2000, 2000, 2000, 0]);
});

test("a cable that comes back frees the Master at once", async () => {
  const { clock, one, loosen, relays, ranAt } = await start("master");
  loosen("dU2");
  await one.exchange(switchOn(0) + switchOn(1) + switchOn(2) + identify("dN2"));
  clock.advance(1300);
  loosen("dU2", false);
  expect(relays()).toEqual([1, 0, 1]);
  expect(ranAt()).toEqual([1300, undefined, 1300, 1300]);
});

test.each([
  ["an original", "dU1", identify("dU1"), 0],
  ["an unsupported 2.0 model", "XYZ", identify("XYZ"), 2000],
  ["a 2.0 model that is only enumerated", "dU2", ENUMERATE, 2000],
])("three requests to %s on a loose cable", async (_what, uid, request, delay) => {
  const { clock, one, loosen, ranAt } = await start("master");
  loosen(uid);
  await one.exchange(request.repeat(3) + identify("mB1"));
  clock.advance(5000);
  expect(ranAt().at(-1)).toBe(delay);
});

test("Bricklets come back at their defaults, and only the 2.0 models say so, a second later", async () => {
  const { clock, one, loosen, relays } = await start("master");
  await one.exchange(switchOn(0));
  loosen("mB1");
  expect(await one.exchange(identify("mB1"))).toHaveLength(1);
  loosen("mB1", false);
  expect(relays()).toEqual([0, 0, 0]);
  clock.advance(999);
  expect(await one.exchange()).toEqual([]);
  clock.advance(1);
  const announced = (await one.exchange()).map((hex) => Buffer.from(hex, "hex"));
  expect(announced.map((packet) => `${packet.toString("ascii", 8, 11)} ${packet.at(-1)}`)).toEqual([
    "dU2 1",
    "dN2 1",
    "XYZ 1",
  ]);
});

test.each(["master", "hat"])(
  "a %s that loses power forgets what waited, and the cable stays loose",
  async (type) => {
    const { simulator, one, loosen, relays } = await start(type);
    loosen("dU2");
    await one.exchange(switchOn(0) + switchOn(1) + switchOn(2));
    simulator.powerCycle("mB1");
    expect(simulator.state().devices.dU2).toMatchObject({ loose: true, unplugged: false });
    expect(relays()).toEqual([null, null, null]);
    loosen("dU2", false);
    expect(relays()).toEqual([0, 0, 0]);
  },
);

test.each([{ unplugged: true }, { silent: true }])(
  "a Bricklet that is %j keeps and blocks nothing",
  async (fault) => {
    const { simulator, one, relays, ranAt } = await start("master");
    simulator.setFaults("dU2", fault);
    await one.exchange(switchOn(0) + switchOn(1) + identify("dN2"));
    simulator.setFaults("dU2", { unplugged: false, silent: false });
    expect(relays()).toEqual([0, 0, 0]);
    expect(ranAt()).toEqual([undefined, undefined, 0]);
  },
);

test("a stack file names its carriers under any version that this release reads", () => {
  for (const version of [undefined, 1, 2])
    expect(parseStack({ version, ...stackOn(" HAT") }, "stack.json").bricks[0].type).toBe("hat");
  expect(() => parseStack({ version: 3, bricks: [] }, "stack.json")).toThrow(/versions 1 and 2/);
  expect(() => parseStack(stackOn("red"), "stack.json")).toThrow(/bricks.0.type.*master, hat/);
});
