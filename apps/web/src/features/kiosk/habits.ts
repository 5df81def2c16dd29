// What a screen does when nobody looks after it.
import { useEffect, useState } from "react";
import { client } from "../../live/index.ts";

const PAGE_MS = 10_000;
/** After a touch, the page stays this long. */
const STAY_MS = 30_000;
const UPGRADE_RETRY_MS = 5000;
const USER_EVENTS = ["pointerdown", "pointerup", "keydown"];

function listen(events: readonly string[], listener: (event: Event) => void): () => void {
  const listening = new AbortController();
  for (const name of events) addEventListener(name, listener, { signal: listening.signal, capture: true });
  return () => listening.abort();
}

/** Browsers allow this over HTTPS and on localhost, and take it back whenever the page is hidden. */
export function useWakeLock(): void {
  useEffect(() => {
    let lock: Promise<WakeLockSentinel | undefined> | undefined;
    const request = (): void => {
      if (!document.hidden) lock = navigator.wakeLock?.request("screen").catch(() => undefined);
    };
    request();
    const stop = listen(["visibilitychange"], request);
    return () => {
      stop();
      void lock?.then((held) => held?.release());
    };
  }, []);
}

/** A detector stays on for as long as somebody keeps moving, with no further change. */
function seesMotion(): boolean {
  return [...client.signals].some(([id, value]) => value === 1 && id.endsWith(".motion"));
}

/** True after `seconds` without a touch of the screen, a hand at any Multi Touch or button, or motion. */
export function useIdle(seconds: number | undefined): [idle: boolean, wake: () => void] {
  const [idle, setIdle] = useState(false);
  useEffect(() => {
    if (!seconds) return;
    let timer = 0;
    const restart = (): void => {
      clearTimeout(timer);
      timer = window.setTimeout(() => (seesMotion() ? restart() : setIdle(true)), seconds * 1000);
    };
    restart();
    const subscriptions = [
      listen(USER_EVENTS, restart),
      client.on("changes", ({ changes }) => {
        if (
          !changes.some(
            ([id, value]) => value === 1 && /\.(proximity$|motion$|electrode\.|button\.)/.test(id),
          )
        )
          return;
        setIdle(false);
        restart();
      }),
    ];
    return () => {
      clearTimeout(timer);
      for (const stop of subscriptions) stop();
    };
  }, [seconds]);
  return [idle && Boolean(seconds), () => setIdle(false)];
}

/** Turns the pages, but never under a finger or soon after one: a press must not land on another tile. */
export function useRotation(count: number): [page: number, show: (page: number) => void] {
  const [page, setPage] = useState(0);
  useEffect(() => {
    if (count < 2) return;
    let stayUntil = 0;
    const stop = listen(USER_EVENTS, ({ type }) => {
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

/** Reloads when the gateway has another build than this page, and only once that has served the new page. */
export function useUpgrade(): void {
  useEffect(() => {
    const own = (): string | undefined =>
      document.querySelector<HTMLMetaElement>('meta[name="build"]')?.content;
    let timer = 0;
    async function tryReload(): Promise<void> {
      const text = await fetch(location.href, { cache: "no-store" })
        .then((response) => (response.ok ? response.text() : ""))
        .catch(() => "");
      const served = /name="build" content="(\w+)"/.exec(text)?.[1];
      if (served === undefined) timer = window.setTimeout(tryReload, UPGRADE_RETRY_MS);
      else if (served !== own()) location.reload();
    }
    const stop = client.on("hello", ({ build }) => {
      clearTimeout(timer);
      if (own() && build !== own()) void tryReload();
    });
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, []);
}
