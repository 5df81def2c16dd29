import { randomBytes } from "node:crypto";
import {
  BRICKD_UID,
  BROADCAST_UID,
  decodePayload,
  EnumerationType,
  encodePacket,
  encodePayload,
  enumerateFields,
  FramingError,
  FunctionId,
  functionById,
  HandshakeFunctionId,
  type Identity,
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
import { Allowance } from "../base/allowance.ts";
import type { Hosts } from "../hosts/hosts.ts";
import type { BrickdLink } from "../link/link.ts";
import type { Registry } from "../mirror/registry.ts";
import { isFlashing } from "./flashing.ts";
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
export class Relay {
  private readonly clients = new Set<WebSocket>();

  constructor(
    private readonly registry: Registry,
    private readonly hosts: Hosts,
    private readonly allowFlashing: boolean,
  ) {
    registry.on("callback", (packet) => this.broadcast(packet));
    registry.on("cutOff", (identity) => this.broadcast(announcement(identity, EnumerationType.disconnected)));
  }

  accept(socket: WebSocket, caller: Caller): void {
    const rate = new Allowance(PACKET_BURST, PACKETS_PER_SECOND);
    const reader = new PacketReader();
    this.clients.add(socket);
    socket.on("close", () => this.clients.delete(socket));
    socket.on("message", (data: Buffer, isBinary) => {
      if (socket.readyState !== socket.OPEN) return;
      try {
        if (!isBinary) throw new FramingError("Packets travel in binary frames.");
        reader.push(data, (request) => {
          if (!rate.take())
            throw new FramingError(`A client may send ${PACKETS_PER_SECOND} packets a second.`);
          this.receive(socket, caller, request);
        });
      } catch (error) {
        if (!(error instanceof FramingError)) throw error;
        socket.close(PROTOCOL_ERROR, error.message);
      }
    });
  }

  private receive(socket: WebSocket, caller: Caller, request: Packet): void {
    const { uid, functionId } = request;
    if (functionId === 0 || request.sequence === 0)
      throw new FramingError("A request needs a function id and a sequence number.");
    if (functionId === FunctionId.disconnectProbe) return;
    const reply: Reply = (error, payload = NO_PAYLOAD) => {
      if (request.responseExpected) send(socket, encodePacket({ ...request, error, payload }));
    };
    const identifier = this.registry.byNumber(uid)?.identity.device_identifier ?? MASTER_BRICK_IDENTIFIER;
    if (uid === BRICKD_UID) answerAsBrickd(functionId, reply);
    else if (!this.allowFlashing && isFlashing(functionId, identifier === MASTER_BRICK_IDENTIFIER))
      reply(WireError.notSupported);
    else if (isFullOperator(caller) || viewerMaySend(request, this.registry.byNumber(uid)?.mirror?.bricklet))
      this.forward(request, reply);
    else if (uid !== BROADCAST_UID || functionId !== FunctionId.enumerate) reply(WireError.notSupported);
    // A real enumeration would reach the owner's program, which may answer it by setting its outputs up anew.
    else
      for (const device of this.registry.list())
        if (device.online) send(socket, encodePacket(announcement(device, EnumerationType.available)));
  }

  // As with brickd, a request for an unknown UID goes everywhere, and one that nobody answers gets no error.
  private forward(request: Packet, reply: Reply): void {
    const { link, mirror } = this.registry.byNumber(request.uid) ?? {};
    const unanswered = !request.responseExpected || request.uid === BROADCAST_UID;
    const ask = async (through: BrickdLink): Promise<Packet> =>
      through.connection.requests.send({
        uid: request.uid,
        functionId: request.functionId,
        payload: request.payload,
        unanswered,
      });
    Promise.any((link ? [link] : this.hosts.connected()).map(ask)).then(
      (answer) => !unanswered && reply(answer.error, answer.payload),
      () => {},
    );
    // The read-back queues behind the write, so it need not wait for an answer that may never come.
    const [name, definition] = (mirror && functionById(mirror.bricklet, request.functionId)) ?? [];
    const args = definition && decodePayload(definition.request, request.payload);
    if (name && args && mirror?.online) void mirror.writes.overheard(name, args);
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
