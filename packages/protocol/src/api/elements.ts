import { z } from "zod";
import { signalText, slug, userName } from "./text.ts";
import { fieldSchema } from "./validate.ts";

const lines = (least: number, most: number, what: string): z.ZodArray<z.ZodString> => {
  const error = least === most ? `Use ${least} ${what}` : `Use ${least} to ${most} ${what}`;
  return z.array(signalText, { error }).min(least, { error }).max(most, { error });
};

const common = {
  name: userName.optional(),
  /** While this signal is on, the element is masked. */
  guard: signalText.optional(),
  long_press_ms: fieldSchema({ type: "uint32", range: [50, 3_600_000], unit: "ms" }).optional(),
  paused: z.boolean().optional(),
  /** For contacts that pull an input low. */
  active_low: z.boolean().optional(),
};

export const elementSchema = z
  .discriminatedUnion(
    "kind",
    [
      z.strictObject({ kind: z.literal("button"), channels: lines(1, 1, "channel"), ...common }),
      z.strictObject({
        kind: z.literal("slider"),
        channels: lines(3, 14, "channels, in their order along the slider"),
        range: fieldSchema({ type: "uint8", range: [4, 255] }).default(100),
        ...common,
      }),
      z.strictObject({
        kind: z.literal("matrix"),
        x: lines(2, 7, "channels"),
        y: lines(2, 7, "channels"),
        /** By the index of the key. */
        labels: z.array(userName).max(49).optional(),
        ...common,
      }),
    ],
    { error: 'Use the kind "button", "slider" or "matrix"' },
  )
  .superRefine((element, context) => {
    const used = [
      ...(element.kind === "matrix" ? [...element.x, ...element.y] : element.channels),
      ...(element.guard ? [element.guard] : []),
    ];
    const twice = used.find((id, index) => used.indexOf(id) !== index);
    const refuse = (key: string, input: unknown, message: string): void =>
      context.addIssue({ code: "custom", path: [key], input, message });
    if (twice) refuse("channels", twice, "That one is repeated: use each signal once");
    if (element.kind === "slider" && element.range <= element.channels.length) {
      refuse("range", element.range, `Use more than the ${element.channels.length} channels, up to 255`);
    }
  })
  .meta({ id: "ElementConfig" });

export const elementsSchema = z
  .record(slug, elementSchema)
  .refine((all) => Object.keys(all).length <= 200, { error: "Use at most 200 elements" });

export type ElementConfig = z.infer<typeof elementSchema>;

export interface ElementEvent {
  element: string;
  event: "press" | "release" | "long_press" | "short_press" | "double_press" | "move";
  time: number;
  /** Of a slider. */
  position?: number;
  /** Of a matrix. */
  x?: number;
  y?: number;
  index?: number;
  label?: string;
}
