import { once } from "node:events";
import { connect, createServer, type Socket } from "node:net";
import { seededRandom } from "../../../packages/simulator/src/index.ts";

/**
 * A port that leads to `port` as over a network. Each way takes half of `roundTripMs`, give or take half of
 * `jitterMs`, and nothing overtakes. Both may be changed while it runs.
 */
export async function startDistance(port: number, roundTripMs: number, jitterMs = 0) {
  const random = seededRandom(1);
  const sockets = new Set<Socket>();

  function carry(from: Socket, to: Socket) {
    const underWay: { due: number; deliver(): void }[] = [];
    const wake = () => setTimeout(deliverDue, underWay[0].due - performance.now());
    function deliverDue() {
      while (underWay[0]?.due <= performance.now() + 0.5) underWay.shift().deliver();
      if (underWay.length > 0) wake();
    }
    function send(deliver: () => void) {
      const delay = distance.roundTripMs / 2 + (random() - 0.5) * distance.jitterMs;
      if (delay <= 0 && underWay.length === 0) deliver();
      else if (underWay.push({ due: performance.now() + delay, deliver }) === 1) wake();
    }
    sockets.add(from);
    from.on("data", (chunk) => send(() => to.writable && to.write(chunk)));
    from.on("error", () => {});
    from.on("close", () => {
      sockets.delete(from);
      send(() => to.end());
    });
  }

  const server = createServer({ noDelay: true }, (near) => {
    const far = connect({ port, host: "127.0.0.1", noDelay: true });
    carry(near, far);
    carry(far, near);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const distance = {
    port: server.address().port as number,
    roundTripMs,
    jitterMs,
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
  return distance;
}
