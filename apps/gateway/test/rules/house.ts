import { ManualClock } from "@brickdeck/protocol";
import { expect } from "vitest";
import { outputWrites, startRig } from "../rig.ts";

export const [BUTTON, OTHER_BUTTON, LIGHT, OTHER_LIGHT] = [
  "dB1.button.l",
  "dB1.button.r",
  "dU2.pin.0",
  "dU1.pin.0",
];
export const active = (signal = BUTTON) => ({ signal, is: "active" });
export const does = (verb, signals = [LIGHT], more = {}) => ({
  when: [active()],
  then: [{ do: verb, signals, ...more }],
});

/** Ways to work a rig's rules. */
export function handsOn({ brickd, gateway }) {
  const sees = (id, value) => expect.poll(() => gateway.signal(id), { message: id }).toBe(value);
  const play = async (id, level) => {
    brickd.play(id, level);
    await sees(id, level);
  };
  return {
    brickd,
    gateway,
    sees,
    play,
    async press(id = BUTTON) {
      await play(id, 1);
      await play(id, 0);
    },
    put: (id, rule) => gateway.ok("PUT", `/rules/${id}`, rule),
    state: (id) => expect.poll(async () => (await gateway.get("/rule-states"))[id]),
    writes: () => outputWrites(brickd).map((write) => write.function),
    /** Resolves when whatever the rules have asked for so far has been written. */
    settled: () => gateway.call("dU2", "set_channel_led_config", { channel: 3, config: 0 }),
    async listed() {
      const entries = await gateway.get("/activity?from=0&origin=rule");
      return entries.reverse().map(({ by, subject, text }) => `${by}: ${subject} ${text}`);
    },
  };
}

/** The default stack, with rules on a clock that moves when told to. */
export async function startHouse(options = {}) {
  const clock = new ManualClock();
  return { clock, ...handsOn(await startRig({ ruleClock: clock, ...options })) };
}
