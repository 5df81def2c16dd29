import { HOLD_PULSE_MS, hasBit, indices, LedState } from "@brickdeck/protocol";
import type { LoggedRequest } from "@brickdeck/simulator";

export const MODES = ["input_pull_up", "input_floating", "output_low", "output_high"];
const TWINS = [
  ["dU1", "dV1"],
  ["qR1", "qS1"],
];

/** One thing done to one pin or LED: `what` is a level, a level with " pulse" or a hold's " beat", or a mode. */
export interface Deed {
  id: string;
  what: string;
}

export interface Write {
  deed: Deed;
  request: LoggedRequest;
}

/** The simulator's clock has whole milliseconds. */
export const cameAfter = ({ time }: LoggedRequest, moment: number) => time >= Math.floor(moment);

/** Two original Digital Out 4 or Quad Relays write each other's terminals through groups, so a write may mean either. */
export function signalsOf({ id }: Deed) {
  const [uid, , pin] = id.split(".");
  return TWINS.find((twins) => twins.includes(uid))?.map((twin) => `${twin}.pin.${Number(pin) % 4}`) ?? [id];
}

export const nameOf = (deed: Deed) => `${signalsOf(deed).join("/")} ${deed.what}`;
export const uidOf = (id: string) => id.split(".")[0];
export const isMode = ({ what }: Deed) => MODES.includes(what);

/** What one of the `outputWrites` does. */
export function deedsOf({ uid, function: name, args }: LoggedRequest): Deed[] {
  if (name === "set_led_state") return ["l", "r"].map((side) => ({ id: `${uid}.led.${side}`, what: "mode" }));
  if (name === "set_selected_led_state") {
    const what = { [LedState.on]: "1", [LedState.off]: "0" }[args.state] ?? "mode";
    return [{ id: `${uid}.led.${"lr"[args.led]}`, what }];
  }
  // A Dual Relay counts from 1, and a Solid State Relay names no channel.
  const channel = "state" in args ? (args.relay ?? 1) - 1 : args.channel;
  const bits =
    channel !== undefined
      ? [channel]
      : indices(16).filter((bit) => hasBit(args.selection_mask ?? 0xffff, bit));
  return bits.map((bit) => {
    const id = `${uid}.pin.${args.port === "b" ? bit + 8 : bit}`;
    if (args.direction)
      return { id, what: args.direction === "i" ? MODES[args.value ? 0 : 1] : MODES[args.value ? 3 : 2] };
    const level = "value_mask" in args ? hasBit(args.value_mask, bit) : (args.state ?? args.value);
    const timer = args.time === HOLD_PULSE_MS ? " beat" : " pulse";
    return { id, what: `${Number(level)}${name.includes("monoflop") ? timer : ""}` };
  });
}
