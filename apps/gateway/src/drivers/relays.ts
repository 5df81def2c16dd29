import { setTimeout as delay } from "node:timers/promises";
import {
  type BrickletDefinition,
  type dualAcRelay,
  type dualRelay,
  type FunctionName,
  type industrialDualRelay,
  isAtLeast,
  type quadRelayV2,
  type solidStateRelay,
  type solidStateRelayV2,
} from "@brickdeck/protocol";
import { addChannelOutputs, addLevels, addSwitching, channelsOf, type Switching } from "./channels.ts";
import { addCoprocessor } from "./coprocessor.ts";
import type { Abilities, Driver, Kit, Like } from "./driver.ts";
import { addChannelLeds } from "./industrial-v2.ts";
import { levelsWritten } from "./io-port.ts";
import { monoflopsDone, pinKey, type Timer } from "./pins.ts";

type AllOf<B extends BrickletDefinition> = Like<B, FunctionName<B>, keyof B["callbacks"] & string>;
type IndustrialDual = AllOf<typeof industrialDualRelay>;
type SolidState = AllOf<typeof solidStateRelay>;

/** Long enough for a firmware's clock to tick. */
const TICK_MS = 2;

function polled<B extends BrickletDefinition>(kit: Kit<B>, switching: Switching<B>): Abilities<B> {
  return { ...addSwitching(kit, switching), watch: () => ({ mode: "polled", ms: kit.timing.levelPoll }) };
}

/** Relays count from 1 on its wire. */
export const dualRelayDriver: Driver<typeof dualRelay> = (kit) => {
  addLevels(kit, async () => {
    const { relay1, relay2 } = await kit.ask("get_state", {});
    return { value: [relay1, relay2] };
  });
  kit.on("monoflop_done", ({ relay, state }) => monoflopsDone({ [pinKey(relay - 1)]: Number(state) }));
  kit.effect("set_state", () => levelsWritten(channelsOf(kit)));
  kit.effect("set_selected_state", ({ relay }) => levelsWritten([relay - 1]));
  kit.effect("set_monoflop", ({ relay }) => levelsWritten([relay - 1]));
  return polled(kit, {
    timer: (channel) => kit.ask("get_monoflop", { relay: channel + 1 }),
    set: ({ send }, { channel, value }) => send("set_selected_state", { relay: channel + 1, state: value }),
    pulse: ({ send }, { channel, value, time }) =>
      send("set_monoflop", { relay: channel + 1, state: value, time }),
  });
};

export const industrialDualRelayDriver: Driver<IndustrialDual> = (kit) => {
  addCoprocessor(kit);
  addLevels(kit, async () => {
    const { channel0, channel1 } = await kit.ask("get_value", {});
    return { value: [channel0, channel1] };
  });
  kit.effect("set_value", () => levelsWritten(channelsOf(kit)));
  return polled(kit, addChannelOutputs(kit));
};

export const dualAcRelayDriver: Driver<typeof dualAcRelay> = (kit) => {
  addChannelLeds(kit);
  return industrialDualRelayDriver(kit);
};

/** For a firmware that tells the time gone by as the remainder, so that a fresh monoflop looks like none. */
async function countingUp(read: () => Promise<Timer>): Promise<Timer> {
  let timer = await read();
  if (timer.time > 0 && timer.time_remaining === 0) timer = await delay(TICK_MS).then(read);
  const { time, time_remaining: elapsed } = timer;
  return { time, time_remaining: elapsed && Math.max(0, time - elapsed) };
}

export const quadRelayV2Driver: Driver<typeof quadRelayV2> = (kit) => {
  addCoprocessor(kit);
  addLevels(kit, () => kit.ask("get_value", {}));
  addChannelLeds(kit);
  kit.effect("set_value", () => levelsWritten(channelsOf(kit)));
  const outputs = addChannelOutputs(kit);
  return polled(
    kit,
    isAtLeast(kit.firmware, [2, 0, 2])
      ? outputs
      : { ...outputs, timer: (channel) => countingUp(() => outputs.timer(channel)) },
  );
};

function addSingleRelay(kit: Kit<SolidState>): Switching<SolidState> {
  addLevels(kit, async () => ({ value: [(await kit.ask("get_state", {})).state] }));
  kit.on("monoflop_done", ({ state }) => monoflopsDone({ [pinKey(0)]: Number(state) }));
  kit.effect("set_state", () => levelsWritten([0]));
  kit.effect("set_monoflop", () => levelsWritten([0]));
  return {
    timer: () => kit.ask("get_monoflop", {}),
    set: ({ send }, { value }) => send("set_state", { state: value }),
    pulse: ({ send }, { value, time }) => send("set_monoflop", { state: value, time }),
  };
}

export const solidStateRelayDriver: Driver<typeof solidStateRelay> = (kit) =>
  polled<SolidState>(kit, addSingleRelay(kit));

export const solidStateRelayV2Driver: Driver<typeof solidStateRelayV2> = (kit) => {
  addCoprocessor(kit);
  const relay = addSingleRelay(kit);
  // If the firmware misses the millisecond in which a monoflop ends, the remainder wraps and the level stays.
  let overrun = false;
  async function timer(): Promise<Timer> {
    const { time, time_remaining } = await relay.timer(0);
    const before = overrun;
    overrun = time_remaining > time;
    if (overrun !== before) kit.watchChanged();
    return { time, time_remaining: overrun ? 0 : time_remaining };
  }
  return {
    ...polled<SolidState>(kit, { ...relay, timer }),
    notices: () =>
      overrun
        ? ["It has missed the end of its monoflop, so the relay stays as it is. Switch it yourself."]
        : [],
    left() {
      overrun = false;
    },
  };
};
