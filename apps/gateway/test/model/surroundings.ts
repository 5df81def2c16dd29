import { hasBit, indices } from "@brickdeck/protocol";
import { expect } from "vitest";
import { connectVendor } from "../../../../packages/simulator/test/vendor.ts";
import type { World } from "./world.ts";

/** No device has this UID. The owner's program asks for it first, which tells its connections from the gateway's. */
export const OWNERS_MARK = "own";

const INPUTS = ["iA1", "iB1", "iA2", "iB2", "dN1", "dP1", "dN2"].flatMap((uid) =>
  indices(4).map((pin) => `${uid}.pin.${pin}`),
);
const TOUCHES = ["mT1.electrode.0", "mT1.proximity", "mT2.electrode.11", "dB1.button.l", "dB2.button.r"];
const DETECTORS = ["aN2.pin.0", "aN2.pin.1", "mD1.motion", "mD2.motion"];

export function playInput(world: World) {
  const id = world.anyOf(world.anyOf([INPUTS, INPUTS, TOUCHES, DETECTORS]));
  try {
    world.brickd.play(id, world.anyOf([0, 1, null]));
    // A finger is also near, and a button can toggle its LED.
    world.disturbed.push(TOUCHES.includes(id) ? id.split(".")[0] : id);
  } catch (error) {
    // The pin is an output just now.
    expect(error.code).toBe("conflict");
  }
}

/** The owner's own program, on the vendor's bindings. Faults cost it answers too, and it carries on. */
export async function connectOwner({ brickd, anyOf, below }: World) {
  const vendor = await connectVendor(brickd.port);
  vendor.connection.setTimeout(200);
  const call = (model, uid, ...request) =>
    vendor
      .device(`Bricklet${model}`, uid)
      .call(...request)
      .catch(() => undefined);
  void call("IO4", OWNERS_MARK, "getIdentity");
  const flag = () => below(2) === 1;
  const actions = [
    () => call("IndustrialDigitalOut4", "dV1", "setValue", below(16)),
    () => call("IndustrialDigitalOut4V2", "dU2", "setMonoflop", below(4), true, below(40)),
    () => call("DualRelay", "dR1", "setMonoflop", 1 + below(2), true, below(40)),
    () => call("IndustrialQuadRelay", "qS1", "setValue", below(16)),
    () => call("SolidStateRelayV2", "sR2", "setState", flag()),
    () => call("IndustrialDualACIn", "aN2", "setValueCallbackConfiguration", 1, anyOf([0, 20]), true),
    () => call("IO4", "iA1", "setConfiguration", 1 << below(4), anyOf(["i", "o"]), flag()),
    () => call("IO4V2", "iA2", "setConfiguration", below(4), anyOf(["i", "o"]), flag()),
    () => call("IO16", "iB1", "setPortInterrupt", anyOf(["a", "b"]), below(256)),
    () => call("IO16V2", "iB2", "setInputValueCallbackConfiguration", 1, anyOf([0, 20]), true),
    () => call("IndustrialDigitalIn4", "dN1", "setGroup", [...anyOf(["nnnn", "dcnn", "cndn"])]),
    () => call("DualButtonV2", "dB2", "setLEDState", below(4), below(4)),
    () => call("IO16", "iB1", "getPort", anyOf(["a", "b"])),
    () => call("IndustrialDigitalOut4V2", "dU2", "getValue"),
  ];
  return {
    act: () => anyOf(actions)(),
    /** For each pin of the IO-4, whether it is an input. Undefined if the answer was lost. */
    async inputsOfIo4() {
      const answer = await call("IO4", "iA1", "getConfiguration");
      return answer && indices(4).map((pin) => hasBit(answer[0], pin));
    },
    close: vendor.close,
  };
}
