import { sourceSettingsSchema } from "@brickdeck/protocol";
import { expect, test } from "vitest";
import { LineSplitter, ReadingSource } from "../src/index.ts";
import { Chain } from "../src/readings/chain.ts";

const DEFAULTS = sourceSettingsSchema.parse({});

function read(...lines: string[]) {
  const shown = {};
  const source = new ReadingSource(DEFAULTS, (channel, key, value) =>
    Object.assign(shown, { [`${channel}.${key}`]: value }),
  );
  for (const line of lines) source.take(line);
  const { channels, direction, direction_from, skipped } = source.describe();
  const raw = Object.fromEntries(channels.map((channel) => [channel, shown[`${channel}.raw`]]));
  return { raw, shown, skipped, direction: direction_from === "format" ? direction : "unsaid" };
}

test.each([
  [["T0:[ 801, 799] T2:[1150,1149] "], { 0: 801, 2: 1150 }, "falls"],
  [["T3:[  77] "], { 3: 77 }, "falls"],
  [["T1: [17000] T14: [21000] "], { 1: 17_000, 14: 21_000 }, "rises"],
  [["=".repeat(33), "benchmark [CH 4]: 23000", "smooth    [CH 4]: 23050", ""], { 4: 23_050 }, "rises"],
  [["benchmark [CH 2]: 900 800", "chan_data [CH 2]: 910 805"], { 2: 910 }, "rises"],
  [["smooth    [CH 0]: 700", "smooth    [CH 0]: 701"], { 0: 701 }, "falls"],
  [["ESP32 Touch Test", "59"], { 0: 59 }, "unsaid"],
  [["front:80,Tür:66.5\tT2:9"], { front: 80, Tur: 66.5, 2: 9 }, "unsaid"],
  [["front: back:", "80 66"], { front: 80, back: 66 }, "unsaid"],
  [["front back", "80,66", "81 67"], { front: 81, back: 67 }, "unsaid"],
  [
    ["\x1b[0;36m[09:15:02][D][esp32_touch:120]: Touch Pad 'Gate (T1)' (T5): 512\x1b[0m"],
    { 5: 512 },
    "unsaid",
  ],
  [["[D][esp32_touch:400]: Touch Pad 'Gate' (Ch5): 512"], { 5: 512 }, "falls"],
  [
    [
      "[D][esp32_touch:410]: Touch Pad 'Gate' (Ch5): value=30000, benchmark=30100, difference=-100 (set threshold < 0 to detect touch)",
    ],
    { 5: 30_000 },
    "rises",
  ],
  [[`${"\t".repeat(13)} 0x0`, "Filt: 200\t190\t", "Base: 200\t188\t"], { 0: 200, 1: 190 }, "falls"],
  [["09:15:02.120 -> 44", "2026-03-01T09:15:03Z 45"], { 0: 45 }, "unsaid"],
])("%j", (lines, raw, direction) => {
  expect(read(...lines)).toMatchObject({ raw, direction });
});

test("boot messages and other talk are counted, and make no channel", () => {
  const talk = [
    "rst:0x1 (POWERON_RESET),boot:0x13",
    "configsip: 0, SPIWP:0xee",
    "load:0x3fff0030,len:1184",
    "mode:DIO, clock div:1",
    "ho 0 tail 12 room 4",
    "entry 0x400805e4",
    "Touch [CH 1] 0: 23000, 350\t",
    "I (900) touch_callback: [CH 1] active",
    "Starting",
    "9 ".repeat(40),
    "1".repeat(2000),
  ];
  expect(read(...talk, "67")).toMatchObject({ raw: { 0: 67 }, skipped: talk.length });
  expect(Object.keys(read(...talk).raw)).toEqual([]);
});

test("a board that only says touched and released is believed", () => {
  expect(read("3 touched", "4 touched", "3 released").shown).toMatchObject({
    "3.touched": 0,
    "4.touched": 1,
    "11.touched": 0,
  });
});

test("lines are whole however they are split", () => {
  const splitter = new LineSplitter();
  expect([..."12\r\n345\n6"].flatMap((piece) => splitter.push(piece)).filter(Boolean)).toEqual(["12", "345"]);
});

test.each([
  ["rises", 1],
  ["falls", -1],
])("when the value %s, the chain debounces, ignores a spike and follows drift", (direction, sign) => {
  const chain = new Chain({ ...DEFAULTS, smooth: 1, direction });
  const feed = (offsets) => offsets.map((offset) => chain.step(20_000 + sign * offset));
  const touched = (offsets) =>
    feed(offsets)
      .map((sample) => sample.touched ?? "-")
      .join("");
  expect(touched([0, 0, 0, 0])).toBe("----");
  expect(feed([0])[0].threshold).toBe(20_000 + sign * 1600);
  expect(touched([2000, 2000, 0, 2000, 2000, 2000, 2000, 0, 0, 0])).toBe("0000011110");
  expect(touched(Array.from({ length: 500 }, (_, step) => step * 10))).not.toContain("1");
});
