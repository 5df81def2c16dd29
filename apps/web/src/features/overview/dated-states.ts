import { isAnalogue, type SignalValue, type Since } from "@brickdeck/protocol";
import { useEffect } from "react";
import { create } from "zustand";
import { client, onStateChanges, onStates } from "../../live/index.ts";

/** A signal's state, and since when it has been seen so, if that is known. */
export type ValueSince = { value: SignalValue } & Partial<Omit<Since, "value">>;

const TICK_MS = 1000;
/** A longer step between two ticks is a sleep or a clock that was set, and only the history knows what was seen. */
const JUMP_MS = 10_000;
const RETRY_TICKS = 10;
/** Keeps the address within the 8 kB that proxies take. */
const SIGNALS_PER_REQUEST = 200;

const states = new Map<string, ValueSince>();

/** `states` is changed in place, and each of its entries is replaced whole. */
export const useDatedStates = create(() => ({
  states: states as ReadonlyMap<string, ValueSince>,
  now: 0,
  snapshots: 0,
}));

onStates((all) => {
  states.clear();
  for (const [id, value] of Object.entries(all)) if (!isAnalogue(id)) states.set(id, { value });
  useDatedStates.setState(({ snapshots }) => ({ snapshots: snapshots + 1 }));
});

onStateChanges((changes) => {
  const onOff = changes.filter(([id]) => !isAnalogue(id));
  for (const [id, value, time] of onOff) {
    const before = states.get(id)?.value ?? null;
    if (value !== before) states.set(id, value === null ? { value } : { value, time, edge: before !== null });
  }
  if (onOff.length > 0) useDatedStates.setState({});
});

/** Asks the history about those states that began before this page saw them. */
async function recall(ids: readonly string[]): Promise<void> {
  const undated = ids.filter((id) => typeof states.get(id)?.value === "number" && !states.get(id)?.time);
  while (undated.length > 0) {
    const asked = undated.splice(0, SIGNALS_PER_REQUEST).map((id) => [id, states.get(id)] as const);
    const query = { signal: asked.map(([id]) => id) };
    const answer = await client.request("GET /history/since", { query }).catch(() => undefined);
    for (const [id, held] of asked) {
      const since = answer?.[id];
      // What has changed meanwhile has a newer time of its own.
      if (since && held && states.get(id) === held) states.set(id, { ...since, value: held.value });
    }
    useDatedStates.setState({});
  }
}

/** Keeps `now` and the times of these signals up to date. */
export function useDating(ids: readonly string[]): void {
  const snapshots = useDatedStates((state) => state.snapshots);
  useEffect(() => {
    if (snapshots === 0) return;
    let ticks = 0;
    function tick(): void {
      if (document.hidden) return;
      const now = client.now();
      const jumped = Math.abs(now - useDatedStates.getState().now) > JUMP_MS;
      if (jumped) for (const [id, { value }] of states) states.set(id, { value });
      useDatedStates.setState({ now });
      if (ticks++ % RETRY_TICKS === 0 || jumped) void recall(ids);
    }
    tick();
    const timer = setInterval(tick, TICK_MS);
    return () => clearInterval(timer);
  }, [ids, snapshots]);
}
