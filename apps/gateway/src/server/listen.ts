import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { type Address, API_PATH, BrickdeckError, formatAddress } from "@brickdeck/protocol";
import express, { type Router } from "express";
import type { Log } from "../base/log.ts";
import { messageOf, systemCode } from "../base/system-error.ts";
import { isLoopback, refuseForeign } from "./guard.ts";
import { apiRouter, errorHandler, type Route } from "./route.ts";

export interface HttpServer {
  server: Server;
  url: string;
  close(): Promise<void>;
}

export function listenError(cause: unknown, address: Address, option: string): BrickdeckError {
  const name = formatAddress(address);
  const reasons: Record<string, string> = {
    EADDRINUSE: `${name} is in use by another program. Stop that one, or choose another port with ${option} ${formatAddress({ ...address, port: address.port + 1 })}.`,
    EACCES: `This user may not listen on ${name}. Choose a port above 1023 with ${option}.`,
    EADDRNOTAVAIL: `${address.host} is not an address of this machine. Correct ${option}.`,
  };
  return new BrickdeckError(
    "conflict",
    reasons[systemCode(cause) ?? ""] ?? `Cannot listen on ${name}: ${messageOf(cause)}`,
    { cause },
  );
}

export async function serveHttp(
  { address, option }: { address: Address; option: string },
  routes: readonly Route[],
  log: Log,
  pages?: Router,
): Promise<HttpServer> {
  if (!isLoopback(address.host)) {
    const tunnel = "ssh -L 8080:127.0.0.1:8080 <this machine>";
    throw new BrickdeckError(
      "forbidden",
      `Brickdeck has no sign-in, so ${option} must be a loopback address. From elsewhere, use a tunnel: ${tunnel}`,
    );
  }
  const app = express().disable("x-powered-by").disable("etag");
  app.use((request, response, next) => {
    // A page that framed the dashboard could trick a click onto an output.
    response.set({ "X-Frame-Options": "DENY", "X-Content-Type-Options": "nosniff" });
    refuseForeign(request);
    next();
  });
  app.use(API_PATH, apiRouter(routes));
  if (pages) app.use(pages);
  app.use(() => {
    throw new BrickdeckError("not_found", `There is no such route. The API is under ${API_PATH}.`);
  });
  app.use(errorHandler(log));

  const server = createServer(app).listen(address.port, address.host);
  await once(server, "listening").catch((cause) => Promise.reject(listenError(cause, address, option)));
  return {
    server,
    url: `http://${formatAddress({ host: address.host, port: (server.address() as AddressInfo).port })}`,
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}
