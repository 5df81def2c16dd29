import { HOLD_PULSE_MS, MAX_COMMAND_AGE_MS } from "@brickdeck/protocol";
import { cameAfter, nameOf, type Write } from "./deeds.ts";
import { BUDGET_MS, isUntroubled, STARVED_MS } from "./health.ts";
import {
  ARM,
  BELL,
  BUTTON,
  CHIME,
  CHIME_MS,
  DOOR,
  LAMP,
  LIGHT,
  MOTION,
  MUTE,
  RULED,
  STAY_MS,
} from "./house.ts";
import type { Play } from "./residents.ts";
import type { World } from "./world.ts";
import { TRAVEL_MS } from "./write-judge.ts";

const OLDEST_MS = MAX_COMMAND_AGE_MS + TRAVEL_MS;
/** A command's budget, and the time in which an input crosses the link and its bounce is waited out. */
const QUICK_MS = BUDGET_MS + 80;
/** A change is dated back to its first edge, by clocks of whole milliseconds. */
const ROUNDING_MS = 5;
/** A rule that has been unknown for this long lets its output go. */
const UNKNOWN_MS = 10_000;

/** A write to an output of the rules, with the level that the output had until then. */
export type RuleWrite = Write & { before: number | null };

/** A write that must come soon after `from`. */
interface Debt {
  id: string;
  /** Either level will do without it. */
  level?: number;
  from: number;
}

