import { expect, test } from "vitest";
import { connectRaw, header } from "./raw.ts";
import { simulate } from "./rig.ts";

const ASK = header("iB2", 255);

async function start() {
  const { simulator, clock } = await simulate();
  const [one, other] = [await connectRaw(simulator.port), await connectRaw(simulator.port)];
  /** How many answers each of the two gets, after `asker` has sent `hex`. */
  async function answers(asker, hex = ASK) {
    const own = await asker.exchange(hex);
    const foreign = await (asker === one ? other : one).exchange();
    const count = (packets) => packets.filter((packet) => packet.slice(10, 12) !== "fd").length;
    return (asker === one ? [own, foreign] : [foreign, own]).map(count);
  }
  return { simulator, clock, one, other, answers };
}

test("after one lost answer, the stale entry passes back and forth between two programs", async () => {
  const { simulator, clock, one, other, answers } = await start();
  simulator.setFaults("iB2", { lose_answers: 1 });
  expect(await answers(one)).toEqual([0, 0]);
  expect(simulator.state().devices.iB2.lose_answers).toBe(0);
  clock.advance(86_400_000);
  expect(await answers(other, ASK.replace(/1800$/, "2800"))).toEqual([0, 1]);
  expect(await answers(other)).toEqual([1, 0]);
  expect(await answers(one)).toEqual([0, 1]);
  expect(await answers(one)).toEqual([1, 0]);
  expect(await answers(other)).toEqual([1, 0]);
});

test("an announcement clears a device's entries, and an ordinary enumeration does not", async () => {
  const { simulator, one, other, answers } = await start();
  simulator.setFaults("iB2", { lose_answers: 1 });
  await answers(one, `${ASK}0000000008fe1000`);
  simulator.powerCycle("iA2");
  expect(await answers(other)).toEqual([1, 0]);
  simulator.powerCycle("iB2");
  expect(await answers(one)).toEqual([1, 0]);
});

test("an answer that nobody waits for goes to everybody", async () => {
  const { one, answers } = await start();
  expect(await answers(one, ASK.replace(/1800$/, "1000"))).toEqual([1, 1]);
});

test("a closed client's entries swallow their answers for a second", async () => {
  const { simulator, clock, one, other } = await start();
  for (const delay_ms of [999, 1001]) {
    simulator.setFaults("iB2", { delay_ms });
    await one.exchange(ASK);
  }
  one.socket.destroy();
  await one.lastWords();
  // The second round trip begins after the server has seen the close.
  await other.exchange();
  await other.exchange();
  clock.advance(1000);
  expect(await other.exchange()).toEqual([]);
  clock.advance(1);
  expect(await other.exchange()).toHaveLength(1);
});

test("a client with 32,768 entries loses its oldest 512", async () => {
  const { simulator, one, other, answers } = await start();
  simulator.setFaults("iB2", { lose_answers: 513 });
  const getValue = header("iB2", 2);
  await one.exchange(getValue.repeat(512) + ASK + header("zzz", 1).repeat(32_768 - 512));
  expect(await answers(other, getValue)).toEqual([0, 1]);
  expect(await answers(other)).toEqual([1, 0]);
});

test("what a loose original never answered stays on the list", async () => {
  const { simulator, one, other, answers } = await start();
  simulator.setFaults("iB1", { loose: true });
  await answers(one, header("iB1", 255));
  simulator.setFaults("iB1", { loose: false });
  expect(await answers(other, header("iB1", 255))).toEqual([1, 0]);
});

test.each([
  [{ silent: true }, false, [0, 1]],
  [{ drop_percent: 100 }, false, [0, 1]],
  [{ silent: true }, true, [1, 0]],
  [{ drop_percent: 100 }, true, [1, 0]],
])("%j with strict_pending %s leaves the next answer to %j", async (fault, strict_pending, expected) => {
  const { simulator, one, other, answers } = await start();
  simulator.setLinkFaults({ strict_pending });
  simulator.setFaults("iB2", fault);
  await answers(one);
  simulator.setFaults("iB2", { silent: false, drop_percent: 0 });
  expect(await answers(other)).toEqual(expected);
});

test("neither a pulled plug nor a frozen brickd leaves an entry, even if the return goes unannounced", async () => {
  const { simulator, clock, one, other, answers } = await start();
  simulator.setFaults("iB2", { delay_ms: 50 });
  await answers(one);
  simulator.unplug("iB2");
  await answers(one);
  simulator.setFaults("iB2", { silent: true, unplugged: false });
  simulator.setFaults("iB2", { silent: false });
  await answers(one);
  simulator.freeze(true);
  clock.advance(50);
  simulator.freeze(false);
  simulator.setFaults("iB2", { delay_ms: 0 });
  expect(await answers(other)).toEqual([0, 1]);
});
