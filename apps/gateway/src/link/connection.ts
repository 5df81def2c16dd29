import { connect, type Socket } from "node:net";
import {
  type Address,
  authenticationPayload,
  BRICKD_UID,
  BROADCAST_UID,
  BrickdeckError,
  encodePacket,
  FramingError,
  FunctionId,
  formatAddress,
  HandshakeFunctionId,
  type LinkProblem,
  NO_PAYLOAD,
  type Packet,
  PacketReader,
} from "@brickdeck/protocol";
import { now } from "../base/time.ts";
import type { Timing } from "../base/timing.ts";
import { Deadline } from "./deadline.ts";
import { connectProblem } from "./problems.ts";
import { Requests } from "./requests.ts";

export interface ConnectionHandlers {
  ready(): void;
  callback?(packet: Packet, time: number): void;
  roundTrip?(ms: number): void;
  /** Every request that leaves, and every answer to one. */
  exchanged?(packet: Packet, kind: "request" | "response"): void;
  /** Called once, unless the connection is closed on purpose. */
  ended(problem: LinkProblem): void;
}

/** One TCP connection to a brickd, from the handshake to the first sign of trouble. */
export class Connection {
  readonly requests: Requests;
  private readonly socket: Socket;
  private readonly reader = new PacketReader();
  private readonly silence: Deadline;
  private heartbeat: NodeJS.Timeout | undefined;
  /** brickd explains nothing: what a close means follows from the step that it interrupts. */
  private closeMeans: LinkProblem = "unreachable";
  private over = false;
  private ready = false;
  private deviceSeen = false;

  constructor(
    private readonly address: Address,
    private readonly secret: string | undefined,
    private readonly timing: Timing,
    private readonly handlers: ConnectionHandlers,
  ) {
    this.requests = new Requests((packet) => this.write(packet), timing);
    this.socket = connect({ ...address, noDelay: true });
    this.silence = new Deadline(timing.silenceLimit, timing.catchUpLimit, () =>
      this.end(this.socket.connecting ? "unreachable" : "silent"),
    );
    this.socket.on("connect", () => this.greet().catch(() => this.end("silent")));
    this.socket.on("data", (chunk: Buffer) => this.receive(chunk));
    this.socket.on("error", (error) =>
      this.end(this.closeMeans === "unreachable" ? connectProblem(error) : this.closeMeans),
    );
    this.socket.on("close", () => this.end(this.closeMeans));
  }

  /** Asks every device to announce itself, to all of brickd's clients. */
  enumerate(): void {
    this.write({
      uid: BROADCAST_UID,
      functionId: FunctionId.enumerate,
      sequence: 1,
      responseExpected: false,
      error: 0,
      payload: NO_PAYLOAD,
    });
  }

  close(): void {
    this.over = true;
    this.silence.cancel();
    clearInterval(this.heartbeat);
    this.socket.destroy();
    const message = `The link to ${formatAddress(this.address)} ended before the answer came. Check the device's state once it is back.`;
    this.requests.failAll(new BrickdeckError("offline", message));
  }

  private async greet(): Promise<void> {
    this.silence.restart();
    if (this.secret) {
      this.closeMeans = "unwanted_secret";
      const nonce = await this.askBrickd(HandshakeFunctionId.getNonce);
      this.closeMeans = "wrong_secret";
      await this.askBrickd(
        HandshakeFunctionId.authenticate,
        await authenticationPayload(this.secret, nonce.payload),
      );
    }
    this.closeMeans = "closed";
    // An Ethernet or WIFI Extension may leave the heartbeat unanswered; its devices' answers then show that it lives.
    this.enumerate();
    const answered = await this.beat();
    if (answered || this.ready || this.secret) return;
    // Without the secret brickd ignores everything but a request for a nonce.
    await this.askBrickd(HandshakeFunctionId.getNonce);
    this.end("missing_secret");
  }

  private becomeReady(): void {
    if (this.ready || this.over) return;
    this.ready = true;
    this.heartbeat = setInterval(() => {
      // Other programs reconfigure their devices on every enumeration, so it is repeated only while none has answered.
      if (!this.deviceSeen) this.enumerate();
      void this.beat();
    }, this.timing.heartbeat);
    this.handlers.ready();
  }

  /** brickd answers "not supported" to a question about its own identity, which is proof of life. */
  private async beat(): Promise<boolean> {
    const start = performance.now();
    try {
      await this.askBrickd(FunctionId.getIdentity);
    } catch {
      return false;
    }
    this.becomeReady();
    this.handlers.roundTrip?.(performance.now() - start);
    return true;
  }

  private askBrickd(functionId: number, payload: Uint8Array = NO_PAYLOAD): Promise<Packet> {
    return this.requests.send({ uid: BRICKD_UID, functionId, payload });
  }

  private write(packet: Packet): void {
    if (this.over) return;
    this.socket.write(encodePacket(packet));
    this.handlers.exchanged?.(packet, "request");
  }

  private receive(chunk: Buffer): void {
    try {
      this.reader.push(chunk, (packet) => this.route(packet));
    } catch (error) {
      if (!(error instanceof FramingError)) throw error;
      this.end("garbled");
    }
  }

  private route(packet: Packet): void {
    if (this.over) return;
    // Only an answer proves that brickd still hears us, and that the stream is still cut at the right places.
    if (packet.sequence !== 0) {
      if (!this.requests.answer(packet)) return;
      this.silence.restart();
      this.handlers.exchanged?.(packet, "response");
      return;
    }
    if (packet.functionId === FunctionId.enumerateCallback) {
      this.deviceSeen = true;
      this.becomeReady();
    }
    if (this.ready) this.handlers.callback?.(packet, now());
  }

  private end(problem: LinkProblem): void {
    if (this.over) return;
    this.close();
    this.handlers.ended(problem);
  }
}
