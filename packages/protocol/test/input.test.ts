import { describe, expect, test } from "vitest";
import {
  addHostBody,
  checkArguments,
  digitalOut4,
  dualButton,
  formatAddress,
  io16,
  multiTouch,
  parseAddress,
  setSignalBody,
  validate,
} from "../src/index.ts";

const refusal = (words) =>
  expect.objectContaining({ code: "bad_request", message: expect.stringContaining(words) });

describe("arguments", () => {
  const functions = {
    ...multiTouch.functions,
    ...dualButton.functions,
    ...digitalOut4.functions,
    ...io16.functions,
  };
  const check = (name, input) => checkArguments(name, functions[name].request, input);

  test("symbols and raw values mean the same", () => {
    expect(check("set_led_state", { led_l: "on", led_r: 2 })).toEqual({ led_l: 2, led_r: 2 });
  });

  test.each([5, 201])("the limit %i is allowed", (sensitivity) => {
    expect(check("set_electrode_sensitivity", { sensitivity })).toEqual({ sensitivity });
  });

  test.each([4, 202, 7.5, "7", null, true])(
    "a sensitivity of %j is refused with the range",
    (sensitivity) => {
      expect(() => check("set_electrode_sensitivity", { sensitivity })).toThrow(
        refusal(`cannot be ${JSON.stringify(sensitivity)}. Use a whole number from 5 to 201.`),
      );
    },
  );

  test.each([
    ["get_port", {}, '"port" of get_port is missing. Use one of "a", "b".'],
    ["get_port", { port: "a", pin: 1 }, 'There is no argument "pin": get_port takes port.'],
    ["recalibrate", [], "Send the arguments as a JSON object: recalibrate takes no arguments."],
    ["set_selected_led_state", { led: "middle", state: 2 }, 'Use one of "left" (0), "right" (1).'],
    ["get_edge_count", { pin: 0, reset_counter: 1 }, "Use true or false."],
    ["set_group", { group: ["a"] }, "cannot be an array of 1. Use an array of 4 values"],
    ["set_group", { group: [..."abcx"] }, 'each one of "a", "b", "c", "d", "n".'],
  ])("%s refuses %j and says what it takes", (name, input, words) => {
    expect(() => check(name, input)).toThrow(refusal(words));
  });
});

describe("addresses", () => {
  test.each([
    ["pi.local", "pi.local:4223"],
    ["  PI.Local:4224 ", "pi.local:4224"],
    ["tcp://pi.local:4223/", "pi.local:4223"],
    ["192.168.1.20:65535", "192.168.1.20:65535"],
    ["[::1]:80", "[::1]:80"],
    ["[::1]", "[::1]:4223"],
    ["::1", "[::1]:4223"],
  ])("%j means %s", (text, address) => {
    expect(formatAddress(parseAddress(text, 4223))).toBe(address);
  });

  test.each(["", "pi local", "[::1", "ws://pi.local", "pi.local:4223/path", "me@pi.local"])(
    "%j is refused with examples",
    (text) => {
      expect(() => parseAddress(text, 4223)).toThrow(refusal("Write it like pi.local"));
    },
  );

  test.each(["", "0", "65536", "-1", "4e3"])("the port %j is refused with the range", (port) => {
    expect(() => parseAddress(`pi:${port}`, 4223)).toThrow(refusal("from 1 to 65535"));
  });

  test("port 0 is allowed where any free port will do", () => {
    expect(parseAddress("localhost:0", 8080, 0).port).toBe(0);
  });
});

describe("bodies", () => {
  test("true is as good as 1", () => {
    expect(validate(setSignalBody, { value: true }, "the body")).toEqual({ value: 1 });
  });

  test.each([
    [{}, '"value" in the body is missing.'],
    [{ value: 2 }, '"value" in the body cannot be 2. Use one of 0, 1, false, true.'],
    [{ value: 1, pulse_ms: 0 }, "Use a whole number from 1 to 4294967295 (ms)."],
    [{ value: 1, pulse: 5 }, 'The body has no field "pulse". Its fields are value, pulse_ms.'],
    ["on", 'The body cannot be "on". Use a JSON object.'],
  ])("%j is refused with the place and the way out", (body, words) => {
    expect(() => validate(setSignalBody, body, "the body")).toThrow(refusal(words));
  });

  test("a refused secret is not repeated", () => {
    expect(() => validate(addHostBody, { address: "pi", secret: 1234 }, "the body")).toThrow(
      /^"secret" in the body is not valid\. Use text\.$/,
    );
  });
});
