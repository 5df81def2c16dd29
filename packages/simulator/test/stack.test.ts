import { bricklets, indices, ManualClock, realClock } from "@brickdeck/protocol";
import { expect, test, vi } from "vitest";
import { defaultStack } from "../src/index.ts";
import { relayStack } from "./relay-stack.ts";
import { bench, simulate } from "./rig.ts";

async function watchStack(options = {}) {
  const rig = await bench("BrickMaster", "mB1", options);
  const seen = [];
  const { connection } = rig.vendor;
  connection.on(
    connection.constructor.CALLBACK_ENUMERATE,
    (uid, parent, position, _hw, _fw, identifier, type) =>
      seen.push(type === 2 ? `${uid} gone` : `${uid} ${parent}.${position} ${identifier} type ${type}`),
  );
  await rig.heard();
  return { ...rig, connection, announced: () => rig.heard().then(() => seen.splice(0)) };
}

test("enumerate lists Bricks, Bricklets and devices of other types", async () => {
  const ports = [
    { uid: "iA1", position: "a", type: "io4_bricklet" },
    { uid: "XYZ", position: "b", type: 2113 },
  ];
  const { connection, announced } = await watchStack({
    stack: { bricks: [{ uid: "mB1", bricklets: ports }] },
  });
  connection.enumerate();
  expect(await announced()).toEqual(["mB1 0.0 13 type 0", "iA1 mB1.a 29 type 0", "XYZ mB1.b 2113 type 0"]);
});

test.each([
  ["BrickletMultiTouch", "mT1", "mB1", "a", [2, 0, 1], 234],
  ["BrickletDualButton", "dB1", "mB1", "b", [2, 0, 2], 230],
  ["BrickletIO4", "iA1", "mB1", "c", [2, 0, 1], 29],
  ["BrickletIO16", "iB1", "mB1", "d", [2, 0, 6], 28],
  ["BrickletIndustrialDigitalOut4", "dV1", "mB2", "b", [2, 0, 0], 224],
  ["BrickletIO16V2", "iB2", "mB3", "d", [2, 0, 2], 2114],
])(
  "%s tells its place and its latest firmware",
  async (className, uid, brick, port, firmware, identifier) => {
    const { call } = await bench(className, uid);
    expect(await call("getIdentity")).toEqual([uid, brick, port, [1, 0, 0], firmware, identifier]);
  },
);

test("a Brick leaves with all its Bricklets, and they come back power-cycled", async () => {
  const { simulator, vendor, clock, announced } = await watchStack();
  const out = vendor.device("BrickletIndustrialDigitalOut4", "dU1");
  await out.call("setMonoflop", 3, 1, 50);
  simulator.unplug("dV1");
  simulator.unplug("mB2");
  expect(await announced()).toEqual(["mB2 gone", "dU1 gone", "dV1 gone", "dN1 gone", "dP1 gone"]);
  expect(simulator.signals()["dU1.pin.0"]).toBeNull();
  expect(() => simulator.plug("dU1")).toThrow("Plug in mB2 first");
  simulator.plug("mB2");
  expect(await announced()).toEqual([
    "mB2 0.0 13 type 1",
    "dU1 mB2.a 224 type 1",
    "dV1 mB2.b 224 type 1",
    "dN1 mB2.c 223 type 1",
    "dP1 mB2.d 223 type 1",
  ]);
  clock.advance(100);
  expect(await out.call("getValue")).toEqual([0]);
});

test("a 2.0 model announces itself a second after its restart", async () => {
  const { vendor, clock, announced } = await watchStack();
  await vendor.device("BrickletIO16V2", "iB2").call("reset");
  clock.advance(1249);
  expect(await announced()).toEqual([]);
  clock.advance(1);
  expect(await announced()).toEqual(["iB2 mB3.d 2114 type 1"]);
});

test("every signal of every on/off model has a value", async () => {
  const { simulator } = await simulate({ stack: { bricks: [...defaultStack.bricks, ...relayStack.bricks] } });
  const keys = Object.entries(simulator.signals())
    .filter(([, value]) => value !== null)
    .map(([id]) => id.slice(4));
  expect(new Set(keys)).toEqual(
    new Set(
      bricklets
        .filter(({ family }) => family !== "sensor")
        .flatMap(({ signals }) => signals.map(({ key }) => key)),
    ),
  );
});

test.each([
  ["zzz.pin.0", "not_found"],
  ["mB1.pin.0", "not_found"],
  ["mT1.electrode.12", "not_found"],
  ["dB1.led.l", "conflict"],
  ["dU1.pin.0", "conflict"],
  ["iA1.pin.0", "conflict"],
])("playing %s is refused as %s", async (id, code) => {
  const { simulator, call } = await bench("BrickletIO4", "iA1");
  await call("setConfiguration", 1, "o", false);
  expect(() => simulator.play(id, 1)).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(id.slice(0, 3)) }),
  );
});

test("the queue of played steps has a limit", async () => {
  const { simulator } = await simulate();
  for (let step = 0; step <= 200_000; step++) simulator.play("mT1.proximity", 1);
  expect(() => simulator.play("mT1.proximity", 1)).toThrow(expect.objectContaining({ code: "too_many" }));
});

test("500 touches back to back are 1,000 callbacks in order", async () => {
  const { simulator, heard } = await bench("BrickletMultiTouch", "mT1", { clock: realClock });
  for (const step of indices(1000)) simulator.play(`mT1.electrode.${(step >> 1) % 12}`, step % 2 ? 0 : 1);
  const states = [];
  await expect.poll(async () => states.push(...(await heard()).map(([, state]) => state))).toBe(1000);
  expect(states).toEqual(indices(1000).map((step) => (step % 2 ? 0 : 1 << ((step >> 1) % 12))));
});

test.each([0, 0.3, 0.9995])("late timers lose no pulse that starts %s ms into a tick", async (phase) => {
  const time = new ManualClock();
  const clock = { now: () => time.now(), after: (ms, task) => time.after(ms + 37.7, task) };
  const { simulator, call, heard } = await bench("BrickletIO16V2", "iB2", { clock });
  await call("setInputValueCallbackConfiguration", 5, 1, true);
  time.advance(phase);
  for (const step of indices(1000)) simulator.play("iB2.pin.5", step % 2);
  time.advance(1100);
  expect(await heard()).toEqual(indices(1000).map((step) => ["input_value", 5, true, step % 2 === 1]));
});

test("an idle stack runs no timers, even with a callback armed", async () => {
  const { clock, call, hold } = await bench("BrickletIO16V2", "iB2");
  await call("setInputValueCallbackConfiguration", 0, 1, true);
  hold("pin.0", 0, 1000);
  const after = vi.spyOn(clock, "after");
  clock.advance(60_000);
  expect(after).not.toHaveBeenCalled();
});
