import {
  brickletByType,
  isMeasurement,
  isOutput,
  type SignalDefinition,
  splitSignalId,
} from "@brickdeck/protocol";
import { useLive, useTitles } from "../../live/index.ts";
import type { Lane } from "./lane.ts";

const ON_WORDS: Record<SignalDefinition["kind"], string> = {
  electrode: "touched",
  proximity: "near",
  button: "pressed",
  led: "lit",
  pin: "high",
  relay: "on",
  ac_input: "on",
  motion: "motion",
  measurement: "",
};

/** A plot shows the signal, so where a relay's load is inverted, its 1 is not "on". */
export function onWordOf(kind: SignalDefinition["kind"], inverted: boolean): string {
  return kind === "relay" && inverted ? "driven" : ON_WORDS[kind];
}

/** Lanes for signals of any devices, present or not. */
export function useLanes(ids: readonly string[]): Lane[] {
  const titles = useTitles(ids);
  return useLive(({ devices, setup }) =>
    ids.map((id, index): Lane => {
      const { uid, key } = splitSignalId(id);
      const device = devices.get(uid);
      const signal = brickletByType(device?.type ?? null)?.signals.find((candidate) => candidate.key === key);
      const tone =
        signal?.kind === "proximity"
          ? "proximity"
          : signal && isOutput(signal, device?.settings ?? {})
            ? "output"
            : "input";
      const quantity =
        signal?.kind === "measurement"
          ? { unit: signal.unit, decimals: signal.decimals }
          : isMeasurement(id)
            ? {}
            : undefined;
      return {
        id,
        quantity,
        label: titles[index] ?? id,
        tone,
        onWord: signal ? onWordOf(signal.kind, setup.devices[uid]?.active_low.includes(key) === true) : "on",
      };
    }),
  );
}
