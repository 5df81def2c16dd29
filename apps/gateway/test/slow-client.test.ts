import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { startFlood } from "./flood.ts";
import { hostOf, serve, startBrickd } from "./rig.ts";

const BURST = Array.from({ length: 12_000 }, (_, index) => index % 12);
/** Far more than the stated buffers and the kernel's together. */
const MOST_BURSTS = 150;

test.each([
  ["live socket", "/api/v1/live", undefined],
  ["relay", "/", "tfp"],
])(
  "a client of the %s that stops reading is closed, and another misses nothing",
  async (_, path, protocol) => {
    const flood = await startFlood((await startBrickd()).port);
    onTestFinished(flood.close);
    const gateway = await serve({ brickd: [hostOf(flood)], memoryOnly: true });
    await gateway.untilLive();
    const { client } = await gateway.watch();
    let [sent, received, closed] = [0, 0, false];
    client.on("changes", ({ changes }) => {
      received += changes.length;
    });
    const stalled = new WebSocket(gateway.url + path, protocol).on("error", () => {});
    await once(stalled, "open");
    stalled.pause();
    // It reads nothing, so only a write can tell it that it has been closed.
    const probe = () =>
      stalled.ping("", true, (error) => {
        closed ||= Boolean(error);
      });
    for (; !closed && sent < MOST_BURSTS * BURST.length; probe()) {
      flood.toggle(BURST);
      sent += BURST.length;
      await expect.poll(() => received).toBe(sent);
    }
    expect([closed, client.connection]).toEqual([true, "live"]);
  },
);
