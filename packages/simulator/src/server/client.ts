import { createHmac } from "node:crypto";
import type { Socket } from "node:net";
import {
  BRICKD_UID,
  encodePacket,
  FramingError,
  FunctionId,
  HandshakeFunctionId,
  NO_PAYLOAD,
  NONCE_LENGTH,
  type Packet,
  PacketReader,
  WireError,
} from "@brickdeck/protocol";
import type { Endpoint } from "../stack/spec.ts";

/** About what brickd queues for a client that does not read. It drops the oldest packets; we drop the newest. */
const MAX_QUEUED_BYTES = 32768 * 80;
const DIGEST_LENGTH = 20;

export interface Daemon {
  readonly secret: string | undefined;
  readonly endpoint: Endpoint;
  readonly frozen: boolean;
  readonly split: boolean;
  forward(client: Client, request: Packet): void;
}

/** One connection, treated as brickd treats it: a mistake is answered by closing, without a word. */
export class Client {
  private stage: "stranger" | "challenged" | "trusted";
  private cutting = false;
  /** Bytes that wait to leave in pieces. */
  private pieces = Buffer.alloc(0);
  private readonly nonce = Buffer.alloc(NONCE_LENGTH);

  constructor(
    readonly socket: Socket,
    readonly number: number,
    nonce: number,
    private readonly daemon: Daemon,
  ) {
    this.stage = daemon.secret ? "stranger" : "trusted";
    this.nonce.writeUInt32LE(nonce >>> 0);
    const reader = new PacketReader();
    socket.setNoDelay().on("error", () => socket.destroy());
    socket.on("data", (chunk: Buffer) => {
      try {
        reader.push(chunk, (request) => !daemon.frozen && !socket.destroyed && this.receive(request));
      } catch (error) {
        if (!(error instanceof FramingError)) throw error;
        socket.destroy();
      }
    });
  }

  send(packet: Packet): void {
    if (this.stage === "trusted") this.write(packet);
  }

  cutNextPacket(): void {
    this.cutting = true;
  }

  private write(packet: Packet): void {
    if (this.daemon.frozen || this.socket.writableLength + this.pieces.length >= MAX_QUEUED_BYTES) return;
    const whole = encodePacket(packet);
    const bytes = this.cutting ? whole.subarray(0, whole.length >> 1) : whole;
    this.cutting = false;
    if (!this.daemon.split && this.pieces.length === 0) {
      this.socket.write(bytes);
      return;
    }
    if (this.pieces.length === 0) setImmediate(() => this.writePiece());
    this.pieces = Buffer.concat([this.pieces, bytes]);
  }

  // An odd length, so that no piece ends where a packet does for long.
  private writePiece(): void {
    const length = (this.pieces.length >> 1) | 1;
    this.socket.write(this.pieces.subarray(0, length));
    this.pieces = this.pieces.subarray(length);
    if (this.pieces.length > 0) setImmediate(() => this.writePiece());
  }

  private receive(request: Packet): void {
    if (request.functionId === 0 || request.sequence === 0) this.socket.destroy();
    else if (request.functionId === FunctionId.disconnectProbe) return;
    else if (request.uid === BRICKD_UID) this.answerAsBrickd(request);
    else if (this.stage === "trusted") this.daemon.forward(this, request);
  }

  private answerAsBrickd(request: Packet): void {
    if (this.daemon.endpoint === "stub") return;
    const reply = (error: number, payload: Uint8Array = NO_PAYLOAD): void => {
      if (request.responseExpected) this.write({ ...request, error, payload });
    };
    if (request.functionId === HandshakeFunctionId.getNonce) {
      if (!this.daemon.secret || this.stage === "challenged" || request.payload.length > 0)
        return void this.socket.destroy();
      this.stage = "challenged";
      reply(WireError.none, this.nonce);
    } else if (request.functionId === HandshakeFunctionId.authenticate) {
      if (this.stage !== "challenged" || !this.proves(request.payload)) return void this.socket.destroy();
      this.stage = "trusted";
      reply(WireError.none);
    } else if (this.stage === "trusted" || this.daemon.endpoint === "extension")
      reply(WireError.notSupported);
  }

  private proves(payload: Uint8Array): boolean {
    const digest = createHmac("sha1", this.daemon.secret ?? "")
      .update(this.nonce)
      .update(payload.subarray(0, NONCE_LENGTH))
      .digest();
    return payload.length === NONCE_LENGTH + DIGEST_LENGTH && digest.equals(payload.subarray(NONCE_LENGTH));
  }
}
