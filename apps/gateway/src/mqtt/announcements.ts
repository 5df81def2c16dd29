import { Emitter, EnumerationType, FunctionId, type Packet, parseUid } from "@brickdeck/protocol";
import type { Parts } from "./parts.ts";

/** Devices come online one by one; they count as all there once they have been still this long. */
const SETTLE_MS = 500;
/** How long a host, its first device or the plain topics are waited for. */
const PATIENCE_MS = 5000;
/** A device that is being read gets this many round trips more. An IO-16 2.0 takes the most. */
const READING_ROUND_TRIPS = 200;
/** For a host that never answers the heartbeat. */
const ASSUMED_ROUND_TRIP_MS = 300;

/** The ways on which a script's answer comes in. */
export interface Listening {
  brokerUp(): boolean;
  plainTopicsDue(): boolean;
}

interface AnnouncementsEvents {
  /** Once, before the first `connected`: devices take commands, or none is to be expected. */
  started: [];
  connected: [reason: "request" | "auto-reconnect"];
  disconnected: [reason: "shutdown" | "error"];
  /** Devices are online, and no more seem to be coming. */
  settled: [];
  callback: [packet: Packet];
}

/**
 * What scripts hear of links and devices. They answer the start, `connected` and an enumeration by
 * setting their devices up, so all are held back until the devices take commands. The gateway's own
 * enumerations are kept from them, for the same reason.
 */
export class Announcements extends Emitter<AnnouncementsEvents> {
  private readonly withheld = new Map<number, Packet>();
  private stops: (() => void)[] = [];
  private linksUp = 0;
  private started = false;
  private patientUntil = 0;
  private told: "nothing" | "connected" | "disconnected" = "nothing";
  private settling: NodeJS.Timeout | undefined;

  constructor(
    private readonly parts: Pick<Parts, "registry" | "hosts">,
    private readonly listening: Listening,
  ) {
    super();
  }

  start(): void {
    const { registry, hosts } = this.parts;
    this.stops = [
      registry.on("callback", (packet, _time, own) => own || this.pass(packet)),
      registry.on("online", ({ uid }, online) => online && this.arrived(parseUid(uid) ?? 0)),
      hosts.on("changed", () => this.followLinks()),
    ];
    this.linksUp = hosts.connected().length;
  }

  /** The broker is connected, for the first time or again. */
  brokerUp(): void {
    if (this.started) return;
    this.patientUntil = performance.now() + PATIENCE_MS;
    this.awaitStillness();
  }

  /** Whether the last that scripts were told is `connected`. */
  get connected(): boolean {
    return this.told === "connected";
  }

  /** More devices may be about to come online. */
  get unsettled(): boolean {
    return this.told === "nothing" || this.settling !== undefined;
  }

  stop(): void {
    for (const stop of this.stops) stop();
    clearTimeout(this.settling);
  }

  private followLinks(): void {
    const { hosts } = this.parts;
    if (hosts.connected().length === this.linksUp) return;
    this.linksUp = hosts.connected().length;
    this.awaitStillness();
    if (this.linksUp > 0 || !this.connected) return;
    this.told = "disconnected";
    this.emit(
      "disconnected",
      hosts.list().every(({ problem }) => problem?.code === "closed") ? "shutdown" : "error",
    );
  }

  private awaitStillness(waitedMs = SETTLE_MS): void {
    clearTimeout(this.settling);
    this.settling = setTimeout(() => {
      if (this.awaitsMore(waitedMs)) return this.awaitStillness(waitedMs + SETTLE_MS);
      this.settling = undefined;
      this.settle();
    }, SETTLE_MS);
  }

  private awaitsMore(waitedMs: number): boolean {
    const { registry, hosts } = this.parts;
    if (!this.started && !this.listening.brokerUp()) return true;
    const reading = registry.mirrors().some(({ onlinePeriod, online, link }) => {
      const roundTripMs = link.describe().round_trip_ms ?? ASSUMED_ROUND_TRIP_MS;
      const limitMs = PATIENCE_MS + READING_ROUND_TRIPS * roundTripMs;
      return onlinePeriod && !onlinePeriod.over && !online && waitedMs <= limitMs;
    });
    if (reading) return true;
    if (this.started || performance.now() > this.patientUntil) return false;
    const withDevices = new Set(registry.list().map(({ host }) => host));
    return (
      this.linksUp === 0 ||
      hosts.list().some(({ state, address }) => state !== "down" && !withDevices.has(address)) ||
      this.listening.plainTopicsDue()
    );
  }

  private settle(): void {
    if (!this.started) this.emit("started");
    this.started = true;
    if (this.linksUp === 0) return;
    if (!this.connected) this.emit("connected", this.told === "nothing" ? "request" : "auto-reconnect");
    this.told = "connected";
    if (this.parts.registry.mirrors().some(({ online }) => online)) this.emit("settled");
  }

  private arrived(uid: number): void {
    const announcement = this.withheld.get(uid);
    this.withheld.delete(uid);
    if (announcement) this.emit("callback", announcement);
    this.awaitStillness();
  }

  private pass(packet: Packet): void {
    const { uid, functionId, payload } = packet;
    const early =
      functionId === FunctionId.enumerateCallback &&
      payload.at(-1) !== EnumerationType.disconnected &&
      this.parts.registry.byNumber(uid)?.mirror?.online === false;
    // One that has restarted is left alone for a moment before it is read.
    if (early && this.settling && payload.at(-1) === EnumerationType.connected) this.awaitStillness();
    if (!early) this.emit("callback", packet);
    // A later "available" must not hide that the device has restarted.
    else if (this.withheld.get(uid)?.payload.at(-1) !== EnumerationType.connected)
      this.withheld.set(uid, { ...packet, payload: Uint8Array.from(payload) });
  }
}
