import {
  BrickdeckError,
  type BrickletType,
  bricklets,
  deviceFaultsBody,
  firmwareText,
  formatUid,
  parseUid,
  uidText,
  validate,
} from "@brickdeck/protocol";
import { z } from "zod";
import { firmwaresOf } from "../firmware/index.ts";

/** What clients connect to: brickd, a network extension or ESP32 Brick, or the TFStubserver emulator. */
const ENDPOINTS = ["brickd", "extension", "stub"] as const;
export type Endpoint = (typeof ENDPOINTS)[number];

const MAX_BRICKS = 100;
const TYPES = bricklets.map(({ type }) => type);

const uid = z
  .string()
  .trim()
  .pipe(uidText)
  .transform((text) => formatUid(parseUid(text) ?? 0));

function oneOf<const Word extends string>(words: readonly Word[]): z.ZodType<Word> {
  const error = `Use one of ${words.join(", ")}`;
  return z.string({ error }).trim().toLowerCase().pipe(z.enum(words, { error }));
}

const endpoint = oneOf(ENDPOINTS);

const stackSchema = z.strictObject({
  version: z.literal([1, 2], { error: "This release reads versions 1 and 2" }).optional(),
  /** brickd unless given. */
  endpoint: endpoint.optional(),
  bricks: z
    .array(
      z.strictObject({
        uid,
        /** A Master unless given. */
        type: oneOf(["master", "hat"]).optional(),
        bricklets: z.array(
          z.strictObject({
            uid,
            position: z
              .string()
              .trim()
              .toLowerCase()
              .regex(/^[a-h]$/, { error: "Use a port from a to h" }),
            /** A number is a device identifier. A device that is not supported is only there to be listed. */
            type: z.preprocess(
              (type) => (typeof type === "string" ? type.trim().toLowerCase().replaceAll("-", "_") : type),
              z.union([z.enum(TYPES), z.int().min(1).max(0xffff)], {
                error: `Use a device identifier, or one of ${TYPES.join(", ")}`,
              }),
            ),
            /** The latest unless given. */
            firmware: firmwareText.optional(),
            noise: deviceFaultsBody.shape.noise,
          }),
        ),
      }),
    )
    .max(MAX_BRICKS, { error: `Use at most ${MAX_BRICKS} Bricks` }),
});

export type StackSpec = z.infer<typeof stackSchema>;
export type BrickletSpec = StackSpec["bricks"][number]["bricklets"][number];

export function checkFirmware(uid: string, known: readonly string[], firmware: string): void {
  if (known.includes(firmware)) return;
  throw new BrickdeckError(
    "bad_request",
    `${uid} has no firmware ${firmware}. Use one of ${known.join(", ")}.`,
  );
}

export function parseEndpoint(input: unknown, what: string): Endpoint {
  return validate(endpoint, input, what);
}

/** Checks a stack from a file. */
export function parseStack(input: unknown, what: string): StackSpec {
  const stack = validate(stackSchema, input, what);
  const seen = new Set<string>();
  const once = (thing: string): void => {
    if (seen.has(thing))
      throw new BrickdeckError("bad_request", `${what} has ${thing} twice. Change one of them.`);
    seen.add(thing);
  };
  for (const brick of stack.bricks) {
    once(`the UID ${brick.uid}`);
    for (const { uid, position, type, firmware } of brick.bricklets) {
      once(`the UID ${uid}`);
      once(`port ${position} of ${brick.uid}`);
      const bricklet = bricklets.find((known) => known.type === type);
      // The releases of sensors are not listed, so they take any.
      if (firmware && bricklet && bricklet.family !== "sensor")
        checkFirmware(`${uid} in ${what}`, firmwaresOf(bricklet.type), firmware);
    }
  }
  return stack;
}

/** mT2 is quiet at the default sensitivity, and chatters a little above it. */
const NOISE: Record<string, number> = { mT2: 15 };

function brick(uid: string, ports: Record<string, BrickletType>): StackSpec["bricks"][number] {
  return {
    uid,
    bricklets: Object.entries(ports).map(([uid, type], port) => ({
      uid,
      position: "abcd".charAt(port),
      type,
      noise: NOISE[uid],
    })),
  };
}

export const defaultStack: StackSpec = {
  bricks: [
    brick("mB1", {
      mT1: "multi_touch_bricklet",
      dB1: "dual_button_bricklet",
      iA1: "io4_bricklet",
      iB1: "io16_bricklet",
    }),
    brick("mB2", {
      dU1: "industrial_digital_out_4_bricklet",
      dV1: "industrial_digital_out_4_bricklet",
      dN1: "industrial_digital_in_4_bricklet",
      dP1: "industrial_digital_in_4_bricklet",
    }),
    brick("mB3", {
      mT2: "multi_touch_v2_bricklet",
      dB2: "dual_button_v2_bricklet",
      iA2: "io4_v2_bricklet",
      iB2: "io16_v2_bricklet",
    }),
    brick("mB4", { dU2: "industrial_digital_out_4_v2_bricklet", dN2: "industrial_digital_in_4_v2_bricklet" }),
  ],
};
