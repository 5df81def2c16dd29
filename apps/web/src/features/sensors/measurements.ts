import { brickletByType, type Device, signalId } from "@brickdeck/protocol";

export interface Measurement {
  id: string;
  label: string;
  unit: string;
  decimals: number;
  range: readonly [min: number, max: number];
}

export function measurementsOf({ uid, type }: Pick<Device, "uid" | "type">): Measurement[] {
  return (brickletByType(type)?.signals ?? []).flatMap(({ key, label, unit = "", decimals = 0, range }) =>
    range ? [{ id: signalId(uid, key), label, unit, decimals, range }] : [],
  );
}

/** The ids of a sensor's signals that are on or off. */
export function buttonsOf({ uid, type }: Pick<Device, "uid" | "type">): string[] {
  return (brickletByType(type)?.signals ?? []).flatMap(({ key, kind }) =>
    kind === "button" ? [signalId(uid, key)] : [],
  );
}
