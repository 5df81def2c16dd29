import { BOARD_COLUMNS, type Board, type Tile } from "@brickdeck/protocol";
import { collides, verticalCompactor } from "react-grid-layout/core";
import { merge, same } from "../../live/merge.ts";
import { freeId } from "../names/ids.ts";
import { freePlace, type Place, placedAs, toLayout } from "./arrange.ts";

const byId = ({ tiles }: Board): Map<string, Tile> => new Map(tiles.map((tile) => [tile.id, tile]));
const placeOf = ({ x, y, w, h }: Place): Place => ({ x, y, w, h });
const overlap = (a: Tile, b: Tile): boolean => collides({ ...a, i: "a" }, { ...b, i: "b" });

/** Both edits of `base` together, tile by tile. Throws a `Clash` if they disagree about one. */
export function mergeBoard(base: Board, mine: Board, theirs: Board): Board {
  if (same(base, theirs)) return mine;
  const [was, my, their] = [byId(base), byId(mine), byId(theirs)];
  const tiles = [...new Set([...their.keys(), ...was.keys()])].flatMap((id) =>
    was.has(id) ? (mergeTile(was.get(id), my.get(id), their.get(id)) ?? []) : (their.get(id) ?? []),
  );
  // Two people who add a tile at once are given the same id and place.
  for (const tile of mine.tiles.filter(({ id }) => !was.has(id))) {
    const taken = tiles.map(({ id }) => id);
    const id = taken.includes(tile.id) ? freeId("", tile.kind, taken) : tile.id;
    const place = tiles.some((other) => overlap(tile, other)) ? freePlace(tiles, [tile.w, tile.h]) : tile;
    tiles.push({ ...tile, ...placeOf(place), id });
  }
  const crowded = tiles.some((tile) => tiles.some((other) => other !== tile && overlap(tile, other)));
  return {
    ...merge<Board>({ ...base, tiles: [] }, { ...mine, tiles: [] }, { ...theirs, tiles: [] }),
    tiles: crowded ? placedAs(tiles, verticalCompactor.compact(toLayout(tiles), BOARD_COLUMNS)) : tiles,
  };
}

/** A tile's row also changes when others make it float up or down, so a row alone is nothing to clash over. */
function mergeTile(
  base: Tile | undefined,
  mine: Tile | undefined,
  theirs: Tile | undefined,
): Tile | undefined {
  const rowless = (tile: Tile | undefined): Tile | undefined => tile && { ...tile, y: 0 };
  const tile = merge(rowless(base), rowless(mine), rowless(theirs));
  if (!tile || !mine || !theirs) return tile;
  return { ...tile, x: Math.min(tile.x, BOARD_COLUMNS - tile.w), y: mine.y === base?.y ? theirs.y : mine.y };
}
