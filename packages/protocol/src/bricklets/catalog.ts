import type { BrickletDefinition, FunctionDefinition } from "./define.ts";
import { dualAcIn, motionDetector, motionDetectorV2 } from "./detectors.ts";
import { dualButton, dualButtonV2 } from "./dual-button.ts";
import { digitalIn4, digitalOut4 } from "./industrial.ts";
import { digitalIn4V2, digitalOut4V2 } from "./industrial-v2.ts";
import { io4, io4V2 } from "./io4.ts";
import { io16, io16V2 } from "./io16.ts";
import { multiTouch, multiTouchV2 } from "./multi-touch.ts";
import {
  dualAcRelay,
  dualRelay,
  industrialDualRelay,
  quadRelay,
  quadRelayV2,
  solidStateRelay,
  solidStateRelayV2,
} from "./relays.ts";
import { sensors } from "./sensors.ts";

export const bricklets = [
  multiTouch,
  multiTouchV2,
  dualButton,
  dualButtonV2,
  io4,
  io4V2,
  io16,
  io16V2,
  digitalOut4,
  digitalOut4V2,
  digitalIn4,
  digitalIn4V2,
  dualRelay,
  industrialDualRelay,
  quadRelay,
  quadRelayV2,
  solidStateRelay,
  solidStateRelayV2,
  dualAcRelay,
  dualAcIn,
  motionDetector,
  motionDetectorV2,
  ...sensors,
] as const;

export type Bricklet = (typeof bricklets)[number];
export type BrickletType = Bricklet["type"];
export type BrickletOfType<Type extends BrickletType> = Extract<Bricklet, { type: Type }>;

export const MASTER_BRICK_IDENTIFIER = 13;

/** Names for what Bricklets plug into, so that the tree of a stack reads well. */
const CARRIER_NAMES: Readonly<Record<number, string>> = {
  [MASTER_BRICK_IDENTIFIER]: "Master Brick",
  17: "RED Brick",
  111: "HAT Brick",
  112: "HAT Zero Brick",
  113: "ESP32 Brick",
  115: "ESP32 Ethernet Brick",
  2122: "Isolator Bricklet",
};

export function brickletByType(type: string | null): BrickletDefinition | undefined {
  return bricklets.find((bricklet) => bricklet.type === type);
}

export function brickletByIdentifier(identifier: number): Bricklet | undefined {
  return bricklets.find((bricklet) => bricklet.identifier === identifier);
}

export function displayNameOf(identifier: number): string {
  return brickletByIdentifier(identifier)?.displayName ?? CARRIER_NAMES[identifier] ?? `Device ${identifier}`;
}

/** The vendor's name for a kind of device, as in its topics. */
export function typeNameOf(identifier: number): string | undefined {
  return (
    brickletByIdentifier(identifier)?.type ?? CARRIER_NAMES[identifier]?.toLowerCase().replaceAll(" ", "_")
  );
}

/** Safe for names from outside: `constructor` is not a function of any Bricklet. */
export function functionByName(bricklet: BrickletDefinition, name: string): FunctionDefinition | undefined {
  return Object.hasOwn(bricklet.functions, name) ? bricklet.functions[name] : undefined;
}

export function functionById(
  bricklet: BrickletDefinition,
  id: number,
): [name: string, definition: FunctionDefinition] | undefined {
  return Object.entries(bricklet.functions).find(([, definition]) => definition.id === id);
}
