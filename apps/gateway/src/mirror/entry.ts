import {
  type Conflict,
  type Device,
  displayNameOf,
  type Identity,
  isBrick,
  nameOf,
  type Setup,
} from "@brickdeck/protocol";
import type { BrickdLink } from "../link/link.ts";
import type { Mirror } from "./mirror.ts";

/** A device that a link has shown. */
export interface Entry {
  link: BrickdLink;
  identity: Identity;
  /** Absent for a Brick or an unsupported Bricklet, which is only listed. */
  mirror: Mirror | undefined;
  /** Whether brickd has announced it and not taken that back. */
  present: boolean;
  /** For one that is only listed: it, or the Brick that it is on, has stopped answering. */
  silent: boolean;
  /** The UID of what it is plugged into. */
  parent: number;
  lastSeen: number | null;
  /** Other links that show the same UID, and are ignored for it. */
  alsoOn: Set<BrickdLink>;
}

const SILENT_BRICK = "It does not answer. Check its power and its way to the host; it comes back by itself.";

export function isOnline({ mirror, present, silent }: Entry): boolean {
  return mirror?.online ?? (present && !silent);
}

/** The device as the API shows it. */
export function describe(entry: Entry, setup: Setup): Device {
  const { link, identity, mirror, present, silent, lastSeen, alsoOn } = entry;
  const listed = {
    online: isOnline(entry),
    last_seen: isOnline(entry) ? null : lastSeen,
    watch: null,
    settings: {},
    status: {},
    notices: present && silent && isBrick(identity) ? [SILENT_BRICK] : [],
  };
  const state = mirror?.describe() ?? listed;
  const { disputed = [], settings: keptSettings = {} } = setup.devices[identity.uid] ?? {};
  const twins = [...alsoOn].map(
    ({ address }) =>
      `The UID ${identity.uid} is on both ${link.address} and ${address}, and Brickdeck uses the first. Remove one host if they are the same brickd; otherwise give one device another UID.`,
  );
  return {
    ...identity,
    type: mirror?.bricklet.type ?? null,
    supported: mirror !== undefined,
    display_name: displayNameOf(identity.device_identifier),
    name: nameOf(setup.names, identity.uid) ?? null,
    host: link.address,
    simulated: link.options.source === "simulator",
    ...state,
    notices: [...state.notices, ...twins],
    conflicts: disputed.flatMap((key): Conflict[] => {
      const [kept, device] = [keptSettings[key], Reflect.get(state.settings, key)];
      // An output is disputed just before a script resets it, and is no conflict until that has happened.
      const alike = device === "output" && String(kept).startsWith("output");
      return kept === undefined || device === undefined || alike ? [] : [{ key, kept, device }];
    }),
  };
}
