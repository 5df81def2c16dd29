import { indices } from "@brickdeck/protocol";
import { expect } from "vitest";
import { outputWrites } from "../rig.ts";
import { deedsOf, signalsOf } from "./deeds.ts";
import { connectOwner } from "./surroundings.ts";
import { PATIENCE_MS, type World } from "./world.ts";

/** Longer than any pulse or debounce period here. */
const AFTERMATH_MS = 300;

/** Waits until a page shows the simulator's levels, and the directions that the vendor's bindings read. */
export async function untilSettled(world: World, message: string) {
  const [page] = world.pages;
  const owner = await connectOwner(world);
  const shownInputs = () =>
    indices(4).map((pin) => page.devices.get("iA1")?.settings[`pin.${pin}.mode`]?.startsWith("input"));
  const directionsAgree = async () => String(await owner.inputsOfIo4()) === String(shownInputs());
  await expect
    .poll(directionsAgree, { message: `${message}: wrong directions`, interval: 25, timeout: PATIENCE_MS })
    .toBe(true);
  owner.close();
  const wrong = () =>
    Object.entries(world.brickd.signals()).filter(([id, level]) => page.signals.get(id) !== level);
  await expect.poll(wrong, { message: `${message}: wrong levels`, timeout: PATIENCE_MS }).toEqual([]);
}

/** Complains of every level that was shown in a round, however briefly, and that its signal cannot have had. */
export function levelJudge(world: World, count: (what: string) => void) {
  const ids = Object.keys(world.brickd.signals());
  /** The levels that signals may have had in each of the last rounds, as "id level". */
  let rounds = [{ possible: truth(), endedAt: performance.now() }];

  function truth() {
    return new Set(Object.entries(world.brickd.signals()).map(([id, level]) => `${id} ${level}`));
  }

  function possibleInThisRound() {
    const possible = truth();
    const allow = (id: string, levels = ["0", "1"]) => levels.map((level) => possible.add(`${id} ${level}`));
    const retuned = world.brickd.requests.filter((request) =>
      /^(set_electrode|recalibrate)/.test(request.function),
    );
    const disturbed = new Set([...world.disturbed, ...retuned.map(({ uid }) => uid)]);
    for (const id of ids) if (disturbed.has(id) || disturbed.has(id.split(".")[0])) allow(id);
    for (const deed of outputWrites(world.brickd).flatMap(deedsOf))
      for (const id of signalsOf(deed)) allow(id, /^[01]$/.test(deed.what) ? [deed.what] : undefined);
    return possible;
  }

  return function* complaints() {
    const startedAt = rounds.at(-1).endedAt;
    rounds = rounds.filter(({ endedAt }) => endedAt > startedAt - AFTERMATH_MS);
    rounds.push({ possible: possibleInThisRound(), endedAt: performance.now() });
    for (const [id, level] of world.changes.filter(([, value]) => value !== null)) {
      const [shown, other] = [level, 1 - level].map((each) =>
        rounds.some(({ possible }) => possible.has(`${id} ${each}`)),
      );
      if (!shown) yield `wrong level: ${id} was shown as ${level}`;
      if (!other) count("levels shown where only one was possible");
    }
  };
}
