export const HEADER_LENGTH = 8;
export const MAX_PACKET_LENGTH = 80;
export const MAX_SEQUENCE = 15;
export const DEFAULT_BRICKD_PORT = 4223;

/** Addresses every device. */
export const BROADCAST_UID = 0;
/** Addresses brickd itself. */
export const BRICKD_UID = 1;

export const WireError = { none: 0, invalidParameter: 1, notSupported: 2 } as const;

export interface Packet {
  uid: number;
  functionId: number;
  /** 1 to 15 in requests and their responses; 0 marks a callback. */
  sequence: number;
  responseExpected: boolean;
  error: number;
  payload: Uint8Array;
}

export const NO_PAYLOAD: Uint8Array = new Uint8Array(0);

export function encodePacket(packet: Packet): Uint8Array {
  const bytes = new Uint8Array(HEADER_LENGTH + packet.payload.length);
  for (let index = 0; index < 4; index++) bytes[index] = packet.uid >>> (8 * index);
  bytes[4] = bytes.length;
  bytes[5] = packet.functionId;
  bytes[6] = (packet.sequence << 4) | (packet.responseExpected ? 0x08 : 0);
  bytes[7] = packet.error << 6;
  bytes.set(packet.payload, HEADER_LENGTH);
  return bytes;
}

/** The stream has no delimiters, so after this error the only remedy is a new connection. */
export class FramingError extends Error {}

/** Cuts a byte stream, split or merged anywhere, into packets. */
export class PacketReader {
  private rest: Uint8Array = NO_PAYLOAD;

  /** Hands over every packet that `chunk` completes; throws `FramingError` at an impossible length. */
  push(chunk: Uint8Array, onPacket: (packet: Packet) => void): void {
    const bytes = this.rest.length === 0 ? chunk : concat(this.rest, chunk);
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let start = 0;
    while (bytes.length - start >= HEADER_LENGTH) {
      const length = view.getUint8(start + 4);
      if (length < HEADER_LENGTH || length > MAX_PACKET_LENGTH) {
        throw new FramingError(`A packet claims ${length} bytes; only 8 to 80 are possible.`);
      }
      if (bytes.length - start < length) break;
      const options = view.getUint8(start + 6);
      onPacket({
        uid: view.getUint32(start, true),
        functionId: view.getUint8(start + 5),
        sequence: options >> 4,
        responseExpected: (options & 0x08) !== 0,
        error: view.getUint8(start + 7) >> 6,
        payload: bytes.subarray(start + HEADER_LENGTH, start + length),
      });
      start += length;
    }
    this.rest = start === bytes.length ? NO_PAYLOAD : Uint8Array.from(bytes.subarray(start));
  }
}

function concat(first: Uint8Array, second: Uint8Array): Uint8Array {
  const joined = new Uint8Array(first.length + second.length);
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}
