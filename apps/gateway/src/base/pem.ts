import { readWhole } from "./read-file.ts";
import { decodeText } from "./text.ts";

/** A certificate or key in the one encoding and line ending that OpenSSL is sure to take. */
export function readPem(path: string): string {
  const text = decodeText(readWhole(path), path).replace(/\r\n?/g, "\n");
  if (text.trim() === "") throw new Error(`${path} is empty`);
  return text;
}
