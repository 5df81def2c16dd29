import { splitSignalId } from "@brickdeck/protocol";
import { lookOf, useWiring, type WiringLook } from "../../live/index.ts";

/** A Motion Detector needs nobody to say what is wired to it. */
export function useTileWiring(signal: string): WiringLook {
  const wiring = useWiring(signal);
  return splitSignalId(signal).key === "motion" ? lookOf({ ...wiring, kind: "motion" }) : wiring;
}
