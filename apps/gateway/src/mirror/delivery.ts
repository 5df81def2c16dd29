import { decodePayload, type Packet } from "@brickdeck/protocol";
import type { Model } from "./model.ts";
import type { DeviceState } from "./state.ts";
import type { Visit } from "./visit.ts";

/** Has the driver read a callback, and hands what it says to the state. */
export function deliver(model: Model, state: DeviceState, visit: Visit, packet: Packet, time: number): void {
  const callback = model.callbacks.get(packet.functionId);
  const payload = callback && decodePayload(callback.definition.payload, packet.payload);
  const reading = payload && callback.read(payload, packet.payload);
  if (!(reading instanceof Promise)) {
    if (reading) state.pushed(reading, time);
    return;
  }
  state.outdateAnswers();
  // If it never becomes clear, the next poll tells.
  reading.then((late) => late && !visit.over && state.pushed(late, time)).catch(() => {});
}
