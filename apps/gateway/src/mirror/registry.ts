import { isDeepStrictEqual } from "node:util";
import {
  BrickdeckError,
  brickletByIdentifier,
  type Device,
  decodePayload,
  displayNameOf,
  Emitter,
  EnumerationType,
  enumerateFields,
  FunctionId,
  formatUid,
  type Identity,
  type Packet,
  parseUid,
  quote,
  signalId,
} from "@brickdeck/protocol";
import type { Log } from "../base/log.ts";
import { now } from "../base/time.ts";
import type { Timing } from "../base/timing.ts";
import type { BrickdLink } from "../link/link.ts";
import type { SignalBus } from "../signals/bus.ts";
import { Mirror, type MirrorContext } from "./mirror.ts";

const MAX_DEVICES = 1000;

interface Entry {
  link: BrickdLink;
  identity: Identity;
  /** Absent for a Brick or an unsupported Bricklet, which is only listed. */
  mirror: Mirror | undefined;
  /** Whether brickd has announced it and not taken that back. */
  present: boolean;
  lastSeen: number | null;
}

/** Every device that any link has shown, by UID. One that goes away stays listed, as offline. */
export class Registry extends Emitter<{ changed: [uid: string]; removed: [] }> {
  private readonly entries = new Map<number, Entry>();
  private readonly context: MirrorContext;

  constructor(bus: SignalBus, timing: Timing, log: Log) {
    super();
    this.context = {
      bus,
      timing,
      log,
      siblingsOf: (mirror) => this.siblingsOf(mirror),
      changed: ({ uid }) => this.emit("changed", uid),
    };
  }

  attach(link: BrickdLink): void {
    link.on("callback", (packet, time) => this.receive(link, packet, time));
    link.on("up", () => {
      // Its answer to the enumeration may get lost.
      for (const entry of this.entriesOf(link)) entry.mirror?.search();
    });
    link.on("down", () => {
      for (const entry of this.entriesOf(link)) this.markGone(entry);
    });
  }

  /** Forgets the devices of a link that has been removed. */
  detach(link: BrickdLink): void {
    for (const [number, entry] of this.entries) if (entry.link === link) this.remove(number);
    this.emit("removed");
  }

  list(): Device[] {
    return [...this.entries.values()].map(describe);
  }

  device(uid: string): Device {
    return describe(this.entry(uid));
  }

  mirror(uid: string): Mirror {
    const { mirror, identity } = this.entry(uid);
    if (mirror) return mirror;
    const name = displayNameOf(identity.device_identifier);
    throw new BrickdeckError(
      "not_found",
      `Brickdeck only lists ${uid} (${name}); use the vendor's tools to work with it.`,
    );
  }

  private entry(uid: string): Entry {
    const entry = this.entries.get(parseUid(uid) ?? 0);
    if (entry?.identity.uid === uid) return entry;
    const near = [...this.entries.values()].find(
      ({ identity }) => identity.uid.toLowerCase() === uid.trim().toLowerCase(),
    );
    const advice = near
      ? `UIDs are case-sensitive: did you mean ${near.identity.uid}?`
      : "The overview and GET /devices list them.";
    throw new BrickdeckError("not_found", `There is no device ${quote(uid)}. ${advice}`);
  }

  private entriesOf(link: BrickdLink): Entry[] {
    return [...this.entries.values()].filter((entry) => entry.link === link);
  }

  private siblingsOf({ link, identity, uid }: Mirror): Mirror[] {
    const siblings: Mirror[] = [];
    for (const { mirror } of this.entries.values()) {
      if (!mirror?.online || mirror.link !== link || mirror.uid === uid) continue;
      const { connected_uid, device_identifier } = mirror.identity;
      if (connected_uid === identity.connected_uid && device_identifier === identity.device_identifier)
        siblings.push(mirror);
    }
    return siblings;
  }

  private receive(link: BrickdLink, packet: Packet, time: number): void {
    const entry = this.entries.get(packet.uid);
    if (packet.functionId !== FunctionId.enumerateCallback) {
      if (entry?.link === link) entry.mirror?.receive(packet, time);
      return;
    }
    const enumeration = decodePayload(enumerateFields, packet.payload);
    if (!enumeration) return;
    const { enumeration_type, ...identity } = enumeration;
    // The header carries the UID too, but an extension may leave it at zero there.
    const number = packet.uid || parseUid(identity.uid);
    if (!number) return;
    if (enumeration_type !== EnumerationType.disconnected) {
      this.found(
        link,
        number,
        { ...identity, uid: formatUid(number) },
        enumeration_type === EnumerationType.connected,
      );
      return;
    }
    const gone = this.entries.get(number);
    if (gone?.link === link) this.markGone(gone, "It has been unplugged from its host, or has lost power.");
  }

  private found(link: BrickdLink, number: number, identity: Identity, restarted: boolean): void {
    let entry = this.entries.get(number);
    // The first host to show a UID keeps it while it is there.
    if (entry ? entry.link !== link && describe(entry).online : this.entries.size >= MAX_DEVICES) return;
    if (entry?.link !== link || !isDeepStrictEqual(entry.identity, identity)) {
      const sameType = entry?.identity.device_identifier === identity.device_identifier;
      if (sameType) entry?.mirror?.leave();
      else if (entry) this.remove(number);
      const bricklet = brickletByIdentifier(identity.device_identifier);
      const mirror = bricklet && new Mirror(link, number, identity, bricklet, this.context);
      entry = { link, identity, mirror, present: false, lastSeen: null };
      this.entries.set(number, entry);
    }
    if (!entry.present) {
      entry.present = true;
      this.emit("changed", identity.uid);
    }
    entry.mirror?.announced(restarted);
  }

  private markGone(entry: Entry, absence?: string): void {
    if (entry.present) entry.lastSeen = now();
    entry.present = false;
    entry.mirror?.leave(absence);
    this.emit("changed", entry.identity.uid);
  }

  private remove(number: number): void {
    const mirror = this.entries.get(number)?.mirror;
    mirror?.leave();
    this.context.bus.remove(mirror?.bricklet.signals.map(({ key }) => signalId(mirror.uid, key)) ?? []);
    this.entries.delete(number);
  }
}

function describe({ link, identity, mirror, present, lastSeen }: Entry): Device {
  return {
    ...identity,
    type: mirror?.bricklet.type ?? null,
    supported: mirror !== undefined,
    display_name: displayNameOf(identity.device_identifier),
    host: link.address,
    simulated: link.options.source === "simulator",
    ...(mirror?.describe() ?? {
      online: present,
      last_seen: present ? null : lastSeen,
      watch: null,
      settings: {},
      status: {},
      notices: [],
    }),
  };
}
