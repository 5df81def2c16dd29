import { activeLowLoads, type DeviceOptions, type Names, nameOf, splitSignalId } from "@brickdeck/protocol";
import { useLive } from "./store.ts";
import { titleIn } from "./titles.ts";

export function useName(id: string): string | undefined {
  return useLive(({ setup }) => nameOf(setup.names, id));
}

/** The names of one device and its signals. */
export function useNames(uid: string): Names {
  return useLive(({ setup }) =>
    Object.fromEntries(Object.entries(setup.names).filter(([id]) => splitSignalId(id).uid === uid)),
  );
}

export function useOptions(uid: string): DeviceOptions {
  return useLive(({ setup }) => {
    const { keep = true, passive = false, active_low = [], arm_anyway = false } = setup.devices[uid] ?? {};
    return { keep, passive, active_low, arm_anyway };
  });
}

/** Whether the load on an output is on while its pin is low. */
export function useActiveLow(id: string): boolean {
  const { uid, key } = splitSignalId(id);
  return useLive(({ setup }) => activeLowLoads(setup.devices[uid]).includes(key));
}

/** What to call signals and devices where those of several devices stand together. */
export function useTitles(ids: readonly string[]): string[] {
  return useLive((state) => ids.map((id) => titleIn(state, id)));
}
