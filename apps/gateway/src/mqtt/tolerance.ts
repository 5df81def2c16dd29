// Firmwares take more than their documentation allows, and scripts rely on it.
import {
  type Field,
  type Fields,
  INTEGER_TYPES,
  type IntegerType,
  io4,
  io16,
  motionDetectorV2,
} from "@brickdeck/protocol";

const MASK = /_mask$|^enabled_electrodes$/;
const CLAMPED = ["sensitivity", "frequency", "duty_cycle", "time_between_capture"];
/** The 2.0 models refuse a direction in upper case. */
const ANY_CASE_DIRECTION: readonly string[] = [io4.type, io16.type];

/**
 * Turns each argument into the documented value that the firmware would make of it. The rest is left to
 * the usual check, so a pin or channel out of range never reaches a device.
 */
export function asFirmwareReads(
  type: string,
  fields: Fields,
  args: Record<string, unknown>,
): Record<string, unknown> {
  const read = (name: string, field: Field | undefined, value: unknown): unknown => {
    if (field?.type === "char" && typeof value === "string" && /^[A-Z]$/.test(value))
      return name !== "direction" || ANY_CASE_DIRECTION.includes(type) ? value.toLowerCase() : value;
    if (!field?.range || typeof value !== "number" || !Number.isInteger(value)) return value;
    const wire = INTEGER_TYPES[field.type as IntegerType];
    if (value < wire.min || value > wire.max) return value;
    const [min, max] = field.range;
    if (MASK.test(name)) return value & max;
    // A Motion Detector refuses a sensitivity out of range.
    return CLAMPED.includes(name) && type !== motionDetectorV2.type
      ? Math.min(Math.max(value, min), max)
      : value;
  };
  return Object.fromEntries(
    Object.entries(args).map(([name, value]) => [
      name,
      Array.isArray(value)
        ? value.map((item) => read(name, fields[name], item))
        : read(name, fields[name], value),
    ]),
  );
}
