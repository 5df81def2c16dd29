import { expect, test, vi } from "vitest";
import { connectRaw } from "./raw.ts";
import { bench } from "./rig.ts";

const MODELS = [
  ["BrickletIO16V2", "iB2", "setInputValueCallbackConfiguration", 64],
  ["BrickletIO4V2", "iA2", "setInputValueCallbackConfiguration", 64],
  ["BrickletIndustrialDigitalIn4V2", "dN2", "setValueCallbackConfiguration", 256],
];

/** `records` gives the callbacks since the last look as they were on the wire: channel, changed, value. */
async function armed(className, uid, arm, channels) {
  const rig = await bench(className, uid);
  for (const channel of channels) await rig.call(arm, channel, 1, true);
  const raw = await connectRaw(rig.simulator.port);
  await raw.exchange();
  return {
    ...rig,
    wave(square_wave_hz, ms) {
      rig.simulator.setFaults(uid, { square_wave_hz });
      for (const channel of channels) rig.simulator.play(`${uid}.pin.${channel}`, 1);
      rig.clock.advance(ms);
    },
    records: async () => (await raw.exchange()).map((packet) => [...Buffer.from(packet.slice(16), "hex")]),
  };
}

test("callbacks that fall due together leave one a millisecond", async () => {
  const { call, clock, heard } = await bench("BrickletIO16V2", "iB2");
  for (const channel of [3, 4, 5]) await call("setInputValueCallbackConfiguration", channel, 10, false);
  clock.advance(9);
  for (const channel of [3, 4, 5]) {
    clock.advance(1);
    expect(await heard()).toEqual([["input_value", channel, false, true]]);
  }
});

test("three inputs at 100 Hz are all reported, and at 200 Hz pin 1, a low output, is reported high", async () => {
  const { call, wave, heard } = await armed(...MODELS[0].slice(0, 3), [4, 5, 6]);
  await call("setConfiguration", 1, "o", false);
  wave(100, 1004);
  const slow = await heard();
  for (const pin of [4, 5, 6])
    expect(slow.filter(([, channel]) => channel === pin).map(([, , , value]) => value)).toEqual(
      Array.from({ length: 200 }, (_, edge) => edge % 2 === 1),
    );
  expect(slow).toHaveLength(600);
  wave(200, 1000);
  expect(await heard()).toContainEqual(["input_value", 1, true, true]);
  expect((await call("getValue"))[0][1]).toBe(false);
});

test.each(MODELS)("%s shifts its records once the ring is full, until it has run empty", async (...model) => {
  const { simulator, clock, wave, hold, records } = await armed(...model.slice(0, 3), [2, 3]);
  wave(500, 1000);
  const sent = await records();
  // Two come in and one leaves each millisecond: a ringful has left when it is full, and another is still whole.
  const firstShifted = sent.findIndex(([, changed, value]) => changed > 1 || value > 1);
  expect(Math.abs(firstShifted - 2 * model[3])).toBeLessThan(6);
  expect(sent.some(([channel]) => channel < 2)).toBe(true);

  simulator.setFaults(model[1], { square_wave_hz: 0 });
  clock.advance(300);
  await records();
  hold("pin.3", 0, 2);
  expect(await records()).toEqual([[3, 1, 0]]);
});

test("a square wave ends with its last input, and leaves no timer", async () => {
  const { simulator, clock, wave, hold } = await armed(...MODELS[0].slice(0, 3), [4]);
  wave(50, 15);
  expect(simulator.signals()).toMatchObject({ "iB2.pin.4": 0, "iB2.pin.5": 1 });
  hold("pin.4", null, 100);
  const after = vi.spyOn(clock, "after");
  clock.advance(1000);
  expect(after).not.toHaveBeenCalled();
  expect(simulator.signals()["iB2.pin.4"]).toBe(1);
});
