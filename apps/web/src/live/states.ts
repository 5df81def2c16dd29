// A state is above 0 while something is active. A wired pin's comes from the gateway, and any other signal is its own.
import type { Change, Signals, SignalValue } from "@brickdeck/protocol";
import { client } from "./client.ts";

export function stateOf(id: string): SignalValue {
  return (client.states.has(id) ? client.states : client.signals).get(id) ?? null;
}

/** Calls `replaced` with all states whenever they start anew, which is no edge. */
export function onStates(replaced: (states: Signals) => void): void {
  const replace = (): void => replaced(Object.fromEntries([...client.signals, ...client.states]));
  client.on("snapshot", replace);
  client.on("states", replace);
}

/** Returns the way to stop. */
export function onStateChanges(listener: (changes: readonly Change[]) => void): () => void {
  const stops = [
    client.on("changes", ({ changes }) => listener(changes.filter(([id]) => !client.states.has(id)))),
    client.on("state_changes", ({ changes }) => listener(changes)),
  ];
  return () => {
    for (const stop of stops) stop();
  };
}
