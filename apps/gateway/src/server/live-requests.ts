import {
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
import { type Access, demandAccess } from "../access/permits.ts";
import type { Allowance } from "../base/allowance.ts";
import { parseJson } from "../base/text.ts";
import { now } from "../base/time.ts";
import { toPublicError } from "./route.ts";
import { play, type Services } from "./services.ts";
import { followTraffic } from "./traffic.ts";

/** One client of the live socket. */
export interface Session {
  caller: Caller;
  rate: Allowance;
  send(message: ServerMessage): void;
  stopTraffic?: (() => void) | undefined;
}

type Handlers = {
  [Type in ClientMessageType]: (
    message: ClientMessageOf<Type>,
    services: Services,
    session: Session,
  ) => unknown;
};

const HANDLERS: Handlers = {
  ping: () => ({ time: now() }),
  call: (message, { control }, { caller }) =>
    control.call(caller, message.uid, message.function, message.args),
  set: ({ signal, value, pulse_ms }, { control }, { caller }) =>
    control.drive(caller, { [signal]: value }, pulse_ms),
  set_many: ({ values, pulse_ms }, { control }, { caller }) => control.drive(caller, values, pulse_ms),
  configure: ({ uid, settings }, { control }, { caller }) => control.configure(caller, uid, settings),
  reset_counter: ({ signal }, { control }, { caller }) => control.resetCounter(caller, signal),
  hold: ({ signal, held, at }, { control }, { caller }) => control.hold(caller, signal, held, at),
  traffic({ uid }, { registry }, session) {
    session.stopTraffic?.();
    session.stopTraffic = uid === null ? undefined : followTraffic(registry, uid, session.send);
  },
  try_sensitivity: ({ uid, sensitivity }, { tuning }, session) =>
    sensitivity === null ? tuning.end(session, uid) : tuning.attempt(session, uid, sensitivity),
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
  services: Services,
  session: Session,
): unknown {
  return HANDLERS[type](
    validate(clientMessages[type], message, `the ${type} message`) as ClientMessageOf<Type>,
    services,
    session,
  );
}

/** The answer to one frame from a client, whatever it holds. */
export async function answerFrame(
  text: string,
  services: Services,
  session: Session,
): Promise<ServerMessage> {
  let id: RequestId | undefined;
  try {
    const message: Record<string, unknown> = Object(parseJson(text, "The message"));
    if (typeof message.id === "number" || typeof message.id === "string") id = message.id;
    if (!isKnownType(message.type)) {
      const types = Object.keys(HANDLERS).join(", ");
      throw new BrickdeckError(
        "bad_request",
        `There is no message type ${quote(message.type)}. Use one of ${types}.`,
      );
    }
    if (!session.rate.take())
      throw new BrickdeckError(
        "too_many",
        "This socket sends too many messages. Slow down to 1,000 a second.",
      );
    demandAccess(session.caller, ACCESS[message.type]);
    return { type: "result", id, result: (await handle(message.type, message, services, session)) ?? {} };
  } catch (error) {
    return { type: "error", id, error: toPublicError(error, services.log).toJSON() };
  }
}
