import { expect, test } from "vitest";
import { mergeBoard } from "../src/features/boards/merge-board.ts";
import { Clash } from "../src/live/merge.ts";

const tile = (id, more = {}) => ({
  id,
  kind: "pad",
  signal: "mT1.electrode.0",
  x: 0,
  y: 0,
  w: 12,
  h: 2,
  ...more,
});
const merged = (...boards) => mergeBoard(...boards.map((tiles) => ({ tiles }))).tiles;

test("two new tiles with one id and place both stay", () => {
  expect(merged([], [tile("pad", { label: "mine" })], [tile("pad")])).toEqual([
    tile("pad"),
    tile("pad-2", { label: "mine", y: 2 }),
  ]);
});

test("a tile that has only floated up can be deleted, but not one that was edited", () => {
  const base = [tile("a"), tile("b", { y: 2 })];
  expect(merged(base, [tile("a")], [tile("b")])).toEqual([]);
  expect(() => merged(base, [tile("a")], [tile("b", { label: "theirs" })])).toThrow(Clash);
});

test("tiles that were moved to one place do not overlap", () => {
  const at = (a, b) => [tile("a", { x: a, w: 4 }), tile("b", { x: b, w: 4 })];
  expect(
    merged(at(0, 4), at(8, 4), at(0, 8))
      .map(({ y }) => y)
      .sort(),
  ).toEqual([0, 2]);
});
