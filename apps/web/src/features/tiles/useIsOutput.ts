import { brickletByType, isOutput, splitRuleSignal, splitSignalId } from "@brickdeck/protocol";
import { useLive } from "../../live/index.ts";

/** Whether a signal can be driven, as its device is set now. */
export function useIsOutput(id: string): boolean {
  const { uid, key } = splitSignalId(id);
  return useLive(({ devices }) => {
    if (splitRuleSignal(id)?.key === "enabled") return true;
    const device = devices.get(uid);
    const signal = brickletByType(device?.type ?? null)?.signals.find((candidate) => candidate.key === key);
    return signal !== undefined && isOutput(signal, device?.settings ?? {}) === true;
  });
}
