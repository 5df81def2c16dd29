import { once } from "node:events";
import { connect } from "node:net";
import { parseUid } from "@brickdeck/protocol";
import { expect, onTestFinished } from "vitest";

const PING = "0100000008fff800";
const PONG = "0100000008fff880";

/** The header of a request with sequence 1 that asks for a response. */
export function header(uid: string, functionId: number, { length = 8 } = {}) {
  const bytes = Buffer.from([0, 0, 0, 0, length, functionId, 0x18, 0]);
  bytes.writeUInt32LE(parseUid(uid));
  return bytes.toString("hex");
}

/** A client that speaks in hex, for what the vendor's bindings would not send or would not show. */
export async function connectRaw(port: number) {
  const socket = connect(port, "127.0.0.1").on("error", () => {});
  onTestFinished(() => void socket.destroy());
  const closed = new Promise((resolve) => socket.on("close", resolve));
  let received = "";
  socket.on("data", (chunk) => {
    received += chunk.toString("hex");
  });
  await once(socket, "connect");
  const send = (hex: string) => socket.write(Buffer.from(hex.replaceAll(" ", ""), "hex"));
  const take = (digits: number) => {
    const taken = received.slice(0, digits);
    received = received.slice(digits);
    return taken;
  };
  return {
    socket,
    send,
    async read(bytes: number) {
      await expect.poll(() => received.length).toBeGreaterThanOrEqual(2 * bytes);
      return take(2 * bytes);
    },
    /** Sends, and returns every packet that came before the answer to a question behind it. */
    async exchange(hex = "") {
      send(hex + PING);
      await expect.poll(() => received.endsWith(PONG)).toBe(true);
      const packets = [];
      while (received) packets.push(take(2 * Number.parseInt(received.slice(8, 10), 16)));
      return packets.slice(0, -1);
    },
    /** What was left unread when the server closed. */
    lastWords: () => closed.then(() => received),
  };
}
