import type { ElementEvent } from "../api/elements.ts";
import { BrickdeckError } from "../errors.ts";

const MAX_UNREAD = 10_000;

export interface ElementFilter {
  element?: string;
  events?: readonly ElementEvent["event"][];
}

export function matchesFilter({ element, event }: ElementEvent, filter: ElementFilter): boolean {
  return (filter.element ?? element) === element && (filter.events?.includes(event) ?? true);
}

/**
 * Collects from the moment that it is made, not from the first read. `subscribe` is given what to call
 * for each item and at the end. A reader that falls too far behind gets an error rather than a hole.
 */
export function iterate<Item>(
  subscribe: (push: (item: Item) => void, end: () => void) => () => void,
): AsyncIterableIterator<Item> {
  const unread: Item[] = [];
  const readers: (() => void)[] = [];
  let state: "open" | "ended" | "overrun" = "open";

  function settle(next: typeof state): void {
    state = next;
    if (next !== "open") unsubscribe();
    for (const wake of readers.splice(0)) wake();
  }

  const unsubscribe = subscribe(
    (item) => settle(unread.push(item) > MAX_UNREAD ? "overrun" : "open"),
    () => settle("ended"),
  );

  return {
    async next() {
      while (unread.length === 0 && state === "open") await new Promise<void>((wake) => readers.push(wake));
      if (unread.length > 0) return { done: false, value: unread.shift() as Item };
      if (state === "overrun")
        throw new BrickdeckError("too_many", `Over ${MAX_UNREAD} events were left unread. Read them faster.`);
      return { done: true, value: undefined };
    },
    async return() {
      unread.length = 0;
      settle("ended");
      return { done: true, value: undefined };
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
