import type { BrickletDefinition, FunctionDefinition } from "./define.ts";
import { dualButton } from "./dual-button.ts";
import { digitalOut4 } from "./industrial.ts";
import { io4 } from "./io4.ts";
import { io16, io16V2 } from "./io16.ts";
import { multiTouch } from "./multi-touch.ts";

export const bricklets = [multiTouch, dualButton, io4, io16, io16V2, digitalOut4] as const;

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

/** Safe for names from outside: `constructor` is not a function of any Bricklet. */
export function functionByName(bricklet: BrickletDefinition, name: string): FunctionDefinition | undefined {
  return Object.hasOwn(bricklet.functions, name) ? bricklet.functions[name] : undefined;
}
