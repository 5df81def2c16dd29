import { expect, test } from "vitest";
import { bricklets, displayNameOf, indices, typeNameOf } from "../src/index.ts";

test("154 kinds of device have a name, and each a type of its own", () => {
  expect(new Set(indices(3000).flatMap((identifier) => typeNameOf(identifier) ?? [])).size).toBe(154);
});

test("the table agrees with the definitions", () => {
  for (const { identifier, type, displayName } of bricklets)
    expect([typeNameOf(identifier), displayNameOf(identifier)]).toEqual([type, displayName]);
});

test.each([
  [18, "imu_v2_brick", "IMU Brick 2.0"],
  [115, "esp32_ethernet_brick", "ESP32 Ethernet Brick"],
  [246, "nfc_rfid_bricklet", "NFC/RFID Bricklet"],
  [2120, "industrial_dual_0_20ma_v2_bricklet", "Industrial Dual 0-20mA Bricklet 2.0"],
  [2171, "gps_v3_bricklet", "GPS Bricklet 3.0"],
  [2184, "warp_esp32_ethernet_v2_co_bricklet", "WARP ESP32 Ethernet 2.0 Co Bricklet"],
  [9999, undefined, "Device 9999"],
])("%i is %s", (identifier, type, name) => {
  expect([typeNameOf(identifier), displayNameOf(identifier)]).toEqual([type, name]);
});
