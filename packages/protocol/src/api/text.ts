import { z } from "zod";
import { parseUid } from "../wire/uid.ts";
import { MAX_NAME_LENGTH } from "./names.ts";

export const userName = z
  .string()
  .trim()
  .max(MAX_NAME_LENGTH, { error: `Use at most ${MAX_NAME_LENGTH} characters` })
  .regex(/^\P{Cc}*$/u, { error: "Use one line of text" });

export const uidText = z
  .string()
  .refine((text) => (parseUid(text) ?? 0) > 1, { error: "Use a UID, such as mT1" });
export const signalText = z
  .string()
  .regex(/^[A-Za-z0-9][\w.-]{0,199}$/, { error: "Use a UID or a signal id, such as mT1.electrode.3" });

/** An id that the user chooses. It becomes part of signal ids, addresses and topics. */
export const slug = z.string().regex(/^[A-Za-z0-9][\w-]{0,39}$/, {
  error: "Use up to 40 letters, digits, - and _, starting with a letter or digit",
});

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat("en", { timeZone }));
  } catch {
    return false;
  }
}

export const timeZoneText = z
  .string()
  .refine(isTimeZone, { error: "Use the name of a time zone, like Europe/Berlin or UTC" });
