import { setTimeout as pause } from "node:timers/promises";
import {
  BROADCAST_UID,
  decodePayload,
  displayNameOf,
  encodePayload,
  enumerateFields,
  type Fields,
  FunctionId,
  formatUid,
  identityFields,
  type Packet,
  type Values,
  WireError,
} from "@brickdeck/protocol/devices";
import { ShellError } from "./exit.ts";
import { type Call, type Command, DEFAULT_TIMEOUT_MS, type Listening, type Target } from "./grammar.ts";
import { Session } from "./session.ts";
import { kebab } from "./values.ts";

type Report = (values: Values) => void;

const RECONNECT_MS = 500;
const MAX_WAITING_EVENTS = 10_000;

export function fieldsOf(task: Call | Listening): Fields {
  if (task.kind === "enumerate") return enumerateFields;
  return task.kind === "call" ? task.definition.response : task.definition.payload;
}

export async function call(command: Command & Call, report: Report): Promise<void> {
  const { uid, name, definition } = command;
  const session = new Session(command.host, command.port, command.timeout);
  await session.open(command.secret);
  await checkIdentity(session, command);
  const payload = encodePayload(definition.request, command.args);
  if (!command.expectResponse) return session.post(uid, definition.id, payload);
  report(valuesOf(await session.ask(uid, definition.id, payload), name, definition.response));
}

/** Connects to nothing. `dispatch` still waits, because scripts end it with `kill`. */
export async function dryRun(task: Call | Listening): Promise<void> {
  if (task.kind !== "dispatch") return;
  if (task.duration > 0) return pause(task.duration);
  for (;;) await pause(60_000);
}

/** Once connected, it outlives a restart of brickd. */
export async function listen(command: Command & Listening, report: Report): Promise<void> {
  const { promise: done, resolve: finish } = deferred();
  const open = async (): Promise<Session> => {
    const session = new Session(command.host, command.port, DEFAULT_TIMEOUT_MS);
    follow(session, command, (values) => {
      report(values);
      if (command.duration !== 0) return;
      report = () => {};
      finish();
    });
    await session.open(command.secret);
    if (command.kind === "enumerate") await session.post(BROADCAST_UID, FunctionId.enumerate);
    return session;
  };
  async function keepOpen(first: Session): Promise<never> {
    for (let session: Session | undefined = first; ; session = await open().catch(() => undefined)) {
      await session?.lost.catch(() => {});
      await pause(RECONNECT_MS);
    }
  }
  const first = await open();
  if (command.duration > 0) setTimeout(finish, command.duration);
  await Promise.race([done, keepOpen(first)]);
}

function deferred(): { promise: Promise<void>; resolve(): void } {
  let resolve = (): void => {};
  const promise = new Promise<void>((settle) => {
    resolve = settle;
  });
  return { promise, resolve };
}

function follow(session: Session, task: Listening, report: Report): void {
  // The same callback id means something else on another model, so events wait for the device's identity.
  let identified = false;
  let waiting: Values[] = [];
  session.onCallback = ({ uid, functionId, payload }) => {
    const wanted =
      task.kind === "dispatch"
        ? uid === task.uid && functionId === task.definition.id
        : functionId === FunctionId.enumerateCallback;
    const values = wanted && decodePayload(fieldsOf(task), payload);
    if (!values) return;
    if (task.kind === "enumerate") {
      if (task.types.some((type) => type === -1 || type === values.enumeration_type)) report(values);
    } else if (identified) report(values);
    else if (waiting.length < MAX_WAITING_EVENTS && waiting.push(values) === 1) {
      checkIdentity(session, task).then(
        () => {
          identified = true;
          for (const event of waiting) report(event);
        },
        () => {
          waiting = [];
        },
      );
    }
  };
}

async function checkIdentity(session: Session, { uid, bricklet }: Target): Promise<void> {
  const { device_identifier } = valuesOf(
    await session.ask(uid, FunctionId.getIdentity),
    "get_identity",
    identityFields,
  );
  if (device_identifier === bricklet.identifier) return;
  throw new ShellError(
    "wrongDevice",
    `${formatUid(uid)} is of the type ${displayNameOf(device_identifier)}, not ${bricklet.displayName}. enumerate shows each UID's type.`,
  );
}

function valuesOf<F extends Fields>({ error, payload }: Packet, name: string, fields: F): Values<F> {
  const what = kebab(name);
  if (error === WireError.invalidParameter)
    throw new ShellError(
      "invalidParameter",
      `The device refused the arguments of ${what}. Check their ranges and the pin's direction.`,
    );
  if (error === WireError.notSupported)
    throw new ShellError("notSupported", `The device does not support ${what}. Update its firmware.`);
  if (error !== WireError.none)
    throw new ShellError("unknownError", `The device answered ${what} with the unknown error ${error}.`);
  const values = decodePayload(fields, payload);
  if (!values)
    throw new ShellError(
      "wrongLength",
      `The answer to ${what} has the wrong length. Check the device's firmware.`,
    );
  return values;
}
