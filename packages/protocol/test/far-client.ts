import { onTestFinished, vi } from "vitest";
import { BrickdeckClient } from "../src/index.ts";

/** A live client on faked time, `eachWayMs` from a gateway that notes how old each request's stamp is on arrival. */
export async function startFarClient(eachWayMs: number, phoneAheadMs = 0) {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const link = { upMs: eachWayMs, downMs: eachWayMs };
  const socket = new EventTarget();
  const dueAt = { upMs: 0, downMs: 0 };
  const carry = (way: keyof typeof link, deliver: () => void) => {
    dueAt[way] = Math.max(dueAt[way], performance.now() + link[way]);
    setTimeout(deliver, dueAt[way] - performance.now());
  };
  const gateway = {
    offset: Date.now() - performance.now() - phoneAheadMs,
    now: () => performance.now() + gateway.offset,
    requests: [],
    refusal: undefined,
    say: (message) =>
      carry("downMs", () =>
        socket.dispatchEvent(new MessageEvent("message", { data: JSON.stringify(message) })),
      ),
    snapshot: () => gateway.say({ type: "snapshot", time: gateway.now(), devices: [], signals: {} }),
  };
  function answer({ id, ...request }) {
    const time = gateway.now();
    if (request.type !== "ping") gateway.requests.push({ ...request, time, age: time - request.at });
    if (request.held && gateway.refusal) gateway.say({ type: "error", id, error: gateway.refusal });
    else gateway.say({ type: "result", id, result: { time } });
  }
  const send = (text) => carry("upMs", () => answer(JSON.parse(text)));
  const client = new BrickdeckClient({
    url: "http://pi.test",
    openSocket: () => Object.assign(socket, { send, close() {} }),
  });
  const pass = (ms: number) => vi.advanceTimersByTimeAsync(ms);
  // The handshakes of TCP and of the socket.
  await pass(3 * eachWayMs);
  gateway.snapshot();
  await pass(eachWayMs);
  return {
    client,
    gateway,
    link,
    pass,
    /** How far the client's idea of the gateway's time is ahead. */
    error: () => client.now() - gateway.now(),
    stepPhone: (ms: number) => void vi.setSystemTime(Date.now() + ms),
    /** The phone's monotonic clock and its timers stand still. */
    sleep(ms: number) {
      vi.setSystemTime(Date.now() + ms);
      gateway.offset += ms;
    },
  };
}
