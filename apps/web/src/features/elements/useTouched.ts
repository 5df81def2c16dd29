import { isAnalogue, type Level } from "@brickdeck/protocol";
import { useEffect, useRef } from "react";
import { client } from "../../live/index.ts";

/** Calls `onTouch` with the inputs that were on together, each time that they have all been let go. */
export function useTouched(activeLevelOf: (id: string) => Level, onTouch: (signals: string[]) => void): void {
  const latest = useRef({ activeLevelOf, onTouch });
  latest.current = { activeLevelOf, onTouch };
  useEffect(() => {
    const levels = new Map(client.signals);
    const chord = new Set<string>();
    return client.on("changes", ({ changes }) => {
      const { activeLevelOf, onTouch } = latest.current;
      for (const [id, value] of changes) {
        const activeLevel = activeLevelOf(id);
        const isInput = !isAnalogue(id) && !/^element\.|\.led\.|\.proximity$/.test(id);
        if (isInput && value === activeLevel && levels.get(id) === 1 - activeLevel) chord.add(id);
        levels.set(id, value);
        if (chord.size === 0 || [...chord].some((held) => levels.get(held) === activeLevelOf(held))) continue;
        onTouch([...chord]);
        chord.clear();
      }
    });
  }, []);
}

/** The line that each of a run of keys has to itself: keys of one column share the column's line, and differ in their rows. */
export function ownLines(keys: readonly string[][]): string[] {
  const shared =
    keys.length > 1 ? (keys[0] ?? []).filter((line) => keys.every((key) => key.includes(line))) : [];
  return [...new Set(keys.flat())].filter((line) => !shared.includes(line));
}
