import { type BrickdeckClient, BrickdeckError, HOLD_PULSE_MS, HOLD_RENEW_MS } from "@brickdeck/protocol";

/** Enough to keep the pace on a slow link, and too few to pile up behind a stalled one. */
const MAX_UNANSWERED = HOLD_PULSE_MS / HOLD_RENEW_MS;

/** Renews a hold until the returned function is called, or it drops out. Each kind of failure is shown once. */
export function startBeats(
  client: BrickdeckClient,
  signal: string,
  showFailure: (error: unknown) => void,
): () => void {
  const shown = new Set<string | undefined>();
  let unanswered = 0;
  let ended = false;
  function end(): void {
    if (ended) return;
    ended = true;
    clearInterval(timer);
    // If this does not get through, the device's own timer ends it.
    client.hold(signal, false).catch(() => {});
  }
  function fail(error: unknown): void {
    const refusal = error instanceof BrickdeckError ? error : undefined;
    if (!shown.has(refusal?.code)) showFailure(error);
    shown.add(refusal?.code);
    // After a beat that was only too late to be sent, the gateway knows whether the hold has dropped out.
    if (refusal?.code !== "timeout" || refusal.sent) end();
  }
  function renew(): void {
    if (unanswered >= MAX_UNANSWERED) return;
    unanswered++;
    client
      .hold(signal, true)
      .catch(fail)
      .then(() => unanswered--);
  }
  const timer = setInterval(renew, HOLD_RENEW_MS);
  renew();
  return end;
}
