import {
  EnumerationType,
  encodePayload,
  enumerateFields,
  FunctionId,
  type Identity,
  identityFields,
  NO_PAYLOAD,
  type Packet,
  parseUid,
  type Values,
  WireError,
} from "@brickdeck/protocol";
import { Cable } from "./cable.ts";
import type { Timeline } from "./timeline.ts";

/** Where a device's packets go. */
export interface Uplink {
  timeline: Timeline;
  callback(packet: Packet): void;
}

export type Reply = (error: number, payload?: Uint8Array) => void;

/** What every device does: tell who it is. Bricks and unsupported Bricklets do nothing more. */
export class SimulatedDevice {
  readonly number: number;
  readonly cable: Cable;
  powered = true;

  constructor(
    readonly identity: Identity,
    private readonly uplink: Uplink,
  ) {
    this.number = parseUid(identity.uid) ?? 0;
    this.cable = new Cable(uplink.timeline, this.number);
  }

  /** The versions that it can be given. */
  get firmwares(): string[] {
    return [this.identity.firmware_version.join(".")];
  }

  /** The request in words, for the log. */
  describe({ functionId }: Packet): { function: string; args: Values } {
    return {
      function: functionId === FunctionId.getIdentity ? "get_identity" : `function_${functionId}`,
      args: {},
    };
  }

  handle(request: Packet, send: (answer: Packet) => void): void {
    if (!this.powered || this.cable.faults.silent) return;
    // An error or an acknowledgement is sent only if asked for; values always are.
    const reply: Reply = (error, payload = NO_PAYLOAD) => {
      const wanted = request.responseExpected || (error === WireError.none && payload.length > 0);
      if (wanted) this.cable.carry(() => send({ ...request, responseExpected: true, error, payload }));
    };
    if (request.functionId === FunctionId.getIdentity)
      reply(WireError.none, encodePayload(identityFields, this.identity));
    else this.run(request, reply);
  }

  announce(enumeration_type: number): void {
    this.push(
      FunctionId.enumerateCallback,
      encodePayload(enumerateFields, { ...this.identity, enumeration_type }),
    );
  }

  /** This one is made up by brickd, so no fault of the device touches it. */
  announceGone(): void {
    const blank = {
      connected_uid: "",
      position: "\0",
      hardware_version: [],
      firmware_version: [],
      device_identifier: 0,
    };
    const values = { ...this.identity, ...blank, enumeration_type: EnumerationType.disconnected };
    this.deliver(FunctionId.enumerateCallback, encodePayload(enumerateFields, values));
  }

  powerOff(): void {
    this.powered = false;
    this.cable.pull();
  }

  powerOn(): void {
    this.powered = true;
  }

  protected run(_request: Packet, reply: Reply): void {
    reply(WireError.notSupported);
  }

  protected push(functionId: number, payload: Uint8Array): void {
    this.cable.carry(() => this.deliver(functionId, payload));
  }

  private deliver(functionId: number, payload: Uint8Array): void {
    this.uplink.callback({
      uid: this.number,
      functionId,
      sequence: 0,
      responseExpected: true,
      error: 0,
      payload,
    });
  }
}
