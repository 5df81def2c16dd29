import {
  BROADCAST_UID,
  coprocessorFunctions,
  decodePayload,
  FunctionId,
  formatUid,
  functionById,
  isSensor,
  kindOf,
  type Packet,
  type Values,
} from "@brickdeck/protocol";
import { onlyReads } from "../access/permits.ts";
import { messageOf } from "../base/system-error.ts";
import type { Command } from "../control/command.ts";
import type { KeptOutputs } from "../control/kept-outputs.ts";
import type { Arrival } from "../control/sender.ts";
import { type ActivityList, callActivity } from "../history/activity-list.ts";
import type { Hosts } from "../hosts/hosts.ts";
import type { Request } from "../link/request-queue.ts";
import type { Mirror } from "../mirror/mirror.ts";
import type { Registry } from "../mirror/registry.ts";

/** Bricks have it too, and restart their Bricklets with themselves. */
const RESET = coprocessorFunctions.reset.id;

export interface RawRelayParts {
  registry: Registry;
  hosts: Hosts;
  activityList: ActivityList;
  keptOutputs: KeptOutputs;
}

type Answered = (answer: Packet) => void;

/** Sends an operator's packet on. As with brickd, a request that nobody answers gets no error. */
export async function forward(
  parts: RawRelayParts,
  arrival: Arrival,
  { uid, functionId, payload, responseExpected }: Packet,
  answered: Answered,
): Promise<void> {
  const { sender } = arrival;
  const request = { uid, functionId, payload, wantsNoAnswer: !responseExpected || uid === BROADCAST_UID };
  const uids = [formatUid(uid)];
  const { mirror } = parts.registry.byNumber(uid) ?? {};
  const [name = `function_${functionId}`, definition] =
    (mirror && functionById(mirror.bricklet, functionId)) ?? [];
  const args = definition && decodePayload(definition.request, payload);
  if (mirror && args && onlyReads(name, args)) {
    await sender.read(mirror.uid, async () => {
      if (!mirror.wire.silent) answered(await mirror.wire.send({ ...request, priority: "read" }));
    });
  } else if (!mirror && functionId === FunctionId.getIdentity) sendUnread(parts, request, answered);
  else if (!mirror || isSensor(mirror.bricklet)) {
    // Each request to a loose 2.0 Bricklet would stop its Master.
    if (mirror?.wire.silent && mirror.wire.canBlockBrick) return;
    await sender.inTurn(arrival, { uids, askAhead: async () => {} }, (command) =>
      forwardUnread(parts, command, request, answered),
    );
  } else {
    const askAhead = (since: number): Promise<void> => mirror.askForCommand([], since);
    await sender.inTurn(arrival, { uids, askAhead }, (command) =>
      write(parts, command, mirror, { request, name, args }, answered),
    );
  }
}

async function write(
  { keptOutputs, activityList }: RawRelayParts,
  command: Command,
  mirror: Mirror,
  { request, name, args }: { request: Request; name: string; args: Values | undefined },
  answered: Answered,
): Promise<void> {
  const { caller } = command;
  const entry = callActivity(mirror.uid, name, args ?? {});
  // The answer keeps a burst flowing, whether or not the client wants to see it.
  const wantsNoAnswer =
    request.wantsNoAnswer === true && (mirror.driver.unacknowledged?.includes(name) ?? false);
  const overheard = args && mirror.writes.overhear(name, args);
  const progress = await command.send({
    mirror,
    packets: 1,
    lastCheck: () => overheard?.left(),
    async write(guard) {
      if (mirror.wire.silent) throw mirror.offlineError();
      await keptOutputs.disputeFor(command, [mirror], inputsMade(mirror, name, args), async () => {
        const answer = await mirror.wire.send({ ...request, wantsNoAnswer, write: guard });
        guard.answered(true);
        answered(answer);
      });
    },
  });
  if (progress.sent === 0) return activityList.refused(caller, entry, messageOf(progress.failure?.error));
  // Without a token there is nobody to name, and what the write changes is listed as another program's.
  if (caller.token)
    activityList.write(entry.kind, caller, entry.subject, `${entry.text}, through the raw relay`);
  command.pass();
  await progress.accepted.opened;
  if (progress.failure) activityList.unconfirmed(caller, entry);
  await overheard?.readBack();
}

/** To a device whose functions Brickdeck does not know, or not all of them. A request for an unknown UID goes everywhere. */
async function forwardUnread(
  parts: RawRelayParts,
  command: Command,
  request: Request,
  answered: Answered,
): Promise<void> {
  const { registry, keptOutputs } = parts;
  const { identity } = registry.byNumber(request.uid) ?? {};
  const restarted =
    request.functionId === RESET
      ? registry.mirrors().filter((mirror) => mirror.identity.connected_uid === identity?.uid)
      : [];
  await keptOutputs.disputeFor(command, restarted, undefined, async () => {
    command.leaving();
    sendUnread(parts, request, answered);
  });
}

function sendUnread({ registry, hosts }: RawRelayParts, request: Request, answered: Answered): void {
  const { link } = registry.byNumber(request.uid) ?? {};
  const links = link ? [link] : hosts.connected();
  Promise.any(links.map(async (one) => one.connection.requests.send(request))).then(answered, () => {});
}

/** The direction settings that a call turns to input; undefined for all of them. */
function inputsMade({ writes }: Mirror, name: string, args: Values | undefined): string[] | undefined {
  if (name === "reset") return undefined;
  return Object.entries((args && writes.effectOf(name, args).sets) ?? {}).flatMap(([key, value]) =>
    kindOf(key) === "mode" && String(value).startsWith("input") ? [key] : [],
  );
}
