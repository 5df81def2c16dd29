import { describe, expect, test } from "vitest";
import { startOrdinaryRig } from "./ordinary.ts";
import { activityOf, BRISK, otherProgram, outputWrites, startRig } from "./rig.ts";
import { WAYS_IN } from "./ways-in.ts";

const PIN = "dU2.pin.0";

/** A busy machine can break a hold, which is then pressed again. */
const press = (client) =>
  expect
    .poll(() =>
      client
        .hold(PIN, false)
        .then(() => client.hold(PIN, true))
        .catch(String),
    )
    .toBeUndefined();

test("a beat of a hold waits for no read-back", async () => {
  const { brickd, gateway } = await startRig({
    timing: { ...BRISK, levelPoll: 600_000, settingsSweep: 6_000_000 },
  });
  const { client } = await gateway.watch();
  brickd.setFaults("dU2", { delay_ms: 200 });
  await press(client);
  expect([brickd.signals()[PIN], client.signals.get(PIN)]).toEqual([1, 0]);
});

describe("a hold stays off until it is pressed anew", () => {
  test.each([
    ["its beats have paused", () => {}],
    ["its device has restarted", (brickd) => brickd.powerCycle("dU2")],
  ])("after %s", async (_, fault) => {
    const { brickd, gateway } = await startRig({ timing: BRISK });
    const { client } = await gateway.watch();
    await press(client);
    fault(brickd);
    await expect.poll(() => brickd.signals()[PIN]).toBe(0);
    await gateway.untilLive();
    brickd.clearRequests();
    for (const _ of [1, 2]) await expect(client.hold(PIN, true)).rejects.toThrow(/dropped out/);
    expect(outputWrites(brickd)).toEqual([]);
    expect(await activityOf(gateway)).toContain("dU2.pin.0 hold dropped out");
    await press(client);
  });

  test("after anybody's off", async () => {
    const rig = await startOrdinaryRig();
    const { brickd, gateway } = rig;
    const [{ client }, { client: other }] = [await gateway.watch(), await gateway.watch()];
    const relays = (await otherProgram(brickd)).device("BrickletIndustrialDigitalOut4V2", "dU2");
    const ways = {
      ...WAYS_IN,
      "another hold that is let go": () => () => other.hold(PIN, false),
      "another program": () => () => relays.call("setSelectedValue", 0, false),
    };
    for (const [way, open] of Object.entries(ways)) {
      const set = await open(rig);
      await press(client);
      brickd.clearRequests();
      const off = set(PIN, 0);
      // Another program's off is found by the next beat's question, so it must come before that.
      if (way === "another program") await off;
      const beat = () => client.hold(PIN, true).catch(({ code }) => code);
      await expect.poll(beat, { message: way }).toBe("conflict");
      await off;
      await expect
        .poll(() => outputWrites(brickd).at(-1)?.args, { message: way })
        .toEqual({ channel: 0, value: false });
    }
  });
});

test("an off of another pin leaves a hold alone", async () => {
  const { gateway } = await startRig();
  const { client } = await gateway.watch();
  const holdThrough = async () => {
    await press(client);
    await gateway.set("dU2.pin.1", 0);
    await gateway.call("dU2", "set_selected_value", { channel: 2, value: false });
    return client.hold(PIN, true).catch(String);
  };
  await expect.poll(holdThrough).toBeUndefined();
});
