import {
  BrickdeckError,
  decodePayload,
  encodePayload,
  type FunctionDefinition,
  formatUid,
  isAtLeast,
  type Packet,
  type Values,
  type Version,
  WireError,
} from "@brickdeck/protocol";
import { now } from "../base/time.ts";
import type { BrickdLink } from "../link/link.ts";

export function failedWith(error: unknown, code: BrickdeckError["code"]): boolean {
  return error instanceof BrickdeckError && error.code === code;
}

/** Function calls to one device, and the verdict that it has fallen silent. */
export class DeviceWire {
  lastAnswerAt = 0;

  constructor(
    private readonly link: BrickdLink,
    private readonly uid: number,
    private readonly firmware: Version,
    private readonly onSilence: (askedAt: number) => void,
  ) {}

  async call(name: string, definition: FunctionDefinition, args: Values): Promise<Values> {
    const askedAt = now();
    const payload = encodePayload(definition.request, args);
    let answer: Packet;
    try {
      answer = await this.link.connection.requests.send({
        uid: this.uid,
        functionId: definition.id,
        payload,
      });
    } catch (error) {
      // One lost packet is not silence: only a whole timeout without any answer is.
      if (failedWith(error, "timeout") && this.lastAnswerAt < askedAt) this.onSilence(askedAt);
      throw error;
    }
    this.lastAnswerAt = now();
    // Some firmwares pad their errors, so the code counts before the length.
    const values =
      answer.error === WireError.none ? decodePayload(definition.response, answer.payload) : undefined;
    if (values) return values;
    throw new BrickdeckError(
      "device_refused",
      `${formatUid(this.uid)} ${this.refusal(name, definition, answer.error)}`,
    );
  }

  /** For a setter that is known never to answer. */
  async post({ id, request }: FunctionDefinition, args: Values): Promise<Values> {
    await this.link.connection.requests.send({
      uid: this.uid,
      functionId: id,
      payload: encodePayload(request, args),
      unanswered: true,
    });
    return {};
  }

  withdraw(error: BrickdeckError): void {
    if (this.link.connected) this.link.connection.requests.withdraw(this.uid, error);
  }

  private refusal(name: string, { since }: FunctionDefinition, code: number): string {
    if (code === WireError.invalidParameter) {
      return `refused the arguments of ${name}. Check that they suit its present settings, such as the pin's direction.`;
    }
    if (code !== WireError.notSupported)
      return `gave an answer to ${name} that makes no sense. Check its cable and firmware.`;
    return isAtLeast(this.firmware, since)
      ? `does not support ${name} now. It may be restarting or in its bootloader; try again shortly.`
      : `has firmware ${this.firmware.join(".")}, and ${name} needs ${since?.join(".")}. Update its firmware.`;
  }
}
