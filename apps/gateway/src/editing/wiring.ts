import {
  BrickdeckError,
  contactsOf,
  type Device,
  type DeviceOptionsChange,
  type DeviceSetup,
  type PinKind,
  type PinKinds,
  roleOf,
  suits,
} from "@brickdeck/protocol";

const refusal = (message: string): BrickdeckError => new BrickdeckError("bad_request", message);

/** Refuses a pin that the device lacks, and a new kind that does not suit its pin's direction. */
export function checkWiring(
  { uid, type, settings }: Device,
  before: PinKinds | undefined,
  { active_low = [], kinds = {} }: DeviceOptionsChange,
): void {
  const stray = active_low.find((key) => !roleOf(type, key));
  if (stray) throw refusal(`${uid} has no ${stray}. Take it out of active_low.`);
  for (const [key, kind] of Object.entries(kinds)) {
    if (kind === null || kind === before?.[key]) continue;
    const role = roleOf(type, key);
    if (!role) throw refusal(`${uid} has no ${key}. Take it out of kinds.`);
    const fixed = role === "input" || role === "output";
    const direction = fixed ? role : settings[`${key}.mode`];
    // Nobody knows the direction on a device that is away.
    if (!direction) continue;
    const output = String(direction).startsWith("output");
    if (suits(kind, output)) continue;
    const [is, needs, others] = output
      ? ["output", "input", "light, opener, valve"]
      : ["input", "output", "door, window, button, motion, alarm"];
    throw refusal(
      `${uid}.${key} is an ${is}, and ${kind} is a kind of ${needs}. Use ${others} or unused${fixed ? "" : `, or make the pin an ${needs} first`}.`,
    );
  }
}

/** Removes the kind and polarity of those of the pins that have an input's kind. */
export function forgetContacts(entry: DeviceSetup, keys: readonly string[]): void {
  const contacts = contactsOf(entry).filter((key) => keys.includes(key));
  for (const key of contacts) delete entry.kinds?.[key];
  entry.active_low = entry.active_low.filter((key) => !contacts.includes(key));
}

/** Makes the change, without letting a polarity pass between a contact and a load. */
export function rewire(
  entry: DeviceSetup,
  { settings }: Device,
  { kinds = {}, active_low }: Pick<DeviceOptionsChange, "kinds" | "active_low">,
): void {
  const [before, contactsBefore] = [entry.kinds, contactsOf(entry)];
  const newLoads = active_low?.filter(
    (key) => !entry.active_low.includes(key) && settings[`${key}.mode`] === "output",
  );
  forgetContacts(entry, newLoads ?? []);
  entry.kinds = mergeKinds(entry.kinds, kinds);
  const contacts = contactsOf(entry);
  const changesSides = (key: string): boolean =>
    contactsBefore.includes(key)
      ? !contacts.includes(key)
      : contacts.includes(key) && !suits(before?.[key] ?? "unused", false);
  entry.active_low = active_low ?? entry.active_low.filter((key) => !changesSides(key));
}

function mergeKinds(before: PinKinds | undefined, change: Record<string, PinKind | null>): PinKinds {
  return Object.fromEntries(
    Object.entries({ ...before, ...change }).flatMap(([key, kind]) => (kind ? [[key, kind]] : [])),
  );
}
