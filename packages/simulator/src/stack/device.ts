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

/** Where a device's packets go. */
export interface Uplink {
  callback(packet: Packet): void;
}

export type Reply = (error: number, payload?: Uint8Array) => void;

/** What every device does: tell who it is. Bricks and unsupported Bricklets do nothing more. */
export class SimulatedDevice {
  readonly number: number;
  powered = true;

  constructor(
    readonly identity: Identity,
    private readonly uplink: Uplink,
  ) {
    this.number = parseUid(identity.uid) ?? 0;
  }

  /** The request in words, for the log. */
  describe({ functionId }: Packet): { function: string; args: Values } {
    return {
      function: functionId === FunctionId.getIdentity ? "get_identity" : `function_${functionId}`,
      args: {},
    };
  }

  handle(request: Packet, send: (answer: Packet) => void): void {
    if (!this.powered) return;
    // An error or an acknowledgement is sent only if asked for; values always are.
    const reply: Reply = (error, payload = NO_PAYLOAD) => {
      const wanted = request.responseExpected || (error === WireError.none && payload.length > 0);
      if (wanted) send({ ...request, responseExpected: true, error, payload });
    };
    if (request.functionId === FunctionId.getIdentity)
      reply(WireError.none, encodePayload(identityFields, this.identity));
    else this.run(request, reply);
  }

  announce(enumeration_type: number): void {
    const blank = {
      connected_uid: "",
      position: "\0",
      hardware_version: [],
      firmware_version: [],
      device_identifier: 0,
    };
    const identity =
      enumeration_type === EnumerationType.disconnected ? { ...this.identity, ...blank } : this.identity;
    this.push(
      FunctionId.enumerateCallback,
      encodePayload(enumerateFields, { ...identity, enumeration_type }),
    );
  }

  powerOff(): void {
    this.powered = false;
  }

  powerOn(): void {
    this.powered = true;
  }

  protected run(_request: Packet, reply: Reply): void {
    reply(WireError.notSupported);
  }

  protected push(functionId: number, payload: Uint8Array): void {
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
