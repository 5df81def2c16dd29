import { connect } from "node:net";
import {
  type Address,
  BRICKD_UID,
  encodePacket,
  HandshakeFunctionId,
  NO_PAYLOAD,
  NONCE_LENGTH,
  PacketReader,
} from "@brickdeck/protocol";
import type { Timing } from "../base/timing.ts";

/** Whether a host has a secret. It is asked on a connection of its own, because a brickd without one hangs up. */
export function offersNonce(address: Address, timing: Pick<Timing, "answerTimeout">): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect({ ...address, timeout: timing.answerTimeout / 2 }).unref();
    const end = (offered: boolean): void => {
      socket.destroy();
      resolve(offered);
    };
    const reader = new PacketReader();
    const { getNonce: functionId } = HandshakeFunctionId;
    for (const event of ["error", "close", "timeout"]) socket.on(event, () => end(false));
    socket.on("data", (chunk: Buffer) => {
      try {
        reader.push(
          chunk,
          ({ uid, error, payload }) => uid === BRICKD_UID && end(!error && payload.length === NONCE_LENGTH),
        );
      } catch {
        end(false);
      }
    });
    socket.write(
      encodePacket({
        uid: BRICKD_UID,
        functionId,
        sequence: 1,
        responseExpected: true,
        error: 0,
        payload: NO_PAYLOAD,
      }),
    );
  });
}
