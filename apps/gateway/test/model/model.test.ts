import { writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { indices } from "@brickdeck/protocol";
import { expect, test } from "vitest";
import { claimWrites } from "./claims.ts";
import { faultsOf } from "./faults.ts";
import { CHIME, LAMP, LIGHT } from "./house.ts";
import { levelJudge, untilSettled } from "./level-judge.ts";
import { promptJudge } from "./prompt-judge.ts";
import { residentsOf } from "./residents.ts";
import { ruleJudge } from "./rule-judge.ts";
import { connectOwner, playInput } from "./surroundings.ts";
import { PATIENCE_MS } from "./until.ts";
import { usersOf } from "./users.ts";
import { startWorld, type World } from "./world.ts";
import { writeJudge } from "./write-judge.ts";

const FAULTS = Number(process.env.MODEL_FAULTS ?? 20);
const SEED = Number(process.env.MODEL_SEED ?? 1);

/** A seed fixes the choices but not the timing, so a failed round may not come again. */
function saveRound({ orders, changes, disturbed, troubles, plays, ruleWrites, brickd }: World) {
  const file = join(tmpdir(), `brickdeck-model-${SEED}-${Date.now()}.json`);
  const requests = brickd.requests.map((request) => ({ ...request, ran_at: request.ran_at }));
  writeFileSync(
    file,
    JSON.stringify({
      orders: orders.map(({ behind, ...order }) => order),
      changes,
      disturbed,
      troubles,
      plays,
      ruleWrites,
      requests,
      origin: performance.timeOrigin,
    }),
  );
  return file;
}

test(`through ${FAULTS} faults, no write is unasked, late or out of order, no level is wrong, and no fresh command is refused or slow`, {
  timeout: 2 * PATIENCE_MS + FAULTS * 10_000,
}, async () => {
  const tally: Record<string, number> = {};
  const count = (what: string) => Object.assign(tally, { [what]: (tally[what] ?? 0) + 1 });
  const world = await startWorld(SEED);
  await untilSettled(world, "at the start");
  const users = usersOf(world);
  const residents = residentsOf(world);
  const faults = faultsOf(world, users, residents);
  const rules = ruleJudge(world, count);
  const judges = [
    writeJudge(world, count),
    levelJudge(world, count),
    promptJudge(world, count),
    rules.complaints,
  ];
  const kinds = Object.keys(faults);
  const lots = kinds.flatMap((kind) => indices(faults[kind].weight).map(() => kind));

  for (const round of indices(FAULTS)) {
    // Every kind comes once before chance takes over.
    const kind = kinds[round] ?? world.anyOf(lots);
    const { run, hitsEveryClient } = faults[kind];
    const owner = await connectOwner(world);
    playInput(world);
    await Promise.all([users.busy(round % users.extras), owner.act(), residents.live(rules.isOwed)]);
    if (hitsEveryClient) owner.close();
    playInput(world);
    await Promise.all([run(), hitsEveryClient || owner.act()]);
    if (!hitsEveryClient) owner.close();
    world.troubleEnds();

    const where = `round ${round}, ${kind}`;
    const lightIsRight = await residents.awaitLight();
    await untilSettled(world, where);
    const unclaimed = claimWrites(world);
    const complaints = judges.flatMap((judge) => [...judge(unclaimed)]);
    if (!lightIsRight) complaints.push("missing: the light was not put right");
    if (complaints.length > 0) expect.fail(`${where}: ${complaints.join("; ")}. See ${saveRound(world)}`);
    count(kind);
    world.nextRound();
  }
  if (process.env.MODEL_FAULTS) console.log(JSON.stringify(tally, Object.keys(tally).sort(), 2));
  expect(tally["writes asked for"]).toBeGreaterThan(FAULTS);
  expect(tally["fresh commands judged"]).toBeGreaterThan(FAULTS);
  for (const way of ["socket", "http", "mqtt", "beats"])
    expect(tally).toHaveProperty([`fresh commands judged: ${way}`]);
  for (const id of [LAMP, CHIME, LIGHT]) expect(tally).toHaveProperty([`writes that a rule owed: ${id}`]);
  expect(tally).toHaveProperty(["rings while the chime was muted"]);
  expect(world.scripts.readsAnswered).toBeGreaterThan(FAULTS);
});
