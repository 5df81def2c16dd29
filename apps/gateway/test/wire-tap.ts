import { once } from "node:events";
import { connect, createServer, type Socket } from "node:net";
import { encodePacket, type Packet, PacketReader } from "@brickdeck/protocol";
import { onTestFinished } from "vitest";

/** Stands in front of the simulator, so that something can go wrong at the very moment of a request. */
export async function startTap(simulatorPort: number) {
  const sockets = new Set<Socket>();
  const tap = {
    port: 0,
    /** Runs before a request is passed on. "cut" passes it on, and drops the link before the answer. */
    before: (_request: Packet): unknown => undefined,
  };
  const server = createServer({ noDelay: true }, (socket) => {
    const upstream = connect({ port: simulatorPort, host: "127.0.0.1", noDelay: true });
    const reader = new PacketReader();
    sockets.add(socket);
    socket.on("error", () => {}).on("close", () => upstream.end());
    upstream.on("error", () => {}).on("close", () => socket.destroy());
    upstream.on("data", (chunk) => socket.destroyed || socket.write(chunk));
    socket.on("data", (chunk: Buffer) =>
      reader.push(chunk, (request) => {
        const verdict = tap.before(request);
        upstream.write(encodePacket(request));
        if (verdict === "cut") socket.destroy();
      }),
    );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return Object.assign(tap, { port: server.address().port });
}
