import type { RecipientState } from "@brickdeck/protocol";
import { useEffect } from "react";
import { create } from "zustand";
import { client } from "../../live/index.ts";

export type Recipients = Record<string, RecipientState>;

const useStore = create<{ recipients?: Recipients }>(() => ({}));
let loading = false;

export async function reloadRecipients(): Promise<void> {
  loading = true;
  useStore.setState({ recipients: await client.request("GET /recipients").catch(() => undefined) });
  loading = false;
}

/** Undefined until the gateway has said. However many parts of a page want them, it is asked once. */
export function useRecipients(wanted = true): Recipients | undefined {
  useEffect(() => {
    if (wanted && !loading) void reloadRecipients();
  }, [wanted]);
  return useStore(({ recipients }) => (wanted ? recipients : undefined));
}
