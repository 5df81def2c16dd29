import { BrickdeckError, formatUid, MAX_SEQUENCE, type Packet } from "@brickdeck/protocol";
import type { Timing } from "../base/timing.ts";
import { Deadline } from "./deadline.ts";

/** Fewer than there are sequence numbers, and few enough for a Brick's small buffers. */
const MAX_IN_FLIGHT = 12;
const MAX_WAITING = 500;
/** Relay clients can name any UID, so beyond this many the lanes at rest are forgotten. */
const MAX_LANES = 2000;
/** How many timeouts long a number stays out of use when its answer may yet arrive. */
const QUARANTINE_TIMEOUTS = 4;

export interface Request extends Pick<Packet, "uid" | "functionId" | "payload"> {
  /** Asks for no answer, and so counts as answered by itself once it has left. */
  unanswered?: boolean;
}

interface Pending extends Request {
  resolve(answer: Packet): void;
  reject(error: Error): void;
  deadline: Deadline;
  leaveBy: number;
  slot?: number;
}

/** The requests of one device. A slot is a function id and a sequence number: all that ties an answer to its request. */
interface Lane {
  waiting: Pending[];
  inFlight: Map<number, Pending>;
  quarantinedUntil: Map<number, number>;
  lastSequence: Map<number, number>;
}

const slotOf = (functionId: number, sequence: number): number => functionId * 16 + sequence;

/** Pairs the requests of one connection with their answers. Per device they leave in order, once, or not at all. */
export class Requests {
  private readonly lanes = new Map<number, Lane>();

  constructor(
    private readonly write: (packet: Packet) => void,
    private readonly timing: Pick<Timing, "answerTimeout" | "catchUpLimit">,
  ) {}

  send(request: Request): Promise<Packet> {
    return new Promise((resolve, reject) => {
      const lane = this.laneOf(request.uid);
      if (lane.waiting.length >= MAX_WAITING) {
        const uid = formatUid(request.uid);
        throw new BrickdeckError(
          "too_many",
          `${MAX_WAITING} requests already wait for ${uid}. Send fewer at a time.`,
        );
      }
      const { answerTimeout, catchUpLimit } = this.timing;
      const deadline = new Deadline(answerTimeout, catchUpLimit, () => this.expire(lane, pending));
      const leaveBy = performance.now() + answerTimeout;
      const pending: Pending = { ...request, resolve, reject, deadline, leaveBy };
      lane.waiting.push(pending);
      this.pump(lane);
    });
  }

  /** brickd broadcasts answers that it cannot place, so one that nobody here asked for is ignored. */
  answer(packet: Packet): boolean {
    const lane = this.lanes.get(packet.uid);
    const slot = slotOf(packet.functionId, packet.sequence);
    const pending = lane?.inFlight.get(slot);
    if (!lane || !pending) return false;
    lane.inFlight.delete(slot);
    pending.deadline.cancel();
    pending.resolve(packet);
    this.pump(lane);
    return true;
  }

  /** Withdraws what has not left yet, so that it cannot reach a device that comes back. */
  withdraw(uid: number, error: Error): void {
    for (const pending of this.lanes.get(uid)?.waiting.splice(0) ?? []) fail(pending, error);
  }

  failAll(error: Error): void {
    for (const { waiting, inFlight } of this.lanes.values()) {
      for (const pending of [...inFlight.values(), ...waiting]) fail(pending, error);
    }
    this.lanes.clear();
  }

  private laneOf(uid: number): Lane {
    if (this.lanes.size >= MAX_LANES && !this.lanes.has(uid)) {
      for (const [other, { inFlight, waiting }] of this.lanes)
        if (inFlight.size + waiting.length === 0) this.lanes.delete(other);
      if (this.lanes.size >= MAX_LANES)
        throw new BrickdeckError("too_many", `Requests wait for ${MAX_LANES} devices. Send fewer.`);
    }
    const lane = this.lanes.get(uid) ?? {
      waiting: [],
      inFlight: new Map(),
      quarantinedUntil: new Map(),
      lastSequence: new Map(),
    };
    this.lanes.set(uid, lane);
    return lane;
  }

  private pump(lane: Lane): void {
    while (lane.inFlight.size < MAX_IN_FLIGHT) {
      // One that is overdue waits only for its error: a late command could move an output.
      const next = lane.waiting.findIndex(({ leaveBy }) => performance.now() < leaveBy);
      if (next < 0) return;
      const [pending] = lane.waiting.splice(next, 1) as [Pending];
      const { uid, functionId, payload } = pending;
      const sequence = freeSequence(lane, functionId);
      const packet = { uid, functionId, sequence, responseExpected: !pending.unanswered, error: 0, payload };
      this.write(packet);
      if (pending.unanswered) {
        pending.deadline.cancel();
        pending.resolve(packet);
        continue;
      }
      lane.lastSequence.set(functionId, sequence);
      pending.slot = slotOf(functionId, sequence);
      lane.inFlight.set(pending.slot, pending);
    }
  }

  private expire(lane: Lane, pending: Pending): void {
    const uid = formatUid(pending.uid);
    const { answerTimeout } = this.timing;
    if (pending.slot === undefined) lane.waiting.splice(lane.waiting.indexOf(pending), 1);
    else {
      lane.inFlight.delete(pending.slot);
      lane.quarantinedUntil.set(pending.slot, performance.now() + QUARANTINE_TIMEOUTS * answerTimeout);
    }
    const message = `${uid} did not answer within ${answerTimeout} ms. Check its cable and power, and its state before trying again.`;
    pending.reject(new BrickdeckError("timeout", message));
    // Later, so that whoever concludes from this that the device is gone can first withdraw what waits.
    setImmediate(() => this.pump(lane));
  }
}

function fail(pending: Pending, error: Error): void {
  pending.deadline.cancel();
  pending.reject(error);
}

/** The next number in turn; failing that, the one whose lost answer is the oldest. */
function freeSequence(lane: Lane, functionId: number): number {
  const last = lane.lastSequence.get(functionId) ?? 0;
  let best = { sequence: 0, until: Number.POSITIVE_INFINITY };
  for (let step = 0; step < MAX_SEQUENCE; step++) {
    const sequence = ((last + step) % MAX_SEQUENCE) + 1;
    const slot = slotOf(functionId, sequence);
    if (lane.inFlight.has(slot)) continue;
    const until = lane.quarantinedUntil.get(slot) ?? 0;
    if (until === 0 || until < performance.now()) return sequence;
    if (until < best.until) best = { sequence, until };
  }
  return best.sequence;
}
