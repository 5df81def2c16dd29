import { MAX_POINTS_IN_ALL } from "@brickdeck/protocol";
import { useCallback, useEffect, useMemo, useState } from "react";
import { client } from "../../live/index.ts";
import { useActiveLowIds } from "./lanes.ts";
import { TraceFeed } from "./trace-feed.ts";

/** While the view is being dragged or zoomed, what is loaded is drawn; it is fetched anew once the view rests. */
export const SETTLE_MS = 80;
/** Half a span is loaded on either side, so that a drag does not run into nothing. */
export const MARGIN = 0.5;

interface FeedState {
  feed: TraceFeed;
  /** True when the history could not be loaded. Live changes are drawn all the same. */
  incomplete: boolean;
  reload(): void;
}

/** The traces of `ids` over the `spanMs` before `end`, or before the moving present. */
export function useTraceFeed(
  ids: readonly string[],
  spanMs: number,
  end: number | undefined,
  mostPoints = 4000,
): FeedState {
  const key = ids.join(" ");
  const lowKey = useActiveLowIds(ids).join(" ");
  const feed = useMemo(
    () => new TraceFeed(client, key ? key.split(" ") : [], lowKey.split(" ")),
    [key, lowKey],
  );
  const [incomplete, setIncomplete] = useState(false);
  const live = end === undefined;

  const reload = useCallback(() => {
    setIncomplete(false);
    const points = Math.min(2 * innerWidth, mostPoints, Math.floor(MAX_POINTS_IN_ALL / feed.traces.length));
    const from = Math.max(0, (end ?? client.now()) - spanMs * (1 + MARGIN));
    feed
      .backfill(from, end === undefined ? undefined : end + spanMs * MARGIN, points)
      .catch(() => setIncomplete(true));
  }, [feed, spanMs, end, mostPoints]);

  useEffect(() => (live ? feed.follow() : undefined), [feed, live]);

  useEffect(() => {
    const timer = setTimeout(() => client.connection === "live" && reload(), SETTLE_MS);
    // Each snapshot is announced to the feed first, because `follow` has subscribed before this.
    const subscriptions = [client.on("snapshot", reload), feed.on("crowded", reload)];
    return () => {
      clearTimeout(timer);
      for (const unsubscribe of subscriptions) unsubscribe();
    };
  }, [feed, reload]);

  return { feed, incomplete, reload };
}
