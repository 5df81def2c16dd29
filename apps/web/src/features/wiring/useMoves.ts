import { useEffect, useRef, useState } from "react";
import { client } from "../../live/index.ts";

/** How often each wanted signal has changed since the first render, in the order in which they first did. */
export function useMoves(wanted: (id: string) => boolean): ReadonlyMap<string, number> {
  const [moves, setMoves] = useState<ReadonlyMap<string, number>>(new Map());
  const latest = useRef(wanted);
  latest.current = wanted;
  useEffect(() => {
    let levels = new Map(client.signals);
    const counts = new Map<string, number>();
    const stops = [
      client.on("snapshot", ({ signals }) => {
        levels = new Map(Object.entries(signals));
      }),
      client.on("changes", ({ changes }) => {
        let moved = false;
        for (const [id, value] of changes) {
          const before = levels.get(id) ?? null;
          levels.set(id, value);
          // A device that comes or goes has moved no contact.
          if (before === null || value === null || value === before || !latest.current(id)) continue;
          counts.set(id, (counts.get(id) ?? 0) + 1);
          moved = true;
        }
        if (moved) setMoves(new Map(counts));
      }),
    ];
    return () => {
      for (const stop of stops) stop();
    };
  }, []);
  return moves;
}
