import { ManualClock } from "@brickdeck/protocol";
import { expect, test } from "vitest";
import { Latch } from "../src/base/latch.ts";
import { Stalls } from "../src/base/stalls.ts";
import { Age } from "../src/control/age.ts";

/** A process whose time passes only when told to. Its stamps are its own times. */
function processOf() {
  const timers = new ManualClock();
  let [stalled, idle] = [0, 0];
  const now = () => timers.now() + stalled;
  const stalls = new Stalls({
    now,
    after: (ms, task) => timers.after(ms, task),
    idleMs: () => idle,
    msSince: (stamp) => now() - stamp,
  });
  return {
    now,
    stalls,
    stall(ms) {
      stalled += ms;
      stalls.tick();
    },
    run(ms, idleShare = 1) {
      for (let step = 0; step < ms; step++) {
        idle += idleShare;
        timers.advance(1);
      }
    },
  };
}

const isLate = (age) => {
  try {
    age.demandTimely(false);
    return false;
  } catch ({ code }) {
    return code === "timeout";
  }
};

test("stalls that the gateway has caught up with do not add up", () => {
  const { stalls, stall, run } = processOf();
  for (let spell = 0; spell < 20; spell++) {
    stall(600);
    expect(new Age(stalls).onArrivalMs).toBeLessThanOrEqual(680);
    run(80, 0.25);
  }
  expect(new Age(stalls).onArrivalMs).toBe(0);
});

test("those that it has not do, except for a command whose stamp tells better", () => {
  const { stalls, stall, run, now } = processOf();
  for (let spell = 0; spell < 4; spell++) {
    stall(600);
    run(80, 0);
  }
  const stamps = [undefined, now() + 5000, now() - 2100, now() - 100, now() + 5];
  expect(stamps.map((stamp) => isLate(new Age(stalls, { stamp })))).toEqual([true, true, true, false, false]);
});

test("a wait behind the sender's own commands counts only as far as the gateway stood still", async () => {
  const { stalls, stall, run } = processOf();
  const [age, turn] = [new Age(stalls, { heldUpMs: 300 }), new Latch()];
  const waiting = age.excuse(turn.opened);
  run(10_000);
  stall(1000);
  turn.open();
  await waiting;
  run(600);
  expect(isLate(age)).toBe(false);
  run(200);
  expect(isLate(age)).toBe(true);
});

test("a stall counts for as long as its backlog is being read, but not for ever", () => {
  const { stalls, stall, run } = processOf();
  stall(2600);
  run(7000, 0);
  expect(isLate(new Age(stalls))).toBe(true);
  run(24_000, 0);
  expect(isLate(new Age(stalls))).toBe(false);
});
