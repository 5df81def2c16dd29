import type { Level } from "@brickdeck/protocol";
import { DIMMER, HOUSE, KEYPAD } from "./house.ts";

/** At a second of the round, an input gets a level, or an output is switched or pulsed. */
export type Step = { at: number; signal: string; level: Level } & (
  | { does: "play" }
  | { does: "switch"; pulseMs?: number }
);

export const ROUND_S = 90;

/** The inputs before anybody moves. */
export const AT_REST: Record<string, Level> = {
  [HOUSE.frontDoor]: 0,
  [HOUSE.gardenDoor]: 0,
  [HOUSE.kitchenWindow]: 1,
  [HOUSE.bedroomWindow]: 0,
  [HOUSE.doorbell]: 1,
  [HOUSE.smokeAlarm]: 1,
};

/** Takes an input from its rest for a while. */
function work(signal: string, at: number, seconds: number): Step[] {
  const rest = AT_REST[signal] ?? 0;
  return [
    { does: "play", signal, at, level: rest ? 0 : 1 },
    { does: "play", signal, at: at + seconds, level: rest },
  ];
}

const light = (signal: string, at: number, seconds: number): Step[] => [
  { does: "switch", signal, at, level: 1 },
  { does: "switch", signal, at: at + seconds, level: 0 },
];

const pulse = (signal: string, at: number, seconds: number): Step[] => [
  { does: "switch", signal, at, level: 1, pulseMs: seconds * 1000 },
];

const type = (code: string, at: number): Step[] =>
  [...code].flatMap((key, turn) => {
    const place = KEYPAD.keys.indexOf(key);
    const lines = [KEYPAD.x[Math.floor(place / KEYPAD.y.length)], KEYPAD.y[place % KEYPAD.y.length]];
    return lines.flatMap((line) => (line ? work(line, at + turn * 0.7, 0.4) : []));
  });

const swipe = (pads: string[], at: number): Step[] =>
  pads.flatMap((pad, turn) => work(pad, at + turn * 0.5, 0.75));

export const ROUND: Step[] = [
  // Somebody turns up the light. A visitor rings twice and is let in.
  light(HOUSE.livingRoomLight, 0.5, 69),
  swipe(DIMMER.slice(0, 4), 0.5),
  work(HOUSE.doorbell, 1.5, 0.5),
  work(HOUSE.doorbell, 2.5, 0.8),
  light(HOUSE.porchLight, 3, 15),
  work(HOUSE.motion, 3.5, 13),
  light(HOUSE.hallLight, 4, 16),
  pulse(HOUSE.opener, 4.5, 2),
  work(HOUSE.frontDoor, 5, 9),
  // Somebody comes home with the code, shuts the window and cooks.
  type("2580#", 20),
  pulse(HOUSE.opener, 24, 2),
  work(HOUSE.frontDoor, 25, 5),
  work(HOUSE.motion, 26, 7),
  light(HOUSE.hallLight, 26, 9),
  light(HOUSE.kitchenLight, 32, 34),
  work(HOUSE.kitchenWindow, 34, 28),
  swipe(DIMMER.slice(1).reverse(), 38),
  // Another waters the garden and airs the bedroom.
  work(HOUSE.gardenDoor, 42, 16),
  pulse(HOUSE.sprinkler, 45, 10),
  work(HOUSE.motion, 52, 5),
  work(HOUSE.bedroomWindow, 60, 22),
  swipe(DIMMER, 64),
  // They all go out.
  work(HOUSE.motion, 71, 10),
  light(HOUSE.hallLight, 71, 11),
  light(HOUSE.porchLight, 74, 12),
  work(HOUSE.frontDoor, 75, 7),
  type("1#", 84),
]
  .flat()
  .sort((a, b) => a.at - b.at);

/** What the sensors measure. The kitchen's air swings slowly, and the living room follows its light. */
export function climate(seconds: number, livingRoomLit: boolean): Record<string, number> {
  const swing = (periodS: number): number => Math.sin((2 * Math.PI * seconds) / periodS);
  return {
    [HOUSE.temperature]: 21.4 + 0.6 * swing(ROUND_S) + 0.5 * swing(700),
    [HOUSE.humidity]: 48 - 4 * swing(ROUND_S) + 2 * swing(430),
    [HOUSE.brightness]: (livingRoomLit ? 320 : 40) + 15 * swing(50),
  };
}
