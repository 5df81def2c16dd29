import { useCallback, useEffect, useMemo, useState } from "react";
import { client } from "../../live/index.ts";
import { TraceFeed } from "./trace-feed.ts";

interface FeedState {
  feed: TraceFeed;
  /** True when the history could not be loaded. Live changes are drawn all the same. */
  incomplete: boolean;
  reload(): void;
}

/** The traces of `ids` over the `spanMs` before `end`, or before the moving present. */
export function useTraceFeed(ids: readonly string[], spanMs: number, end: number | undefined): FeedState {
  const key = ids.join(" ");
  const feed = useMemo(() => new TraceFeed(client, key.split(" ")), [key]);
  const [incomplete, setIncomplete] = useState(false);
  const live = end === undefined;

  const reload = useCallback(() => {
    setIncomplete(false);
    feed.backfill((end ?? client.now()) - spanMs, end).catch(() => setIncomplete(true));
  }, [feed, spanMs, end]);

  useEffect(() => (live ? feed.follow() : undefined), [feed, live]);

  useEffect(() => {
    if (client.connection === "live") reload();
    // Each snapshot is announced to the feed first, because `follow` has subscribed before this.
    return client.on("snapshot", reload);
  }, [reload]);

  return { feed, incomplete, reload };
}
