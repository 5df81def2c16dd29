import type { Device, MqttAccess } from "@brickdeck/protocol";
import { Broker, type Message } from "./broker.ts";
import { deviceEntities, ELEMENTS, elementEntities, type Place } from "./discovery.ts";
import type { Parts } from "./parts.ts";

/**
 * The plain topics and Home Assistant's discovery, which are retained. They have a connection of their own,
 * because each has only one last will, and the vendor's topics need another.
 */
export class States {
  readonly broker: Broker;
  readonly place: Place;
  private readonly stops: (() => void)[];
  /** What the broker retains of ours, by owner (a UID, or the first part of other signals' ids) and topic. */
  private retained = new Map<string, Map<string, string>>();
  /** A device that is offline keeps the entities that it had. */
  private readonly lastOnline = new Map<string, Device>();
  private readonly removed = new Set<string>();
  private readonly changed = new Set<string>();
  private surveyed = false;
  private takesCommands = false;

  constructor(
    private readonly parts: Parts,
    private readonly config: MqttAccess,
    name: string,
    retryMs: number,
  ) {
    const { bus, registry, setup, elements } = parts;
    const base = `brickdeck/${name}`;
    this.place = { ...config, base, node: `brickdeck_${name}` };
    this.broker = new Broker(config, { topic: `${base}/status`, payload: "offline", retain: true }, retryMs);
    this.stops = [
      this.broker.on("up", () => this.survey()),
      this.broker.on("message", (message) => this.receive(message)),
      bus.on("changes", (changes) => {
        for (const [id, value] of changes) this.retain(`${base}/signal/${id}`, String(value));
      }),
      bus.on("removed", (ids) => {
        for (const id of ids) this.retain(`${base}/signal/${id}`, "");
      }),
      elements.on("event", ({ element, event, ...rest }) =>
        this.broker.publish(`${base}/event/${element}`, JSON.stringify({ event_type: event, ...rest })),
      ),
      registry.on("changed", (uid) => {
        // Later, when the device is no longer half way through its change.
        if (this.changed.size === 0) setImmediate(() => this.syncChanged());
        this.changed.add(uid);
      }),
      registry.on("removed", (uid) => {
        this.lastOnline.delete(uid);
        this.removed.add(uid);
        this.sync(uid);
      }),
      setup.on("changed", () => this.syncAll()),
    ];
  }

  /** With `forGood`, nothing of this gateway stays on the broker. */
  close(forGood: boolean): Promise<void> {
    for (const stop of this.stops) stop();
    this.changed.clear();
    this.broker.publish(`${this.place.base}/status`, forGood ? "" : "offline", true);
    if (forGood)
      for (const topics of this.retained.values()) for (const topic of topics.keys()) this.retain(topic, "");
    return this.broker.close();
  }

  /** Commands are read on another connection, and whoever sees "online" may send one at once. */
  takeCommands(taken: boolean): void {
    this.takesCommands = taken;
    this.announce();
  }

  private announce(): void {
    if (this.surveyed && this.takesCommands) this.broker.publish(`${this.place.base}/status`, "online", true);
  }

  /** Learns what an earlier run has left, so that nothing stale stands as true. */
  private survey(): void {
    const { base, node, discovery_prefix } = this.place;
    this.surveyed = false;
    this.retained = new Map();
    this.broker.survey(
      [`${base}/signal/+`, `${base}/device/+`, `${discovery_prefix}/+/${node}/+/config`],
      () => {
        this.surveyed = true;
        const left = [...this.retained.values()]
          .flatMap((topics) => [...topics.keys()])
          .filter((topic) => topic.startsWith(`${base}/signal/`));
        const known = Object.entries(this.parts.bus.all()).map(
          ([id, value]) => [`${base}/signal/${id}`, String(value)] as const,
        );
        for (const [topic, payload] of new Map([...left.map((topic) => [topic, ""] as const), ...known]))
          this.retain(topic, payload);
        this.syncAll();
        this.announce();
      },
    );
  }

  private syncChanged(): void {
    for (const uid of this.changed) this.sync(uid);
    this.changed.clear();
  }

  private syncAll(): void {
    for (const owner of new Set([
      ELEMENTS,
      ...this.retained.keys(),
      ...this.parts.registry.mirrors().map(({ uid }) => uid),
    ]))
      this.sync(owner);
  }

  private sync(owner: string): void {
    const { registry, setup } = this.parts;
    const device = registry.find(owner);
    if (device) this.removed.delete(owner);
    if (device?.online) this.lastOnline.set(owner, { ...device, settings: { ...device.settings } });
    if (!this.surveyed) return;
    const known = this.lastOnline.get(owner);
    const gone = this.removed.has(owner);
    const presence = `${this.place.base}/device/${owner}`;
    if (device?.supported || this.topicsOf(presence).has(presence))
      this.retain(presence, gone ? "" : device?.online ? "online" : "offline");
    // A device that has not been seen in this run may only be unplugged.
    if (this.config.home_assistant && !known && !gone && owner !== ELEMENTS) return;
    const entities = known
      ? deviceEntities(this.place, known, setup.current)
      : owner === ELEMENTS
        ? elementEntities(this.place, setup.current)
        : [];
    const wanted = new Map(this.config.home_assistant ? entities : []);
    for (const topic of this.retained.get(owner)?.keys() ?? [])
      if (topic.endsWith("/config") && !wanted.has(topic)) this.retain(topic, "");
    for (const [topic, payload] of wanted) this.retain(topic, payload);
  }

  private topicsOf(topic: string): Map<string, string> {
    const owner = /([^/._]+)[^/]*$/.exec(topic.replace(/\/config$/, ""))?.[1] ?? "";
    const topics = this.retained.get(owner) ?? new Map();
    this.retained.set(owner, topics);
    return topics;
  }

  /** An empty payload removes the topic. */
  private retain(topic: string, payload: string): void {
    if (!this.surveyed) return;
    const topics = this.topicsOf(topic);
    if ((topics.get(topic) ?? "") === payload) return;
    if (payload) topics.set(topic, payload);
    else topics.delete(topic);
    this.broker.publish(topic, payload, true);
  }

  private receive({ topic, text }: Message): void {
    if (!this.surveyed && text) this.topicsOf(topic).set(topic, text);
  }
}
