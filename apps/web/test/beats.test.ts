import { HOLD_RENEW_MS } from "@brickdeck/protocol";
import { expect, test } from "vitest";
import { startFarClient } from "../../../packages/protocol/test/far-client.ts";
import { startBeats } from "../src/live/beats.ts";

async function holding() {
  const rig = await startFarClient(280);
  const shown = [];
  const letGo = startBeats(rig.client, "dU2.pin.0", ({ code }) => shown.push(code));
  return { ...rig, shown, letGo };
}

test("beats keep their pace on a round trip of 560 ms, and letting go comes last", async () => {
  const { gateway, pass, letGo } = await holding();
  await pass(20 * HOLD_RENEW_MS);
  letGo();
  await pass(1000);
  expect(gateway.requests.map(({ held }) => held)).toEqual([...Array(21).fill(true), false]);
});

test("no more beats wait in a stalled network than fit in one pulse", async () => {
  const { gateway, link, pass, letGo } = await holding();
  link.upMs = 3000;
  await pass(2900);
  letGo();
  await pass(3000);
  expect(gateway.requests.filter(({ held }) => held).length).toBeLessThanOrEqual(5);
});

test("each failure is shown once, and only a late beat leaves the hold going", async () => {
  const { gateway, pass, shown } = await holding();
  gateway.refusal = { code: "timeout", message: "Late." };
  await pass(2000);
  gateway.refusal = { code: "conflict", message: "Dropped out." };
  await pass(2000);
  expect(shown).toEqual(["timeout", "conflict"]);
  expect(gateway.requests.findIndex(({ held }) => !held)).toBe(gateway.requests.length - 1);
});
