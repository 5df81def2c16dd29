import { withQuery } from "@brickdeck/protocol";
import { type Dispatch, type SetStateAction, useEffect, useState } from "react";
import { useLocation, useSearch } from "wouter";
import { readView, type TimelineView } from "./view.ts";

/** Browsers limit how often the address may change, and a drag changes the view on every frame. */
const ADDRESS_DELAY_MS = 200;

export type ChangeView = Dispatch<SetStateAction<TimelineView>>;

/** The view, kept in the page's address so that it can be bookmarked and sent. */
export function useView(): [TimelineView, ChangeView] {
  const search = useSearch();
  const [, navigate] = useLocation();
  const [view, setView] = useState(() => readView(search));
  useEffect(() => {
    const { signals, show, ...times } = view;
    const rounded = Object.entries(times).map(([name, time]) => [name, time && Number(time.toFixed(3))]);
    const query = { signal: signals?.length === 0 ? "" : signals, ...Object.fromEntries(rounded), show };
    const timer = setTimeout(
      () => navigate(withQuery("/timeline", query), { replace: true }),
      ADDRESS_DELAY_MS,
    );
    return () => clearTimeout(timer);
  }, [view, navigate]);
  return [view, setView];
}
