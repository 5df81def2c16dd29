import { connect, type Socket } from "node:net";
import {
  authenticationPayload,
  BRICKD_UID,
  encodePacket,
  FramingError,
  formatUid,
  HandshakeFunctionId,
  MAX_SEQUENCE,
  NO_PAYLOAD,
  type Packet,
  PacketReader,
} from "@brickdeck/protocol/devices";
import { ShellError } from "./exit.ts";

/**
 * A bare connection to a brickd. Unlike the gateway's link it never enumerates unasked,
 * which would make other programs set their devices up anew on every call of a script.
 */
export class Session {
  onCallback: (packet: Packet) => void = () => {};
  /** Rejects when the connection ends. */
  readonly lost: Promise<never>;
  private readonly socket: Socket;
  private sequence = 0;
  private awaiting: ((packet: Packet) => void) | undefined;

  constructor(
    host: string,
    port: number,
    private readonly timeout: number,
  ) {
    const reader = new PacketReader();
    this.socket = connect({ host, port, noDelay: true, keepAlive: true, keepAliveInitialDelay: 5000 });
    this.lost = new Promise((_, reject) => {
      const fail = (why: string): void =>
        reject(
          new ShellError(
            "socket",
            `The connection to ${host}:${port} ${why}. Check --host and --port, and that brickd runs there.`,
          ),
        );
      this.socket
        .on("error", (error: NodeJS.ErrnoException) => fail(`failed (${error.code})`))
        .on("close", () => fail("was closed"));
      this.socket.setTimeout(5000, () => fail("timed out"));
      this.socket.on("data", (chunk: Buffer) => {
        try {
          reader.push(chunk, (packet) =>
            packet.sequence === 0 ? this.onCallback(packet) : this.awaiting?.(packet),
          );
        } catch (error) {
          if (!(error instanceof FramingError)) throw error;
          reject(
            new ShellError(
              "outOfSync",
              `${host}:${port} sent data that is not the Tinkerforge protocol. Check the port.`,
            ),
          );
          this.socket.destroy();
        }
      });
    });
    this.lost.catch(() => this.socket.destroy());
  }

  async open(secret: string): Promise<void> {
    await Promise.race([new Promise((resolve) => this.socket.once("connect", resolve)), this.lost]);
    this.socket.setTimeout(0);
    if (!secret) return;
    try {
      const nonce = await this.ask(BRICKD_UID, HandshakeFunctionId.getNonce);
      await this.ask(
        BRICKD_UID,
        HandshakeFunctionId.authenticate,
        await authenticationPayload(secret, nonce.payload),
      );
    } catch {
      this.socket.destroy();
      throw new ShellError(
        "authentication",
        "brickd did not accept the secret. Give --secret as in its brickd.conf, or leave it out if it has none.",
      );
    }
  }

  /** Resolves once the packet has left. */
  post(
    uid: number,
    functionId: number,
    payload: Uint8Array = NO_PAYLOAD,
    responseExpected = false,
  ): Promise<void> {
    this.sequence = (this.sequence % MAX_SEQUENCE) + 1;
    const bytes = encodePacket({
      uid,
      functionId,
      sequence: this.sequence,
      responseExpected,
      error: 0,
      payload,
    });
    return new Promise((resolve) =>
      this.socket.write(bytes, (error) => resolve(error ? this.lost : undefined)),
    );
  }

  /** One at a time. */
  ask(uid: number, functionId: number, payload?: Uint8Array): Promise<Packet> {
    let timer: NodeJS.Timeout;
    const answer = new Promise<Packet>((resolve, reject) => {
      const message = `${formatUid(uid)} did not answer within ${this.timeout} ms. Check the UID and the cable, and whether brickd needs --secret.`;
      timer = setTimeout(() => reject(new ShellError("timeout", message)), this.timeout);
      this.awaiting = (packet) =>
        packet.uid === uid &&
        packet.functionId === functionId &&
        packet.sequence === this.sequence &&
        resolve(packet);
      this.post(uid, functionId, payload, true).catch(reject);
    });
    return Promise.race([answer, this.lost]).finally(() => clearTimeout(timer));
  }
}
