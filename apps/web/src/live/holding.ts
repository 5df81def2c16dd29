import { startBeats } from "./beats.ts";
import { client } from "./client.ts";
import { showFailure } from "./useCommand.ts";

/** Keeps an output on until the returned function is called, or the hold drops out. After that it takes a new press. */
export function startHolding(signal: string): () => void {
  return startBeats(client, signal, showFailure);
}
