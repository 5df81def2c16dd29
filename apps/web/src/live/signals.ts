import { realClock, type SignalValue } from "@brickdeck/protocol";
import { useStore } from "zustand";
import { client } from "./client.ts";
import { SignalStores } from "./signal-stores.ts";
import { onStateChanges, onStates } from "./states.ts";

const values = new SignalStores(realClock);
const states = new SignalStores(realClock);

client.on("snapshot", ({ signals }) => values.replace(signals));
client.on("changes", ({ changes }) => values.apply(changes));
onStates((all) => states.replace(all));
onStateChanges((changes) => states.apply(changes));

export function useSignal(id: string): SignalValue {
  return useStore(values.store(id), (shown) => shown.value);
}

export interface IndicatorState {
  /** The plain level or value. */
  value: SignalValue;
  active: boolean;
  /** True for a moment after a state that was too brief to be seen. */
  flash: boolean;
  /** Spread these on the element, and draw it as on under `[data-lit]`: that includes the flash. */
  attributes: { "data-signal": string; "data-value": string; "data-lit"?: ""; "data-flash"?: "" };
}

export function useIndicator(id: string, turnedRound = false): IndicatorState {
  const level = useSignal(id);
  const { value: state, flash } = useStore(states.store(id));
  // The two come in frames of their own, and a known level with an unknown state must not read as at rest.
  const value = state === null ? null : level;
  const active = value !== null && Boolean(state) !== turnedRound;
  const attributes = {
    "data-signal": id,
    "data-value": String(value ?? "unknown"),
    "data-lit": active || flash ? ("" as const) : undefined,
    "data-flash": flash ? ("" as const) : undefined,
  };
  return { value, active, flash, attributes };
}
