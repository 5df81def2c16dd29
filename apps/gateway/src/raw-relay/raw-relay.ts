import { randomBytes } from "node:crypto";
import {
  BRICKD_UID,
  BROADCAST_UID,
  BrickdeckError,
  EnumerationType,
  encodePacket,
  encodePayload,
  enumerateFields,
  FramingError,
  FunctionId,
  HandshakeFunctionId,
  type Identity,
  identityFields,
  isFullOperator,
  MASTER_BRICK_IDENTIFIER,
  NO_PAYLOAD,
  NONCE_LENGTH,
  type Packet,
  PacketReader,
  parseUid,
  WireError,
} from "@brickdeck/protocol";
import type { WebSocket } from "ws";
import type { Caller } from "../access/permits.ts";
import type { Log } from "../base/log.ts";
import { RateLimit } from "../base/rate-limit.ts";
import type { Stalls } from "../base/stalls.ts";
import { Sender } from "../control/sender.ts";
import { isFlashing } from "./flashing.ts";
import { forward, type RawRelayParts } from "./forward.ts";
import { viewerMaySend } from "./viewer.ts";

const MAX_BUFFERED_BYTES = 1024 * 1024;
const PACKET_BURST = 10_000;
const PACKETS_PER_SECOND = 2000;
const PROTOCOL_ERROR = 1002;

type Reply = (error: number, payload?: Uint8Array) => void;

/**
 * Looks like one brickd to the vendor's browser bindings. Requests travel under the gateway's own
 * sequence numbers, so that clients which use the same ones each get their own answers.
 */
export class RawRelay {
  private readonly clients = new Set<WebSocket>();

  constructor(
    private readonly parts: RawRelayParts & { stalls: Stalls; log: Log },
    private readonly allowFlashing: boolean,
  ) {
    const { registry } = parts;
    registry.on("callback", (packet) => this.broadcast(packet));
    registry.on("cutOff", (identity) => this.broadcast(announcement(identity, EnumerationType.disconnected)));
  }

  accept(socket: WebSocket, caller: Caller): void {
    const rate = new RateLimit(PACKET_BURST, PACKETS_PER_SECOND);
    const reader = new PacketReader();
    const sender = new Sender(this.parts.stalls);
    this.clients.add(socket);
    socket.on("close", () => this.clients.delete(socket));
    socket.on("message", (data: Buffer, isBinary) => {
      if (socket.readyState !== socket.OPEN) return;
      try {
        if (!isBinary) throw new FramingError("Packets travel in binary frames.");
        reader.push(data, (request) => {
          if (!rate.take())
            throw new FramingError(`A client may send ${PACKETS_PER_SECOND} packets a second.`);
          this.receive(socket, caller, sender, request);
        });
      } catch (error) {
        if (!(error instanceof FramingError)) throw error;
        socket.close(PROTOCOL_ERROR, error.message);
      }
    });
  }

  private receive(socket: WebSocket, caller: Caller, sender: Sender, request: Packet): void {
    const { uid, functionId } = request;
    if (functionId === 0 || request.sequence === 0)
      throw new FramingError("A request needs a function id and a sequence number.");
    if (functionId === FunctionId.disconnectProbe) return;
    const reply: Reply = (error, payload = NO_PAYLOAD) => {
      if (request.responseExpected) send(socket, encodePacket({ ...request, error, payload }));
    };
    const identifier =
      this.parts.registry.byNumber(uid)?.identity.device_identifier ?? MASTER_BRICK_IDENTIFIER;
    if (uid === BRICKD_UID) answerAsBrickd(functionId, reply);
    else if (!this.allowFlashing && isFlashing(functionId, identifier === MASTER_BRICK_IDENTIFIER))
      reply(WireError.notSupported);
    else if (!isFullOperator(caller)) this.serveViewer(socket, request, reply);
    else {
      const answered = ({ error, payload }: Packet): unknown =>
        uid !== BROADCAST_UID && reply(error, payload);
      forward(this.parts, { sender, caller, bytes: request.payload.length }, request, answered).catch(
        (error) => error instanceof BrickdeckError || this.parts.log.error("A relayed packet failed.", error),
      );
    }
  }

  // Nothing of a viewer's reaches a device that is away, or waits in front of anybody else's request.
  private serveViewer(socket: WebSocket, request: Packet, reply: Reply): void {
    const { registry } = this.parts;
    const { uid, functionId, payload } = request;
    const { mirror } = registry.byNumber(uid) ?? {};
    if (uid === BROADCAST_UID && functionId === FunctionId.enumerate) {
      // A real enumeration would reach the owner's program, which may answer it by setting its outputs up anew.
      for (const device of registry.list())
        if (device.online) send(socket, encodePacket(announcement(device, EnumerationType.available)));
    } else if (!viewerMaySend(request, mirror?.bricklet)) reply(WireError.notSupported);
    else if (functionId === FunctionId.getIdentity) {
      const identity: Identity | false | undefined =
        registry.isOnline(uid) && registry.byNumber(uid)?.identity;
      if (identity) reply(WireError.none, encodePayload(identityFields, identity));
    } else if (mirror?.online) {
      mirror.wire.send({ functionId, payload, priority: "background" }).then(
        (answer) => reply(answer.error, answer.payload),
        () => {},
      );
    }
  }

  private broadcast(packet: Packet): void {
    if (this.clients.size === 0) return;
    const bytes = encodePacket(packet);
    for (const socket of this.clients) send(socket, bytes);
  }
}

function send(socket: WebSocket, bytes: Uint8Array): void {
  if (socket.bufferedAmount <= MAX_BUFFERED_BYTES) socket.send(bytes);
  else socket.terminate();
}

/** Who may use the relay is decided when the socket opens, so the handshake is only played along with. */
function answerAsBrickd(functionId: number, reply: Reply): void {
  if (functionId === HandshakeFunctionId.getNonce) reply(WireError.none, randomBytes(NONCE_LENGTH));
  else reply(functionId === HandshakeFunctionId.authenticate ? WireError.none : WireError.notSupported);
}

function announcement(identity: Identity, enumeration_type: number): Packet {
  const payload = encodePayload(enumerateFields, {
    ...identity,
    enumeration_type,
  });
  return {
    uid: parseUid(identity.uid) ?? 0,
    functionId: FunctionId.enumerateCallback,
    sequence: 0,
    responseExpected: true,
    error: 0,
    payload,
  };
}
