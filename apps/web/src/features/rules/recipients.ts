import { create } from "zustand";
import { client } from "../../live/index.ts";

/** The names of the recipients, by id. They are no part of the setup, so the socket does not bring them. */
export const useRecipients = create<Record<string, string>>(() => ({}));

export function loadRecipients(): void {
  client.request("GET /recipients").then(
    (all) =>
      useRecipients.setState(
        Object.fromEntries(Object.entries(all).map(([id, { name }]) => [id, name || id])),
        true,
      ),
    // Their ids stand in.
    () => {},
  );
}
