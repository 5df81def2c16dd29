import { expect, test } from "vitest";
import { WallClock } from "../../src/base/wall-clock.ts";
import { tryOnPast } from "../../src/rules/trial.ts";
import { startOrdinaryRig } from "../ordinary.ts";
import { active, does, handsOn, LIGHT } from "./house.ts";

const BELL = "iA2.pin.0";

test("a trial counts what a bouncing contact has done, and moves nothing", async () => {
  const { brickd, gateway, put, sees, writes } = handsOn(await startOrdinaryRig());
  await gateway.ok("PATCH", "/devices/iA2/options", { kinds: { "pin.0": "button" }, active_low: ["pin.0"] });
  const rule = { ...does("follow"), when: [active(BELL)] };
  await put("witness", { ...rule, then: [] });
  for (const level of [0, 1, 0, 1]) {
    brickd.play(BELL, level);
    await sees("rule.witness.active", 1 - level);
  }
  const { count, active_ms, known_ms, samples } = await gateway.ok("POST", "/rule-trials?days=1", rule);
  expect([count, samples.map(([, value]) => value)]).toEqual([2, [null, 0, 1, 0, 1, 0]]);
  expect(active_ms).toBeCloseTo(samples[3][0] - samples[2][0] + samples[5][0] - samples[4][0]);
  expect(known_ms).toBeGreaterThan(active_ms);
  expect([writes(), await gateway.signal(LIGHT)]).toEqual([[], 0]);
});

test("a long recording is drawn with few samples, and counted in full", async () => {
  const changes = Array.from({ length: 40_001 }, (_, step) => ["a", step % 2, step * 10]);
  const { count, active_ms, samples } = await tryOnPast(
    { when: [active("a")], then: [] },
    {
      from: 0,
      to: 400_000,
      wall: () => new WallClock("UTC"),
      meaningOf: () => undefined,
      changes: () => [changes],
    },
  );
  expect([count, active_ms]).toEqual([20_000, 200_000]);
  expect(samples.length).toBeLessThan(6001);
});
