import type { Socket } from "node:net";
import { BrickdeckError, quote, SENT_AT_HEADER } from "@brickdeck/protocol";
import type { Request } from "express";
import type { Caller } from "../access/permits.ts";
import type { Stalls } from "../base/stalls.ts";
import type { Command } from "../control/command.ts";
import { Sender } from "../control/sender.ts";

/** Runs the work of a request that writes to devices. */
export type AsCommand = <Result>(work: (command: Command) => Result) => Promise<Awaited<Result>>;

/** Makes commands of HTTP requests. Each connection is one sender. */
export class HttpCommands {
  private readonly senders = new WeakMap<Socket, Sender>();

  constructor(private readonly stalls: Stalls) {}

  /** Call it as the request's head arrives: a body that takes its time has held the command up. */
  begin(request: Request): (caller: Caller) => AsCommand {
    const { socket } = request;
    const [begunAt, unreadMs] = [performance.now(), this.stalls.unreadMs()];
    return (caller) => (work) => {
      const sender = this.senders.get(socket) ?? new Sender(this.stalls);
      this.senders.set(socket, sender);
      const arrival = {
        caller,
        stamp: stampOf(request),
        heldUpMs: unreadMs + performance.now() - begunAt,
        bytes: Number(request.body?.length ?? 0),
        senderHasGone: (): boolean => socket.destroyed || socket.readableEnded,
      };
      return sender.inTurn(arrival, work);
    };
  }
}

function stampOf(request: Request): number | undefined {
  const text = request.get(SENT_AT_HEADER);
  if (text === undefined) return undefined;
  if (/^\d{1,16}(\.\d+)?$/.test(text)) return Number(text);
  throw new BrickdeckError(
    "bad_request",
    `The header Brickdeck-Sent-At cannot be ${quote(text)}. Use milliseconds since 1970, or leave it out.`,
  );
}
