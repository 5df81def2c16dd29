import { describe, expect, test } from "vitest";
import { bench, INVALID_PARAMETER } from "./rig.ts";

describe("Multi Touch", () => {
  const start = () => bench("BrickletMultiTouch", "mT1");

  test("reports every change, and drops held fingers when recalibrated", async () => {
    const { call, hold, heard } = await start();
    hold("electrode.3", 1);
    hold("proximity", 1);
    expect(await call("getTouchState")).toEqual([0x1008]);
    await call("recalibrate");
    expect(await heard()).toEqual([
      ["touch_state", 8],
      ["touch_state", 0x1008],
      ["touch_state", 0],
    ]);
  });

  test("clamps the sensitivity without an error", async () => {
    const { call } = await start();
    expect(await call("getElectrodeSensitivity")).toEqual([181]);
    for (const [asked, kept] of [
      [0, 5],
      [99, 99],
      [255, 201],
    ]) {
      await call("setElectrodeSensitivity", asked);
      expect(await call("getElectrodeSensitivity")).toEqual([kept]);
    }
  });

  test("keeps a disabled electrode set until the next change", async () => {
    const { call, hold } = await start();
    hold("electrode.5", 1);
    await call("setElectrodeConfig", 0xffdf);
    expect(await call("getElectrodeConfig")).toEqual([0x1fdf]);
    expect(await call("getTouchState")).toEqual([0x20]);
    hold("electrode.0", 1);
    expect(await call("getTouchState")).toEqual([1]);
  });

  test("switches each electrode by itself, as the vendor documents", async () => {
    const { call, hold } = await start();
    await call("setElectrodeConfig", 0x1ff7);
    for (const electrode of [3, 6, 7, 11]) hold(`electrode.${electrode}`, 1);
    expect(await call("getTouchState")).toEqual([0x8c0]);
  });
});

describe("Dual Button", () => {
  const start = () => bench("BrickletDualButton", "dB1");

  test("reports a 5 ms tap as a press at once and a release 25 ms later", async () => {
    const { call, clock, hold, heard } = await start();
    hold("button.l", 1, 5);
    hold("button.l", 0, 19);
    expect(await heard()).toEqual([["state_changed", 0, 1, 0, 1]]);
    expect(await call("getButtonState")).toEqual([0, 1]);
    clock.advance(1);
    expect(await heard()).toEqual([["state_changed", 1, 1, 0, 1]]);
  });

  test("sets LEDs without a callback, and a press leaves a fixed LED alone", async () => {
    const { simulator, call, hold, heard } = await start();
    await call("setLEDState", 3, 0);
    await call("setSelectedLEDState", 1, 2);
    hold("button.r", 1);
    expect(await heard()).toEqual([["state_changed", 1, 0, 3, 2]]);
    expect(simulator.signals()).toMatchObject({ "dB1.button.r": 1, "dB1.led.l": 0, "dB1.led.r": 1 });
  });

  test("changes nothing on a bad LED or state", async () => {
    const { call } = await start();
    for (const bad of [
      ["setLEDState", 2, 4],
      ["setSelectedLEDState", 2, 2],
      ["setSelectedLEDState", 0, 4],
    ])
      await expect(call(...bad)).rejects.toMatchObject(INVALID_PARAMETER);
    expect(await call("getLEDState")).toEqual([1, 1]);
  });
});
