import type { Packet } from "@brickdeck/protocol";

const MAX_PER_CLIENT = 32_768;
const FORGOTTEN_AT_ONCE = 512;

type Triple = Pick<Packet, "uid" | "functionId" | "sequence">;

interface Entry<Client> {
  client: Client;
  uid: number;
  key: number;
}

const keyOf = ({ uid, functionId, sequence }: Triple): number => (uid * 256 + functionId) * 16 + sequence;

/** The requests of all clients that wait for an answer. As in brickd, no entry ever ages. */
export class PendingList<Client> {
  // The same entries twice, each set oldest first.
  private readonly byKey = new Map<number, Set<Entry<Client>>>();
  private readonly byClient = new Map<Client, Set<Entry<Client>>>();

  /** Returns the function that takes the entry out again. */
  add(client: Client, request: Triple): () => void {
    const own = this.byClient.get(client) ?? new Set();
    if (own.size >= MAX_PER_CLIENT) for (const old of [...own].slice(0, FORGOTTEN_AT_ONCE)) this.remove(old);
    const entry = { client, uid: request.uid, key: keyOf(request) };
    this.byClient.set(client, own.add(entry));
    this.byKey.set(entry.key, (this.byKey.get(entry.key) ?? new Set()).add(entry));
    return () => this.remove(entry);
  }

  /** The client of the oldest entry that fits, whoever's request was really answered. */
  take(answer: Triple): Client | undefined {
    const [oldest] = this.byKey.get(keyOf(answer)) ?? [];
    if (oldest) this.remove(oldest);
    return oldest?.client;
  }

  has(client: Client): boolean {
    return this.byClient.has(client);
  }

  forgetClient(client: Client): void {
    for (const entry of this.byClient.get(client) ?? []) this.remove(entry);
  }

  forgetDevice(uid: number): void {
    for (const own of this.byClient.values())
      for (const entry of own) if (entry.uid === uid) this.remove(entry);
  }

  private remove(entry: Entry<Client>): void {
    removeFrom(this.byKey, entry.key, entry);
    removeFrom(this.byClient, entry.client, entry);
  }
}

function removeFrom<Key, Item>(sets: Map<Key, Set<Item>>, key: Key, item: Item): void {
  const set = sets.get(key);
  if (set?.delete(item) && set.size === 0) sets.delete(key);
}
