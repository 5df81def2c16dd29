export const USER_EVENTS = ["pointerdown", "pointerup", "keydown"];

/** Hears these events anywhere on the page, until the returned function is called. */
export function listen(events: readonly string[], listener: (event: Event) => void): () => void {
  const listening = new AbortController();
  for (const name of events) addEventListener(name, listener, { signal: listening.signal, capture: true });
  return () => listening.abort();
}
