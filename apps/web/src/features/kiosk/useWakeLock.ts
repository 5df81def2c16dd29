import { useEffect } from "react";
import { listen } from "../../ui/index.ts";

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
