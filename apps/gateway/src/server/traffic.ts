import {
  type BrickletDefinition,
  decodePayload,
  enumerateFields,
  FunctionId,
  functionById,
  type Packet,
  parseUid,
  type ServerMessage,
  type TrafficEntry,
} from "@brickdeck/protocol";
import { now } from "../base/time.ts";
import type { Registry } from "../mirror/registry.ts";

const BATCH_MS = 100;
const MAX_PER_BATCH = 200;
const ERRORS = [undefined, "invalid parameter", "not supported", "unknown error"];

/** Sends one client the decoded packets of one device, until the returned function is called. */
export function followTraffic(
  registry: Registry,
  uid: string,
  send: (message: ServerMessage) => void,
): () => void {
  const { link, bricklet } = registry.mirror(uid);
  const number = parseUid(uid);
  let packets: TrafficEntry[] = [];
  let skipped = 0;

  function note(packet: Packet, kind: TrafficEntry["kind"]): void {
    if (packet.uid !== number) return;
    if (packets.length < MAX_PER_BATCH) packets.push(decode(bricklet, packet, kind));
    else skipped++;
  }

  const subscriptions = [
    link.on("exchanged", note),
    link.on("callback", (packet) => note(packet, "callback")),
  ];
  const timer = setInterval(() => {
    if (packets.length > 0) send({ type: "traffic", uid, packets, skipped });
    packets = [];
    skipped = 0;
  }, BATCH_MS);
  return () => {
    clearInterval(timer);
    for (const unsubscribe of subscriptions) unsubscribe();
  };
}

function decode(
  bricklet: BrickletDefinition,
  { functionId, payload, error }: Packet,
  kind: TrafficEntry["kind"],
): TrafficEntry {
  const callbacks = {
    ...bricklet.callbacks,
    enumerate: { id: FunctionId.enumerateCallback, payload: enumerateFields },
  };
  const [callbackName, callback] = Object.entries(callbacks).find(([, { id }]) => id === functionId) ?? [];
  const [functionName, definition] = functionById(bricklet, functionId) ?? [];
  const fields = kind === "callback" ? callback?.payload : definition?.[kind];
  const values = error ? {} : ((fields && decodePayload(fields, payload)) ?? { bytes: [...payload] });
  return {
    time: now(),
    kind,
    name: callbackName ?? functionName ?? `function ${functionId}`,
    values,
    error: ERRORS[error],
  };
}
