import { FunctionId, identityFields } from "../wire/enumerate.ts";
import { flashing, getter, setter } from "./define.ts";

export const bool = { type: "bool" } as const;
export const uint8 = { type: "uint8" } as const;
export const uint16 = { type: "uint16" } as const;
export const uint32 = { type: "uint32" } as const;
export const milliseconds = { type: "uint32", unit: "ms" } as const;

export function bools(count: number): { type: "bool"; count: number } {
  return { type: "bool", count };
}

export function upTo(max: number): { type: "uint8"; range: readonly [number, number] } {
  return { type: "uint8", range: [0, max] };
}

/** A byte whose values have names. */
export function named<const Symbols extends Record<string, number>>(
  name: string,
  values: Symbols,
): { type: "uint8"; symbols: { name: string; values: Symbols } } {
  return { type: "uint8", symbols: { name, values } };
}

export const callbackConfiguration = {
  period: { ...milliseconds, default: 0 },
  value_has_to_change: { ...bool, default: false },
} as const;

export const identityFunctions = { get_identity: getter(FunctionId.getIdentity, identityFields) };

export const ledConfigs = { off: 0, on: 1, show_heartbeat: 2 } as const;

const statusLed = {
  config: { ...named("status_led_config", { ...ledConfigs, show_status: 3 }), default: 3 },
};

const mode = named("bootloader_mode", {
  bootloader: 0,
  firmware: 1,
  bootloader_wait_for_reboot: 2,
  firmware_wait_for_reboot: 3,
  firmware_wait_for_erase_and_reboot: 4,
});

const status = named("bootloader_status", {
  ok: 0,
  invalid_mode: 1,
  no_change: 2,
  entry_function_not_present: 3,
  device_identifier_incorrect: 4,
  crc_mismatch: 5,
});

/** What every 2.0 model has, because it runs on a processor of its own. */
export const coprocessorFunctions = {
  get_spitfp_error_count: getter(234, {
    error_count_ack_checksum: uint32,
    error_count_message_checksum: uint32,
    error_count_frame: uint32,
    error_count_overflow: uint32,
  }),
  set_bootloader_mode: flashing(getter(235, { status }, { mode })),
  get_bootloader_mode: getter(236, { mode }),
  set_write_firmware_pointer: flashing(setter(237, { pointer: { ...uint32, unit: "B" } })),
  write_firmware: flashing(getter(238, { status: uint8 }, { data: { ...uint8, count: 64 } })),
  set_status_led_config: setter(239, statusLed),
  get_status_led_config: getter(240, statusLed),
  get_chip_temperature: getter(242, { temperature: { type: "int16", unit: "°C" } }),
  reset: setter(243),
  write_uid: flashing(setter(248, { uid: uint32 })),
  read_uid: getter(249, { uid: uint32 }),
  ...identityFunctions,
};
