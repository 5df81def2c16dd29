import { once } from "node:events";
import { connect, createServer, type Socket } from "node:net";
import { encodePacket, PacketReader, parseUid } from "@brickdeck/protocol";

/**
 * Stands between a gateway and the simulator, and adds touches of mT1 faster than any firmware could.
 * It also answers polls for them, so that the story stays consistent.
 */
export async function startFlood(simulatorPort: number) {
  const uid = parseUid("mT1");
  const sockets = new Set<Socket>();
  let state = 0;
  const payload = () => Uint8Array.of(state, state >> 8);
  const server = createServer({ noDelay: true }, (socket) => {
    const upstream = connect({ port: simulatorPort, host: "127.0.0.1", noDelay: true });
    const reader = new PacketReader();
    sockets.add(socket);
    for (const end of [socket, upstream])
      end
        .on("error", () => {})
        .on("close", () => [socket.destroy(), upstream.destroy(), sockets.delete(socket)]);
    socket.pipe(upstream);
    upstream.on("data", (chunk: Buffer) =>
      reader.push(chunk, (packet) =>
        socket.write(
          encodePacket(
            packet.uid === uid && packet.functionId === 1 ? { ...packet, payload: payload() } : packet,
          ),
        ),
      ),
    );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    port: server.address().port as number,
    /** One callback for each, all in one write. */
    toggle(electrodes: number[]) {
      const packets = electrodes.map((electrode) => {
        state ^= 1 << electrode;
        return encodePacket({
          uid,
          functionId: 5,
          sequence: 0,
          responseExpected: true,
          error: 0,
          payload: payload(),
        });
      });
      const bytes = Buffer.concat(packets);
      for (const socket of sockets) socket.write(bytes);
    },
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
