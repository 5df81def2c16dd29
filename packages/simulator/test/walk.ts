import { brickletByType } from "@brickdeck/protocol";
import { expect, onTestFinished } from "vitest";
import { defaultStack } from "../src/index.ts";
import { simulate } from "./rig.ts";
import { connectVendor } from "./vendor.ts";

const camel = (name: string) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());

/** `io16_v2_bricklet` is the vendor's `BrickletIO16V2`. */
export function vendorClassOf(type: string) {
  return camel(`Bricklet_${type.replace("_bricklet", "")}`).replace(/Io|Ac(?=[A-Z])/, (letters) =>
    letters.toUpperCase(),
  );
}

/** Devices seen through the vendor's bindings, which keep count of what has not been used yet. */
export async function startWalk(stack = defaultStack) {
  const { simulator, clock } = await simulate({ stack });
  const vendor = await connectVendor(simulator.port);
  onTestFinished(vendor.close);

  function device(uid: string) {
    const { type } = stack.bricks
      .flatMap(({ bricklets }) => bricklets)
      .find((bricklet) => bricklet.uid === uid);
    const definition = brickletByType(type);
    const { call, on, raw } = vendor.device(vendorClassOf(type), uid);
    const unused = new Set([...Object.keys(definition.functions), ...Object.keys(definition.callbacks)]);
    const methodOf = (name: string) =>
      Object.keys(raw).find((method) => method.toLowerCase() === camel(name).toLowerCase());
    const received: unknown[][] = [];
    for (const name of Object.keys(definition.callbacks)) {
      const constant = `CALLBACK_${name.toUpperCase()}`;
      on(constant, (...values) => {
        unused.delete(name);
        received.push([name, ...values]);
      });
    }
    const send = (name: string, ...args: unknown[]) => {
      unused.delete(name);
      return call(methodOf(name), ...args);
    };
    return {
      send,
      methodOf,
      /** Functions never called and callbacks never received. */
      unused,
      answers: async (name: string, args: unknown[], expected: unknown[]) =>
        expect(await send(name, ...args), name).toEqual(expected),
      /** 41 is the vendor's "invalid parameter", 42 "not supported". */
      refuses: (name: string, args: unknown[], code = 41) =>
        expect(send(name, ...args), name).rejects.toMatchObject({ code }),
      /** Exactly these callbacks came since the last look. An answer follows all that was sent before it. */
      async pushed(...expected: unknown[][]) {
        await send("get_identity");
        expect(received.splice(0)).toEqual(expected);
      },
      /** Plays an input and lets `ms` pass. */
      play(key: string, level: 0 | 1 | null, ms = 1) {
        simulator.play(`${uid}.${key}`, level);
        clock.advance(ms);
      },
    };
  }
  return { clock, simulator, vendor, device };
}

export const flags = (count: number, ...set: number[]) =>
  Array.from({ length: count }, (_, index) => set.includes(index));

/** Uses every function that the 2.0 models share, ending with a reset. */
export async function useCoprocessor(device, clock) {
  await device.answers("get_spitfp_error_count", [], [0, 0, 0, 0]);
  await device.answers("get_chip_temperature", [], [31]);
  await device.answers("get_status_led_config", [], [3]);
  await device.refuses("set_status_led_config", [4]);
  await device.send("set_status_led_config", 1);
  await device.answers("get_status_led_config", [], [1]);
  await device.answers("set_bootloader_mode", [1], [2]);
  await device.refuses("set_write_firmware_pointer", [0], 42);
  await device.refuses("write_firmware", [new Array(64).fill(0)], 42);
  await device.send("write_uid", 4711);
  await device.answers("read_uid", [], [4711]);
  await device.send("reset");
  await device.answers("get_bootloader_mode", [], [3]);
  clock.advance(250);
  await device.answers("get_bootloader_mode", [], [1]);
  await device.answers("get_status_led_config", [], [3]);
}
