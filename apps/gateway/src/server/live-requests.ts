import {
  type Access,
  BrickdeckError,
  type ClientMessageOf,
  type ClientMessageType,
  clientMessages,
  quote,
  type RequestId,
  type ServerMessage,
  validate,
} from "@brickdeck/protocol";
import type { Caller } from "../access/permits.ts";
import { demandAccess } from "../access/permits.ts";
import type { RateLimit } from "../base/rate-limit.ts";
import { parseJson } from "../base/text.ts";
import { now } from "../base/time.ts";
import type { Arrival, Sender } from "../control/sender.ts";
import { toPublicError } from "./route.ts";
import { play, type Services } from "./services.ts";
import { followTraffic } from "./traffic.ts";

/** One client of the live socket. */
export interface Session {
  caller: Caller;
  rate: RateLimit;
  sender: Sender;
  closed: boolean;
  send(message: ServerMessage): void;
  stopTraffic?: (() => void) | undefined;
}

type Handlers = {
  [Type in ClientMessageType]: (
    message: ClientMessageOf<Type>,
    services: Services,
    session: Session,
    arrival: Arrival,
  ) => unknown;
};

const HANDLERS: Handlers = {
  ping: () => ({ time: now() }),
  call: ({ uid, function: name, args }, { control }, _, arrival) => control.call(arrival, uid, name, args),
  set: ({ signal, value, pulse_ms }, { control }, _, arrival) =>
    control.outputs.drive(arrival, { [signal]: value }, pulse_ms),
  set_many: ({ values, pulse_ms }, { control }, _, arrival) =>
    control.outputs.drive(arrival, values, pulse_ms),
  configure: ({ uid, settings }, { control }, _, arrival) => control.configure(arrival, uid, settings),
  reset_counter: ({ signal }, { control }, _, arrival) => control.resetCounter(arrival, signal),
  hold: ({ signal, held }, { control }, _, arrival) =>
    held ? control.outputs.hold(arrival, signal) : control.outputs.letGo(arrival, signal),
  traffic({ uid }, { registry }, session) {
    session.stopTraffic?.();
    session.stopTraffic = uid === null ? undefined : followTraffic(registry, uid, session.send);
  },
  try_sensitivity: ({ uid, sensitivity }, { control, tuning }, session, arrival) =>
    session.sender.inTurn(arrival, { uids: [uid] }, (command) => {
      if (sensitivity === null) return tuning.end(session, uid);
      // A trial ends with its socket, so none may begin after that.
      if (session.closed) return;
      control.demandTimely(command, uid, `try sensitivity ${sensitivity}`);
      return tuning.attempt(session, uid, sensitivity);
    }),
  play: ({ signal, value }, services) => play(services, signal, value),
};

const ACCESS: Record<ClientMessageType, Access> = {
  ping: "viewer",
  call: "viewer",
  traffic: "viewer",
  set: "controls",
  set_many: "controls",
  hold: "controls",
  configure: "operator",
  reset_counter: "operator",
  try_sensitivity: "operator",
  play: "operator",
};

function isKnownType(type: unknown): type is ClientMessageType {
  return typeof type === "string" && Object.hasOwn(HANDLERS, type);
}

function handle<Type extends ClientMessageType>(
  type: Type,
  message: object,
  bytes: number,
  services: Services,
  session: Session,
): unknown {
  const valid = validate(clientMessages[type], message, `the ${type} message`) as ClientMessageOf<Type>;
  const { caller, sender } = session;
  const stamp = "at" in valid ? valid.at : undefined;
  return HANDLERS[type](valid, services, session, { sender, caller, stamp, bytes });
}

function onlyIfValid(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The answer to one frame from a client, whatever it holds. */
export async function answerFrame(
  text: string,
  services: Services,
  session: Session,
): Promise<ServerMessage> {
  let id: RequestId | undefined;
  // Malformed messages count too.
  const withinRate = session.rate.take();
  try {
    const message: Record<string, unknown> = Object(
      withinRate ? parseJson(text, "The message") : onlyIfValid(text),
    );
    if (typeof message.id === "number" || typeof message.id === "string") id = message.id;
    if (!withinRate)
      throw new BrickdeckError(
        "too_many",
        "This socket sends too many messages. Slow down to 1,000 a second.",
      );
    if (!isKnownType(message.type)) {
      const types = Object.keys(HANDLERS).join(", ");
      throw new BrickdeckError(
        "bad_request",
        `There is no message type ${quote(message.type)}. Use one of ${types}.`,
      );
    }
    demandAccess(session.caller, ACCESS[message.type]);
    return {
      type: "result",
      id,
      result: (await handle(message.type, message, text.length, services, session)) ?? {},
    };
  } catch (error) {
    return { type: "error", id, error: toPublicError(error, services.log).toJSON() };
  }
}
