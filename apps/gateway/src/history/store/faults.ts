/** SQLite's primary result codes. A full disk often shows as an I/O error, or as a file that cannot be made. */
const CAUSES: Record<number | string, Cause> = {
  5: "locked",
  10: "full",
  11: "unreadable",
  13: "full",
  14: "full",
  26: "unreadable",
  ENOSPC: "full",
  EDQUOT: "full",
};

type Cause = "locked" | "full" | "unreadable";

export class NewerFormat extends Error {}

export function causeOf(error: unknown): Cause | undefined {
  if (error instanceof NewerFormat) return "unreadable";
  const { errcode, code = "" }: { errcode?: number; code?: string } = Object(error);
  // The higher bytes only tell more of the same cause.
  return CAUSES[errcode === undefined ? code : errcode & 0xff];
}
