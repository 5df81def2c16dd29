import {
  type Conflict,
  type Device,
  displayNameOf,
  type Identity,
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
  lastSeen: number | null;
  /** Other links that show the same UID, and are ignored for it. */
  alsoOn: Set<BrickdLink>;
}

/** The device as the API shows it. */
export function describe({ link, identity, mirror, present, lastSeen, alsoOn }: Entry, setup: Setup): Device {
  const listed = {
    online: present,
    last_seen: present ? null : lastSeen,
    watch: null,
    settings: {},
    status: {},
    notices: [],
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
