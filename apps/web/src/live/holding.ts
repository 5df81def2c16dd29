import { BrickdeckError, HOLD_RENEW_MS } from "@brickdeck/protocol";
import { client } from "./client.ts";
import { showFailure } from "./useCommand.ts";

/** Keeps an output on until the returned function is called, or the hold drops out. After that it takes a new press. */
export function startHolding(signal: string): () => void {
  let unanswered = false;
  let ended = false;
  function end(): void {
    if (ended) return;
    ended = true;
    clearInterval(timer);
    // If this does not get through, the device's own timer ends it.
    client.hold(signal, false).catch(() => {});
  }
  // One renewal at a time, so that none pile up behind a stalled network.
  function renew(): void {
    if (unanswered) return;
    unanswered = true;
    client.hold(signal, true).then(
      () => {
        unanswered = false;
      },
      (error) => {
        showFailure(error);
        // After a beat that was only too late to be sent, the gateway knows whether the hold has dropped out.
        if (error instanceof BrickdeckError && error.code === "timeout" && !error.sent) unanswered = false;
        else end();
      },
    );
  }
  const timer = setInterval(renew, HOLD_RENEW_MS);
  renew();
  return end;
}
