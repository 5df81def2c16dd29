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
import type { Abilities, BrickletWith, Driver, DriverContext } from "./driver.ts";
import { addChannelLeds } from "./industrial-v2.ts";
import { levelsWritten } from "./io-port.ts";
import { monoflopsDone, pinKey, type Timer } from "./pins.ts";

type AllOf<B extends BrickletDefinition> = BrickletWith<B, FunctionName<B>, keyof B["callbacks"] & string>;
type IndustrialDual = AllOf<typeof industrialDualRelay>;
type SolidState = AllOf<typeof solidStateRelay>;

/** Long enough for a firmware's clock to tick. */
const TICK_MS = 2;

function polled<B extends BrickletDefinition>(
  context: DriverContext<B>,
  switching: Switching<B>,
): Abilities<B> {
  return {
    ...addSwitching(context, switching),
    watch: () => ({ mode: "polled", ms: context.timing.levelPoll }),
  };
}

/** Relays count from 1 on its wire. */
export const dualRelayDriver: Driver<typeof dualRelay> = (context) => {
  addLevels(context, async () => {
    const { relay1, relay2 } = await context.ask("get_state", {});
    return { value: [relay1, relay2] };
  });
  context.on("monoflop_done", ({ relay, state }) => monoflopsDone({ [pinKey(relay - 1)]: Number(state) }));
  context.effect("set_state", () => levelsWritten(channelsOf(context)));
  context.effect("set_selected_state", ({ relay }) => levelsWritten([relay - 1]));
  context.effect("set_monoflop", ({ relay }) => levelsWritten([relay - 1]));
  return polled(context, {
    timer: (channel) => context.ask("get_monoflop", { relay: channel + 1 }),
    set: (plan, { channel, value }) => plan("set_selected_state", { relay: channel + 1, state: value }),
    pulse: (plan, { channel, value, time }) =>
      plan("set_monoflop", { relay: channel + 1, state: value, time }),
  });
};

export const industrialDualRelayDriver: Driver<IndustrialDual> = (context) => {
  addCoprocessor(context);
  addLevels(context, async () => {
    const { channel0, channel1 } = await context.ask("get_value", {});
    return { value: [channel0, channel1] };
  });
  context.effect("set_value", () => levelsWritten(channelsOf(context)));
  return polled(context, addChannelOutputs(context));
};

export const dualAcRelayDriver: Driver<typeof dualAcRelay> = (context) => {
  addChannelLeds(context);
  return industrialDualRelayDriver(context);
};

/** For a firmware that tells the time gone by as the remainder, so that a fresh monoflop looks like none. */
async function countingUp(read: () => Promise<Timer>): Promise<Timer> {
  let timer = await read();
  if (timer.time > 0 && timer.time_remaining === 0) timer = await delay(TICK_MS).then(read);
  const { time, time_remaining: elapsed } = timer;
  return { time, time_remaining: elapsed && Math.max(0, time - elapsed) };
}

export const quadRelayV2Driver: Driver<typeof quadRelayV2> = (context) => {
  addCoprocessor(context);
  addLevels(context, () => context.ask("get_value", {}));
  addChannelLeds(context);
  context.effect("set_value", () => levelsWritten(channelsOf(context)));
  const outputs = addChannelOutputs(context);
  return polled(
    context,
    isAtLeast(context.firmware, [2, 0, 2])
      ? outputs
      : { ...outputs, timer: (channel) => countingUp(() => outputs.timer(channel)) },
  );
};

function addSingleRelay(context: DriverContext<SolidState>): Switching<SolidState> {
  addLevels(context, async () => ({ value: [(await context.ask("get_state", {})).state] }));
  context.on("monoflop_done", ({ state }) => monoflopsDone({ [pinKey(0)]: Number(state) }));
  context.effect("set_state", () => levelsWritten([0]));
  context.effect("set_monoflop", () => levelsWritten([0]));
  return {
    timer: () => context.ask("get_monoflop", {}),
    set: (plan, { value }) => plan("set_state", { state: value }),
    pulse: (plan, { value, time }) => plan("set_monoflop", { state: value, time }),
  };
}

export const solidStateRelayDriver: Driver<typeof solidStateRelay> = (context) =>
  polled<SolidState>(context, addSingleRelay(context));

export const solidStateRelayV2Driver: Driver<typeof solidStateRelayV2> = (context) => {
  addCoprocessor(context);
  const relay = addSingleRelay(context);
  // If the firmware misses the millisecond in which a monoflop ends, the remainder wraps and the level stays.
  let overrun = false;
  async function timer(): Promise<Timer> {
    const { time, time_remaining } = await relay.timer(0);
    const before = overrun;
    overrun = time_remaining > time;
    if (overrun !== before) context.descriptionChanged();
    return { time, time_remaining: overrun ? 0 : time_remaining };
  }
  return {
    ...polled<SolidState>(context, { ...relay, timer }),
    notices: () =>
      overrun
        ? ["It has missed the end of its monoflop, so the relay stays as it is. Switch it yourself."]
        : [],
    left() {
      overrun = false;
    },
  };
};
