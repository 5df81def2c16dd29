import { useEffect, useState } from "react";
import { listen, USER_EVENTS } from "../../ui/index.ts";

const PAGE_MS = 10_000;
/** After a touch, the page stays this long. */
const STAY_MS = 30_000;

/** Turns the pages, but not under a finger or soon after one: a press must not land on another tile. */
export function usePageRotation(count: number): [page: number, show: (page: number) => void] {
  const [page, setPage] = useState(0);
  useEffect(() => {
    if (count < 2) return;
    let stayUntil = 0;
    const stop = listen(USER_EVENTS, ({ type }) => {
      // Not for ever under a finger, because the event of its lifting can get lost.
      stayUntil = performance.now() + (type === "pointerdown" ? 10 * STAY_MS : STAY_MS);
    });
    const timer = setInterval(
      () => performance.now() > stayUntil && setPage((shown) => (shown + 1) % count),
      PAGE_MS,
    );
    return () => {
      stop();
      clearInterval(timer);
    };
  }, [count]);
  return [page % Math.max(1, count), setPage];
}
