import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { bricklets, checkArguments, functionByName, io4, isAtLeast, payloadSize } from "../src/index.ts";

const repeats = (items) => items.filter((item, index) => items.indexOf(item) !== index);

test("no two models share a type or an identifier", () => {
  expect(repeats(bricklets.flatMap(({ type, identifier }) => [type, identifier]))).toEqual([]);
});

describe.each(bricklets)("$displayName", ({ functions, callbacks, signals }) => {
  const messages = [...Object.values(functions), ...Object.values(callbacks)];
  const layouts = messages.flatMap(({ request, response, payload }) =>
    payload ? [payload] : [request, response],
  );

  test("uses each id and signal key once, and none that the protocol reserves", () => {
    expect(
      repeats([0, 128, 253, 254, ...messages.map(({ id }) => id), ...signals.map(({ key }) => key)]),
    ).toEqual([]);
  });

  test("fits every payload into a packet", () => {
    expect(Math.max(...layouts.map(payloadSize))).toBeLessThanOrEqual(64);
  });

  test("accepts its own defaults", () => {
    for (const field of layouts.flatMap(Object.values).filter((one) => "default" in one))
      expect(checkArguments("set", { field }, { field: field.default })).toEqual({ field: field.default });
  });

  test("marks exactly the functions that could ruin it", () => {
    const marked = Object.keys(functions).filter((name) => functions[name].flashing);
    expect(marked).toEqual(Object.keys(functions).filter((name) => /write_|set_bootloader/.test(name)));
  });
});

test("what every object has is no function of a Bricklet", () => {
  expect(functionByName(io4, "get_value")?.id).toBe(2);
  expect(functionByName(io4, "constructor")).toBeUndefined();
});

test("firmware versions compare part by part", () => {
  const needed = [undefined, [2, 0, 9], [2, 1, 3], [2, 1, 10], [3, 0, 0]];
  expect(needed.map((version) => isAtLeast([2, 1, 3], version))).toEqual([true, true, true, false, false]);
});

test("the compiler rejects a wrong function name or argument", () => {
  const tsc = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin/tsc");
  const { stdout, status } = spawnSync(process.execPath, [tsc, "-p", join(import.meta.dirname, "types")], {
    encoding: "utf8",
  });
  expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
});
