import { isAnalogue } from "@brickdeck/protocol";
import type { Column, ExportFormat } from "./format.ts";

/** PulseView makes a sample of every tick, so only short files get fine ones. */
const LONGEST_FINE_RANGE_MS = 60_000;

/** White space would end a name, `$` start a keyword, and brackets select bits. */
function reference(name: string): string {
  return name
    .replace(/[\s$\p{Cc}]+/gu, "_")
    .replaceAll("[", "(")
    .replaceAll("]", ")");
}

export function vcd(columns: readonly Column[], from: number, to: number): ExportFormat {
  const fine = to - from <= LONGEST_FINE_RANGE_MS;
  const tickOf = (time: number): number => Math.round((time - from) * (fine ? 1000 : 1));
  const code = (column: number): string => `s${column.toString(36)}`;
  const analogue = columns.map(({ id }) => isAnalogue(id));
  const taken = new Set<string>();
  const variables = columns.map(({ id, name }, column) => {
    let unique = reference(/^_*$/.test(reference(name)) ? id : name);
    while (taken.has(unique)) unique = reference(`${unique} ${id}`);
    taken.add(unique);
    return `$var ${analogue[column] ? "real 64" : "wire 1"} ${code(column)} ${unique} $end\n`;
  });
  let tick = -1;
  const changedAt = columns.map(() => -1);
  return {
    contentType: "text/plain; charset=utf-8",
    head: `$date ${new Date(from).toISOString()} $end\n$version Brickdeck $end\n$timescale 1 ${fine ? "us" : "ms"} $end\n$scope module brickdeck $end\n${variables.join("")}$upscope $end\n$enddefinitions $end\n`,
    line(column, time, value) {
      // Two changes of a signal in one tick would cancel out, so the second moves to the next.
      const due = Math.max(tick, tickOf(time), (changedAt[column] ?? 0) + 1);
      const stamp = due > tick ? `#${due}\n` : "";
      changedAt[column] = tick = due;
      return `${stamp}${analogue[column] ? `r${value ?? "NaN"} ` : (value ?? "x")}${code(column)}\n`;
    },
    tail: () => `#${Math.max(tick + 1, tickOf(to))}\n`,
  };
}
