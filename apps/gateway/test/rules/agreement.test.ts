// The gateway's own bus, pin states and rules, on fake timers, against a trial on what the bus has told.
import { Emitter, realClock, ruleSchema, setupSchema } from "@brickdeck/protocol";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { Rules } from "../../src/rules/rules.ts";
import { tryOnPast } from "../../src/rules/trial.ts";
import { SignalBus } from "../../src/signals/bus.ts";
import { PinStates } from "../../src/wiring/pin-states.ts";

vi.mock("../../src/base/time.ts", () => ({ now: () => Date.now(), onClockJump: () => () => {} }));

const NO_ALERTS = { open() {}, close() {}, followSetup() {}, isRaised: () => false };
const BELL = "iA2.pin.0";
const [TOUCH, OTHER_TOUCH] = ["mT1.electrode.0", "dB1.button.l"];

const condition = fc.oneof(
  fc.record({
    signal: fc.constantFrom(BELL, TOUCH, OTHER_TOUCH),
    is: fc.constantFrom("active", "rest", "unknown"),
  }),
  fc.record({
    signal: fc.constant("hU2.temperature"),
    above: fc.constant(22),
    until: fc.constantFrom(22, 20),
  }),
  fc.constant({ from: "12:00", to: "12:01" }),
);
const press = fc.record({
  signal: fc.constantFrom(BELL, TOUCH),
  press: fc.constantFrom("short", "long", "double"),
});
const anyRule = fc
  .record({
    when: fc.array(fc.oneof(condition, press), { minLength: 1, maxLength: 2 }),
    if: fc.array(condition, { maxLength: 1 }),
    for_ms: fc.constantFrom(0, 0, 320),
    stay_ms: fc.constantFrom(0, 330),
    then: fc.constant([]),
  })
  .filter((rule) => ruleSchema.safeParse(rule).success);

const step = fc.tuple(
  fc.oneof(
    {
      weight: 4,
      arbitrary: fc.tuple(
        fc.constantFrom(BELL, BELL, TOUCH, OTHER_TOUCH),
        fc.constantFrom(0, 1, 0, 1, 0, 1, null),
      ),
    },
    fc.tuple(fc.constant("hU2.temperature"), fc.constantFrom(19, 21, 23, null)),
  ),
  fc.constantFrom(0, 1, 3, 17, 60, 200, 450, 1200, 11_000),
);

async function agree(rule, steps) {
  vi.setSystemTime(Date.parse("2026-06-01T11:59:55Z"));
  const devices = { iA2: { type: "io4_v2_bricklet", kinds: { "pin.0": "button" }, active_low: ["pin.0"] } };
  const current = setupSchema.parse({ version: 3, time_zone: "UTC", devices, rules: { r: rule } });
  const [setup, registry] = [{ current }, { byNumber() {}, mirrors: () => [] }].map((part) =>
    Object.assign(new Emitter(), part),
  );
  const [bus, from, recording] = [new SignalBus(), Date.now(), []];
  bus.on("changes", (changes) => recording.push(...changes));
  const pinStates = new PinStates(bus, setup, registry);
  const rules = new Rules(
    {
      bus,
      pinStates,
      registry,
      setup,
      switching: new Emitter(),
      recipients: new Emitter(),
      alerts: NO_ALERTS,
      timing: { startGrace: 0 },
      problems: { report() {} },
    },
    { now: realClock.now, after: (ms, task) => bus.after(ms, task) },
  );
  rules.start();
  vi.advanceTimersByTime(1);
  for (const [[signal, value], waitMs] of steps) {
    bus.set(signal, value, Date.now());
    bus.flush();
    vi.advanceTimersByTime(waitMs);
  }
  bus.flush();
  rules.close();
  pinStates.close();

  const { samples } = await tryOnPast(rule, {
    from,
    to: Date.now(),
    wall: () => rules.wall(),
    meaningOf: (signal) => pinStates.meaningOf(signal),
    changes: (signals) => [recording.filter(([signal]) => signals.includes(signal))],
  });
  const live = recording.flatMap(([signal, value, time]) =>
    signal === "rule.r.active" ? [[time, value]] : [],
  );
  // Live, a rule that asks for `unknown` is itself unknown for the instant of the start.
  expect(samples).toEqual(live.filter(([time], index) => time > from || live[index + 1]?.[0] !== from));
  return live.filter(([, value]) => value === 1).length;
}

test("a rule that is tried on a recording agrees with the same rule run live", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  let activations = 0;
  const steps = fc.array(step, { minLength: 20, maxLength: 60 });
  const property = fc.asyncProperty(anyRule, steps, async (...drawn) => {
    activations += await agree(...drawn);
  });
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 300) });
  expect(activations).toBeGreaterThan(100);
});
