import type { Socket } from "node:net";
import { BrickdeckError, quote, SENT_AT_HEADER } from "@brickdeck/protocol";
import type { Request } from "express";
import type { Caller } from "../access/permits.ts";
import type { Stalls } from "../base/stalls.ts";
import { Age } from "../control/age.ts";
import { type Arrival, Sender } from "../control/sender.ts";

/** Tells how HTTP requests came in. Each connection is one sender. */
export class HttpArrivals {
  private readonly senders = new WeakMap<Socket, Sender>();

  constructor(private readonly stalls: Stalls) {}

  /** Call it as the request's head arrives: a body that takes its time has held the command up. */
  begin(request: Request): (caller: Caller) => Arrival {
    const { socket } = request;
    const sender = this.senders.get(socket) ?? new Sender(this.stalls);
    this.senders.set(socket, sender);
    const sinceHead = new Age(this.stalls);
    return (caller) => ({
      sender,
      caller,
      stamp: stampOf(request),
      heldUpMs: sinceHead.wholeMs,
      bytes: Number(request.body?.length ?? 0),
      senderHasGone: () => socket.destroyed || socket.readableEnded,
    });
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
