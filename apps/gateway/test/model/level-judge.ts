import { HOLD_PULSE_MS, indices } from "@brickdeck/protocol";
import { ROUND_TRIP_MS } from "../ordinary.ts";
import { outputWrites } from "../rig.ts";
import { deedsOf, signalsOf } from "./deeds.ts";
import { connectOwner } from "./surroundings.ts";
import { until } from "./until.ts";
import type { World } from "./world.ts";

/** Longer than any pulse or debounce period here. */
const AFTERMATH_MS = HOLD_PULSE_MS + 100;

/** Waits until a page shows the simulator's levels, and the directions that the vendor's bindings read. */
export async function untilSettled(world: World, message: string) {
  const [page] = world.pages;
  // The write of a failed command may still be on the link, where nothing overtakes it.
  const crossedAt = performance.now() + ROUND_TRIP_MS;
  await until(
    () => world.lastRequestAt > crossedAt,
    () => `${message}: the gateway asks nothing`,
  );
  const owner = await connectOwner(world);
  const shownInputs = () =>
    indices(4).map((pin) => page.devices.get("iA1")?.settings[`pin.${pin}.mode`]?.startsWith("input"));
  const directionsAgree = async () => String(await owner.inputsOfIo4()) === String(shownInputs());
  await until(directionsAgree, () => `${message}: wrong directions`, 50);
  owner.close();
  const wrong = () => world.levels().filter(([id, level]) => page.signals.get(id) !== level);
  await until(
    () => wrong().length === 0,
    () => `${message}: wrong levels, which should be ${wrong().join(" ")}`,
    25,
  );
}

/** Complains of every level that was shown in a round, however briefly, and that its signal cannot have had. */
export function levelJudge(world: World, count: (what: string) => void) {
  const ids = world.levels().map(([id]) => id);
  /** The levels that signals may have had in each of the last rounds, as "id level". */
  let rounds = [{ possible: truth(), endedAt: performance.now() }];

  function truth() {
    return new Set(world.levels().map(([id, level]) => `${id} ${level}`));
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
    for (const [id, level] of world.changes.filter(([id, value]) => value !== null && ids.includes(id))) {
      const [shown, other] = [level, 1 - level].map((each) =>
        rounds.some(({ possible }) => possible.has(`${id} ${each}`)),
      );
      if (!shown) yield `wrong level: ${id} was shown as ${level}`;
      if (!other) count("levels shown where only one was possible");
    }
  };
}
