import { type IncomingMessage, type Server, STATUS_CODES } from "node:http";
import type { Duplex } from "node:stream";
import { BrickdeckError, ERROR_STATUS } from "@brickdeck/protocol";
import { type WebSocket, WebSocketServer } from "ws";
import type { Log } from "../base/log.ts";

import { toPublicError } from "./route.ts";

export const RELAY_PROTOCOL = "tfp";
const MAX_MESSAGE_BYTES = 64 * 1024;
const MAX_SOCKETS = 256;
const PING_INTERVAL_MS = 15_000;

/** Chooses who takes an upgrade, or throws why nobody does. */
export type SocketRouter = (request: IncomingMessage) => (socket: WebSocket) => void;

/** Accepts WebSockets and clears away those whose peer has vanished. Returns the way to end them all. */
export function serveSockets(server: Server, router: SocketRouter, log: Log): () => void {
  const sockets = new WebSocketServer({
    noServer: true,
    maxPayload: MAX_MESSAGE_BYTES,
    handleProtocols: (offered) => offered.has(RELAY_PROTOCOL) && RELAY_PROTOCOL,
  });
  const unanswered = new WeakSet<WebSocket>();

  server.on("upgrade", (request, stream, head) => {
    stream.on("error", () => stream.destroy());
    try {
      const accept = router(request);
      if (sockets.clients.size >= MAX_SOCKETS) {
        throw new BrickdeckError(
          "too_many",
          `${MAX_SOCKETS} sockets are open already. Close some pages or programs.`,
        );
      }
      sockets.handleUpgrade(request, stream, head, (socket) => {
        // ws has already closed the socket, with a code that says why.
        socket.on("error", () => {});
        socket.on("pong", () => unanswered.delete(socket));
        accept(socket);
      });
    } catch (error) {
      refuse(stream, toPublicError(error, log));
    }
  });

  const pings = setInterval(() => {
    for (const socket of sockets.clients) {
      if (unanswered.has(socket)) socket.terminate();
      unanswered.add(socket);
      socket.ping();
    }
  }, PING_INTERVAL_MS).unref();

  return () => {
    clearInterval(pings);
    for (const socket of sockets.clients) socket.terminate();
  };
}

function refuse(stream: Duplex, error: BrickdeckError): void {
  const status = ERROR_STATUS[error.code];
  const body = JSON.stringify({ error });
  const headers = `Connection: close\r\nContent-Type: application/json\r\nContent-Length: ${Buffer.byteLength(body)}`;
  stream.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\n${headers}\r\n\r\n${body}`, () =>
    stream.destroy(),
  );
}