/** Holds the writes to the rules' outputs against what was played. It never asks the gateway what a rule thinks. */
export function ruleJudge(world: World, count: (what: string) => void) {
  const { plays, ruleWrites } = world;
  const spent = new WeakSet<Play>();
  const judged = new WeakSet<Play | RuleWrite>();

  const levelAt = (id: string, time: number) =>
    plays.findLast((play) => play.id === id && play.at <= time)?.level ?? 0;
  const isCalm = (from: number, to: number) =>
    isUntroubled(world, RULED, from, to) && world.lostMs(from - HOLD_PULSE_MS, to) <= STARVED_MS;
  /** A busy machine is allowed for, but not a freeze. */
  const ageOf = (from: number, to: number) =>
    to -
    from -
    (world.freezes.some((freeze) => freeze.to > from && freeze.from < to) ? 0 : world.lostMs(from, to));

  /** Whether the chime can have been armed, and muted, at some time between two moments. */
  function armings(from: number, to: number) {
    const touches = plays.filter(({ id, level, at }) => [ARM, MUTE].includes(id) && level === 1 && at <= to);
    const last = touches.findLastIndex(({ binding, at }) => binding && at <= from);
    const possible = touches.slice(Math.max(last, 0)).filter(({ unseen }) => !unseen);
    return {
      armed: last < 0 || possible.some(({ id }) => id === ARM),
      muted: possible.some(({ id }) => id === MUTE),
    };
  }

  /** With `surely`, a stay counts only where the end of the motion was seen in time. An outage may hide it. */
  function isWanted(time: number, surely = false) {
    const moved = plays.findLast(({ id, at }) => id === MOTION && at <= time);
    const stays = moved && (moved.binding || !surely) && time < moved.at + STAY_MS - ROUNDING_MS;
    return levelAt(DOOR, time) === 1 || levelAt(MOTION, time) === 1 || stays === true;
  }

  /** `test` can change only at a play, or where a stay ends. */
  const atAnyTime = (from: number, to: number, test: (time: number) => boolean) =>
    [from, to, ...plays.slice(-100).flatMap(({ at }) => [at, at + STAY_MS])].some(
      (time) => time >= from && time <= to && test(time),
    );

  function debtOf({ id, level, at, binding }: Play): Debt | undefined {
    if (!binding) return undefined;
    if (id === BUTTON && level) return { id: LAMP, from: at };
    if (id === BELL && level && !armings(at, at).muted) return { id: CHIME, from: at };
    if (id !== MOTION && id !== DOOR) return undefined;
    if (level) return isWanted(at - 1) ? undefined : { id: LIGHT, level, from: at };
    const from = id === MOTION ? at + STAY_MS : at;
    return isWanted(from) ? undefined : { id: LIGHT, level, from };
  }

  const paymentOf = ({ at }: Play, { id, level }: Debt) =>
    ruleWrites.find(
      ({ deed, request }) =>
        deed.id === id && cameAfter(request, at) && (level === undefined || deed.what[0] === String(level)),
    );

  function* judgePlay(play: Play) {
    const debt = debtOf(play);
    if (play.id === BELL && play.level && !armings(play.at, play.at).armed)
      count("rings while the chime was muted");
    if (!debt) return;
    const paidAt = paymentOf(play, debt)?.request.time ?? Number.POSITIVE_INFINITY;
    const end = Math.min(paidAt, overdueAt(debt));
    if (paidAt > end && !isCalm(play.at, end))
      return count("writes that a rule owed, and missed while the process was starved");
    count(`writes that a rule owed: ${debt.id}`);
    if (paidAt > end)
      yield `missing: ${debt.id} was not written in time after ${play.id} went to ${play.level}`;
  }

  const overdueAt = ({ from }: Debt) => from + QUICK_MS + world.lostMs(from, from + QUICK_MS + STARVED_MS);

  function* judgeOnce({ deed, request, before }: RuleWrite, input: string) {
    const { time } = request;
    const presses = plays.filter((play) => play.id === input && play.level && cameAfter(request, play.at));
    // A write for one press may come after the next, but not after the one after that.
    const press = presses.slice(-2).findLast((play) => !spent.has(play) && !play.unseen);
    if (!press) return yield `unasked: ${nameOf(deed)} follows no press that could be seen`;
    spent.add(press);
    const age = ageOf(press.at, time);
    if (age > OLDEST_MS) yield `late: ${nameOf(deed)} was sent ${age.toFixed()} ms after its press`;
    if (input === BELL && !armings(press.at, time).armed) yield "unasked: the chime rang while it was muted";
    const fits =
      input === BELL
        ? deed.what === "1 pulse" && request.args.time === CHIME_MS
        : before === null || deed.what === String(1 - before);
    if (!fits && (input === BELL || isCalm(press.at, time)))
      yield `unasked: ${nameOf(deed)} is not what its rule does`;
  }

  function* judgeFollow({ deed, request: { time }, before }: RuleWrite) {
    if (!["0", "1 pulse"].includes(deed.what)) return yield `unasked: ${nameOf(deed)} has no timer`;
    const on = deed.what !== "0";
    if (on && before === 1) return count("renewals of a rule's monoflop");
    const calm = isCalm(time - QUICK_MS - STARVED_MS, time);
    const longest = calm ? QUICK_MS : OLDEST_MS;
    // The light was right before a binding play, so nothing earlier can still be under way.
    const bound = plays.findLast(
      ({ id, binding, at }) => binding && [MOTION, DOOR].includes(id) && at < time,
    );
    const from = Math.max(time - longest - world.lostMs(time - 2 * longest, time), bound?.at ?? 0);
    const fits = atAnyTime(from, time + 1, (then) => on === isWanted(then, !on));
    const wasLongUnknown = world.troubles.some(
      (trouble) => time - trouble.from > UNKNOWN_MS && trouble.to > time - UNKNOWN_MS,
    );
    if (!fits && (on || !wasLongUnknown))
      yield `unasked: the light was switched ${on ? "on" : "off"} against its inputs`;
  }

  const fresh = <Item extends Play | RuleWrite>(items: Item[]) => items.filter((item) => !judged.has(item));

  return {
    /** Whether a write is owed, and not yet overdue. */
    isOwed: () =>
      fresh(plays).some((play) => {
        const debt = debtOf(play);
        return debt && !paymentOf(play, debt) && performance.now() <= overdueAt(debt);
      }),

    *complaints() {
      for (const play of fresh(plays)) {
        judged.add(play);
        yield* judgePlay(play);
      }
      for (const write of fresh(ruleWrites)) {
        judged.add(write);
        const { id } = write.deed;
        const { time } = write.request;
        count(
          isUntroubled(world, RULED, time, time) ? "writes of rules" : "writes of rules in or after a fault",
        );
        if (id === LIGHT) yield* judgeFollow(write);
        else if (id === LAMP || id === CHIME) yield* judgeOnce(write, id === LAMP ? BUTTON : BELL);
        else yield `unasked: ${nameOf(write.deed)}`;
      }
    },
  };
}
