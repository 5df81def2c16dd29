import { LIVE_PROTOCOL, type ServerMessage } from "@brickdeck/protocol";
import type { WebSocket } from "ws";
import { now } from "../base/time.ts";
import { answerFrame } from "./live-requests.ts";
import type { Services } from "./services.ts";

/** A client with more than this waiting for it is closed; it gets a new snapshot when it comes back. */
const MAX_BUFFERED_BYTES = 4 * 1024 * 1024;

/** Tells every client of the live socket everything, in the same order. */
export class LiveHub {
  private readonly clients = new Set<WebSocket>();
  private readonly changedDevices = new Set<string>();
  private linksChanged = false;
  private snapshotDue = false;
  private scheduled = false;

  constructor(
    private readonly services: Services,
    private readonly build: string,
  ) {
    const { bus, registry, hosts } = services;
    let simulated = hosts.simulator !== undefined;
    bus.on("changes", (changes) => this.broadcast({ type: "changes", changes }));
    registry.on("changed", (uid) => {
      this.changedDevices.add(uid);
      this.schedule();
    });
    bus.on("removed", () => this.scheduleSnapshot());
    registry.on("removed", () => this.scheduleSnapshot());
    hosts.on("changed", () => {
      this.linksChanged = true;
      if (simulated !== (hosts.simulator !== undefined)) this.snapshotDue = true;
      simulated = hosts.simulator !== undefined;
      this.schedule();
    });
  }

  accept(socket: WebSocket): void {
    this.flush();
    this.send(
      socket,
      encode({ type: "hello", protocol: LIVE_PROTOCOL, build: this.build, role: "operator" }),
    );
    this.send(socket, encode(this.snapshot()));
    this.clients.add(socket);
    socket.on("close", () => this.clients.delete(socket));
    socket.on("message", async (data) => {
      const answer = await answerFrame(String(data), this.services);
      // Whoever sees the result has already seen its consequences.
      this.flush();
      this.send(socket, encode(answer));
    });
  }

  private snapshot(): ServerMessage {
    const { bus, registry, hosts } = this.services;
    const simulated = hosts.simulator !== undefined;
    return {
      type: "snapshot",
      time: now(),
      simulated,
      links: hosts.list(),
      devices: registry.list(),
      signals: bus.all(),
    };
  }

  private scheduleSnapshot(): void {
    this.snapshotDue = true;
    this.schedule();
  }

  private schedule(): void {
    if (this.scheduled) return;
    this.scheduled = true;
    setImmediate(() => this.flush());
  }

  private flush(): void {
    const { bus, registry, hosts } = this.services;
    bus.flush();
    if (this.snapshotDue) this.broadcast(this.snapshot());
    else {
      if (this.linksChanged) this.broadcast({ type: "links", links: hosts.list() });
      for (const uid of this.changedDevices) this.broadcast({ type: "device", device: registry.device(uid) });
    }
    this.changedDevices.clear();
    this.linksChanged = this.snapshotDue = this.scheduled = false;
  }

  private broadcast(message: ServerMessage): void {
    if (this.clients.size === 0) return;
    const frame = encode(message);
    for (const socket of this.clients) this.send(socket, frame);
  }

  private send(socket: WebSocket, frame: Buffer): void {
    if (socket.bufferedAmount <= MAX_BUFFERED_BYTES) socket.send(frame, { binary: false });
    else socket.terminate();
  }
}

function encode(message: ServerMessage): Buffer {
  return Buffer.from(JSON.stringify(message));
}
