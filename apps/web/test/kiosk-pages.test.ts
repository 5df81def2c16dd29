import fc from "fast-check";
import { expect, test } from "vitest";
import { stepped } from "../src/features/boards/arrange.ts";
import { paginate } from "../src/features/kiosk/pages.ts";
import { TILE_KINDS } from "../src/features/tiles/kinds.ts";

const tile = (id, x, y, w = 3, h = 2, kind = "indicator") => ({ id, kind, x, y, w, h });

test("on any screen, every tile is on exactly one page, with room to be read", () => {
  const kinds = fc.array(fc.constantFrom(...Object.keys(TILE_KINDS)), { minLength: 1, maxLength: 60 });
  const screen = fc.record({
    width: fc.integer({ min: 360, max: 3840 }),
    height: fc.integer({ min: 400, max: 2160 }),
  });
  const property = fc.property(kinds, screen, fc.boolean(), (chosen, { width, height }, arranged) => {
    const tiles = chosen.map((kind, index) => tile(index, (index % 4) * 3, (index >> 2) * 2, 3, 2, kind));
    const pages = paginate(tiles, { width, height }, arranged);
    expect(pages.flatMap((page) => page.tiles.map(({ id }) => id))).toEqual(tiles.map(({ id }) => id));
    for (const { columns, rows, tiles: placed } of pages) {
      for (const { kind, w, h } of placed) {
        expect((w * width) / columns).toBeGreaterThanOrEqual(TILE_KINDS[kind].least[0]);
        expect((h * height) / rows).toBeGreaterThanOrEqual(TILE_KINDS[kind].least[1]);
      }
    }
  });
  fc.assert(property, { seed: 6, numRuns: 50 });
});

test("a step up or down changes places with the neighbour, and a step aside pushes it away", () => {
  const tiles = [tile("a", 0, 0), tile("b", 0, 2), tile("c", 3, 0)];
  const places = (index, direction) =>
    stepped(tiles, tiles[index], direction, false)
      .map(({ id, x, y }) => `${id}${x},${y}`)
      .join(" ");
  expect(places(0, [0, 1])).toBe("a0,2 b0,0 c3,0");
  expect(places(1, [0, -1])).toBe("a0,2 b0,0 c3,0");
  expect(places(0, [1, 0])).toBe("a1,0 b0,2 c3,2");
});
