import {
  brickletByType,
  type Device,
  INTEGER_TYPES,
  isOutput,
  type Monoflop,
  type SettingKind,
  type SettingOf,
  type Settings,
  signalId,
} from "@brickdeck/protocol";

export const LEVEL_WORDS = ["low", "high"] as const;
/** Times on the wire are 32-bit milliseconds. */
export const LONGEST_TIME_MS = INTEGER_TYPES.uint32.max;

/** What a device says about one pin, besides its level. A part that the pin lacks is undefined. */
export interface Pin {
  id: string;
  key: string;
  label: string;
  /** Undefined for a configurable pin while its device is offline. */
  direction: "input" | "output" | undefined;
  mode: SettingOf<"mode"> | undefined;
  edge: SettingOf<"edge"> | undefined;
  interrupt: boolean | undefined;
  callback: SettingOf<"callback"> | undefined;
  pwm: SettingOf<"pwm"> | undefined;
  led: SettingOf<"led_config"> | undefined;
  edgeCount: number | undefined;
  monoflop: Monoflop | undefined;
}

export function pinsOf({ uid, type, settings, status }: Device): Pin[] {
  const signals = brickletByType(type)?.signals.filter(({ kind }) => kind === "pin") ?? [];
  return signals.map((signal) => {
    const { key, label } = signal;
    const output = isOutput(signal, settings);
    return {
      id: signalId(uid, key),
      key,
      label,
      direction: output === undefined ? undefined : output ? "output" : "input",
      mode: settings[`${key}.mode`],
      edge: settings[`${key}.edge`],
      interrupt: settings[`${key}.interrupt`],
      callback: settings[`${key}.callback`],
      pwm: settings[`${key}.pwm`],
      led: settings[`${key}.led_config`],
      edgeCount: status[`${key}.edge_count`],
      monoflop: status[`${key}.monoflop`],
    };
  });
}

export type PinWith<Part extends keyof Pin> = Pin & { [Key in Part]: NonNullable<Pin[Key]> };

export function having<Part extends keyof Pin>(pins: readonly Pin[], part: Part): PinWith<Part>[] {
  return pins.filter((pin): pin is PinWith<Part> => pin[part] !== undefined);
}

/** One kind of setting for several pins, ready for `client.configure`. */
export function settingFor<Some extends Pin, Kind extends SettingKind>(
  pins: readonly Some[],
  kind: Kind,
  choose: (pin: Some) => SettingOf<Kind>,
): Settings {
  return Object.fromEntries(pins.map((pin) => [`${pin.key}.${kind}`, choose(pin)])) as Settings;
}

/** The value that all share; undefined when they differ. */
export function common<Value>(values: readonly Value[]): Value | undefined {
  return values.every((value) => value === values[0]) ? values[0] : undefined;
}

/** `pin A0`, or `pins A0, A1, B7`. */
export function namePins(pins: readonly Pin[]): string {
  return `${pins.length === 1 ? "pin" : "pins"} ${pins.map(({ label }) => label).join(", ")}`;
}
