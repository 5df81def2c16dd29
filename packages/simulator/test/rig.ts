import { ManualClock } from "@brickdeck/protocol";
import Tinkerforge from "tinkerforge";
import { onTestFinished } from "vitest";
import { type SimulatorOptions, startSimulator } from "../src/index.ts";
import { connectVendor } from "./vendor.ts";

/** What the vendor's bindings call the error codes on the wire. */
export const INVALID_PARAMETER = { code: 41 };
export const NOT_SUPPORTED = { code: 42 };

export async function simulate(options: SimulatorOptions = {}) {
  const clock = new ManualClock();
  const simulator = await startSimulator({ clock, ...options });
  onTestFinished(() => simulator.close());
  return { simulator, clock };
}

/** One Bricklet of a fresh simulator, seen through the vendor's bindings. */
export async function bench(className: string, uid: string, options: SimulatorOptions = {}) {
  const { simulator, clock } = await simulate(options);
  const vendor = await connectVendor(simulator.port);
  onTestFinished(vendor.close);
  const device = vendor.device(className, uid);
  const callbacks: unknown[][] = [];
  for (const name of Object.keys(Tinkerforge[className]).filter((key) => key.startsWith("CALLBACK_"))) {
    device.on(name, (...values) => callbacks.push([name.replace("CALLBACK_", "").toLowerCase(), ...values]));
  }
  return {
    simulator,
    clock,
    vendor,
    call: device.call,
    /** Plays an input, and lets it last. */
    hold(key: string, level: 0 | 1 | null, ms = 1) {
      simulator.play(`${uid}.${key}`, level);
      clock.advance(ms);
    },
    /** The callbacks since the last look. An answer comes behind all that was sent before it. */
    async heard() {
      await device.call("getIdentity");
      return callbacks.splice(0);
    },
  };
}
