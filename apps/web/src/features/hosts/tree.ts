import type { Device } from "@brickdeck/protocol";

type Placed = Pick<Device, "uid" | "host" | "connected_uid" | "position">;

/** A Brick is told by its place in a stack; a HAT has `i`. */
export const isCarrier = ({ position }: Placed): boolean => /^[0-9i]$/.test(position);

/** Each Brick followed by what is plugged into it, port by port. A device whose parent is unknown stands alone. */
export function inTreeOrder<Some extends Placed>(devices: readonly Some[]): Some[] {
  const sorted = devices.toSorted(
    (a, b) =>
      a.host.localeCompare(b.host) || a.position.localeCompare(b.position) || a.uid.localeCompare(b.uid),
  );
  const ordered = new Set<Some>();
  const visit = (device: Some): void => {
    if (ordered.has(device)) return;
    ordered.add(device);
    for (const child of sorted) if (child.connected_uid === device.uid && !isCarrier(child)) visit(child);
  };
  for (const device of [...sorted.filter(isCarrier), ...sorted]) visit(device);
  return [...ordered];
}
