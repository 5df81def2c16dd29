import { HOLD_RENEW_MS } from "@brickdeck/protocol";
import { client } from "./client.ts";
import { showFailure } from "./useCommand.ts";

/** Keeps an output on until the returned function is called, or this page stops renewing it. */
export function startHolding(signal: string): () => void {
  let unanswered = false;
  // One renewal at a time, so that none pile up behind a stalled network.
  function renew(): void {
    if (unanswered) return;
    unanswered = true;
    client
      .hold(signal, true)
      .catch(showFailure)
      .finally(() => {
        unanswered = false;
      });
  }
  renew();
  const timer = setInterval(renew, HOLD_RENEW_MS);
  return () => {
    clearInterval(timer);
    // If this does not get through, the device's own timer ends it.
    client.hold(signal, false).catch(() => {});
  };
}
