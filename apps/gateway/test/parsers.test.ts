// Every parser that we wrote gives a result or a clear error, whatever it is fed.
import { once } from "node:events";
import { connect } from "node:net";
import {
  BrickdeckError,
  bricklets,
  checkArguments,
  decodePayload,
  encodePacket,
  encodePayload,
  FramingError,
  PacketReader,
  parseUid,
  payloadSize,
  setupSchema,
  sourceSettingsSchema,
  validate,
} from "@brickdeck/protocol";
import { LineSplitter, ReadingSource } from "@brickdeck/touch";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { WebSocket } from "ws";
import { HALL } from "../../../e2e/hall-board.ts";
import { decodeText, parseJson } from "../src/base/text.ts";
import { parseArguments, parseRegistration } from "../src/mqtt/payloads.ts";
import { Printout, ShellError } from "../src/shell/exit.ts";
import { parseCommand } from "../src/shell/grammar.ts";
import { fieldsOf } from "../src/shell/tasks.ts";
import { compileTemplate } from "../src/shell/template.ts";
import { Words } from "../src/shell/words.ts";
import { startRig } from "./rig.ts";

const numRuns = Number(process.env.FUZZ_RUNS ?? 400);
fc.configureGlobal({ seed: 8, numRuns });
vi.setConfig({ testTimeout: 60_000 + numRuns * 10 });

const AWKWARD = [
  "__proto__",
  "constructor",
  "toString",
  "",
  "-1",
  "1e999",
  "\0",
  "mT1",
  "dU2.pin.0",
  "iA2.pin.1",
];
const junk = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  fc.constantFrom(...AWKWARD, 0, 1, -1, 2 ** 32, 0.5, null, [], {}),
  fc.string({ unit: "binary" }),
);

/** `value` with one thing in it replaced, dropped or renamed. */
function mutated(value) {
  if (typeof value !== "object" || value === null || Object.keys(value).length === 0) return junk;
  const rebuild = (entries) =>
    Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
  const entries = Object.entries(value);
  return fc.nat(entries.length - 1).chain((at) =>
    fc.oneof(
      {
        weight: 6,
        arbitrary: mutated(entries[at][1]).map((item) => rebuild(entries.with(at, [entries[at][0], item]))),
      },
      fc.constant(rebuild(entries.toSpliced(at, 1))),
      fc.constantFrom(...AWKWARD).map((key) => rebuild(entries.with(at, [key, entries[at][1]]))),
      junk,
    ),
  );
}

const spliced = (text: string) =>
  fc
    .tuple(fc.nat(text.length), fc.nat(8), fc.string({ unit: "binary-ascii", maxLength: 4 }))
    .map(([at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut));
const mangledJson = (...samples) =>
  fc
    .constantFrom(...samples)
    .chain((sample) =>
      fc.oneof(
        { weight: 3, arbitrary: mutated(sample).map((value) => JSON.stringify(value)) },
        spliced(JSON.stringify(sample)),
      ),
    );

function resultOrError(task: () => unknown, ...kinds) {
  try {
    task();
  } catch (error) {
    expect(kinds.some((kind) => error instanceof kind) && error.message.length > 0, error.stack).toBe(true);
  }
}

const FUNCTIONS = bricklets.flatMap(({ type, functions }) =>
  Object.entries(functions).map(([name, definition]) => ({ type, name, ...definition })),
);

test("packets: any stream is cut up or refused", () => {
  const packet = fc
    .uint8Array({ maxLength: 72 })
    .map((payload) =>
      encodePacket({ uid: 5, functionId: 1, sequence: 1, responseExpected: true, error: 0, payload }),
    );
  fc.assert(
    fc.property(
      fc.array(fc.oneof(packet, fc.uint8Array())),
      fc.constantFrom(...FUNCTIONS),
      (chunks, { response }) => {
        const reader = new PacketReader();
        const check = ({ payload }) =>
          expect(decodePayload(response, payload) !== undefined).toBe(
            payload.length === payloadSize(response),
          );
        resultOrError(() => {
          for (const chunk of chunks) reader.push(chunk, check);
        }, FramingError);
      },
    ),
  );
});

test("packets: nonsense from other programs harms neither gateway nor simulator", async () => {
  const { brickd, gateway } = await startRig();
  const relay = new WebSocket(gateway.url, "tfp");
  onTestFinished(() => relay.terminate());
  await once(relay, "open");
  const uids = (await gateway.get("/devices")).map(({ uid }) => parseUid(uid));
  const direct = connect(brickd.port, "127.0.0.1")
    .on("error", () => {})
    .resume();
  onTestFinished(() => void direct.destroy());
  const requests = fc.record({
    uid: fc.constantFrom(...uids),
    functionId: fc.integer({ min: 1, max: 24 }),
    payload: fc.uint8Array({ maxLength: 8 }),
  });
  for (const request of fc.sample(requests, Math.min(numRuns, 5000))) {
    const bytes = encodePacket({ ...request, sequence: 1, responseExpected: false, error: 0 });
    direct.write(bytes);
    relay.send(bytes);
  }
  await gateway.untilLive();
  expect(await gateway.call("mT1", "get_identity")).toMatchObject({ uid: "mT1" });
});

test("socket messages", async () => {
  const { gateway } = await startRig();
  const texts = mangledJson(
    { id: 1, type: "call", uid: "iB2", function: "get_configuration", args: { channel: 3 } },
    { id: 1, type: "set", signal: "dU2.pin.0", value: 1, pulse_ms: 5 },
    { id: 1, type: "set_many", values: { "dU2.pin.1": 1, "dB1.led.l": 0 } },
    {
      id: 1,
      type: "configure",
      uid: "iA2",
      settings: { "pin.0.mode": "input_floating", "pin.0.edge": { type: "both", debounce: 5 } },
    },
    { id: 1, type: "hold", signal: "dU2.pin.2", held: false, at: 0 },
    { id: 1, type: "traffic", uid: "dN1" },
    { id: 1, type: "reset_counter", signal: "dN2.pin.0" },
    { id: 1, type: "try_sensitivity", uid: "mT1", sensitivity: null },
  );
  let [socket, sent, answer] = [undefined, 0, (_message) => {}];
  onTestFinished(() => socket?.terminate());
  await fc.assert(
    fc.asyncProperty(texts, async (text) => {
      // A new socket now and then, so that the rate limit answers none of them.
      if (sent++ % 4000 === 0) {
        socket?.terminate();
        socket = new WebSocket(`${gateway.url}/api/v1/live`).on(
          "message",
          (data) => /^{"type":"(result|error)"/.test(data) && answer(JSON.parse(data)),
        );
        await once(socket, "open");
      }
      socket.send(text);
      const { error } = await new Promise((resolve) => {
        answer = resolve;
      });
      expect(error?.code).not.toBe("internal");
    }),
  );
});

test("the setup", () => {
  const setup = {
    version: 1,
    hosts: [{ address: "pi.local:4223" }],
    names: { mT1: "Door" },
    devices: {
      iB1: {
        active_low: ["pin.0"],
        settings: { "pin.0.mode": "output_high", "pin.1.edge": { type: "both", debounce: 1 } },
      },
    },
    elements: {
      dimmer: { kind: "slider", channels: ["mT1.electrode.0", "mT1.electrode.1", "mT1.electrode.2"] },
    },
    readings: { bench: {} },
    boards: { hall: HALL },
    history: { days: 3 },
    mqtt: { url: "mqtt://broker", prefix: "a/b" },
  };
  expect(setupSchema.safeParse(setup).success).toBe(true);
  const files = fc.oneof(
    {
      weight: 9,
      arbitrary: fc
        .tuple(mangledJson(setup), fc.constantFrom("utf8", "utf16le"))
        .map((file) => Buffer.from(...file)),
    },
    fc.uint8Array(),
  );
  fc.assert(
    fc.property(files, (bytes) =>
      resultOrError(() => {
        const parsed = validate(setupSchema, parseJson(decodeText(bytes, "it"), "it"), "it");
        // What is accepted is stored, and must open again as it is.
        expect(setupSchema.parse(JSON.parse(JSON.stringify(parsed)))).toEqual(
          JSON.parse(JSON.stringify(parsed)),
        );
      }, BrickdeckError),
    ),
  );
});

test("reading lines", () => {
  const samples = [
    "T0:[ 812] T3:[ 790]",
    "Filt: 200\t201\t199",
    "Base: 204\t204\t204",
    "3 touched",
    "pad1:55,pad2:60",
    "12, 13, 14",
    '{"a": 5}',
    "1e308 -1e308",
    "9".repeat(900),
  ];
  const lines = fc.array(
    fc.oneof(
      fc.constantFrom(...samples),
      fc.constantFrom(...samples).chain(spliced),
      fc.string({ unit: "binary" }),
    ),
  );
  fc.assert(
    fc.property(lines, (texts) => {
      const source = new ReadingSource(sourceSettingsSchema.parse({}), (_channel, _key, value) =>
        expect(value === null || Number.isFinite(value)).toBe(true),
      );
      for (const line of new LineSplitter().push(`${texts.join("\n")}\n`)) source.take(line);
    }),
  );
});

test("MQTT payloads", () => {
  const calls = fc
    .constantFrom(...FUNCTIONS)
    .chain((one) =>
      fc.tuple(
        fc.constant(one),
        mangledJson(decodePayload(one.request, new Uint8Array(payloadSize(one.request))), { register: true }),
      ),
    );
  fc.assert(
    fc.property(calls, ([{ name, request }, text]) => {
      resultOrError(() => expect(parseRegistration(text)).toBeTypeOf("boolean"), BrickdeckError);
      resultOrError(() => {
        const args = checkArguments(name, request, parseArguments(request, text));
        expect(Object.keys(decodePayload(request, encodePayload(request, args)))).toEqual(Object.keys(args));
      }, BrickdeckError);
    }),
  );
});

test("shell arguments and placeholders", () => {
  const samples = [
    "--item-separator , --port 4223 call --timeout 5 io4-v2-bricklet iA2 set-value true,.. --expect-response",
    "call io16-bricklet iB1 set-port-configuration a 0x0f direction-out false",
    "call io4-bricklet iA1 get-identity --execute {uid:>9}'{hardware-version[1]:#04x}'{{",
    "dispatch --duration forever io4-bricklet iA1 interrupt --execute={value-mask:04b}",
    "--no-symbolic-output enumerate --types available,2 --duration 0",
  ];
  const lines = fc.constantFrom(...samples).chain((line) =>
    fc.oneof(
      spliced(line).map((text) => text.split(" ")),
      mutated(line.split(" ")).map((words) =>
        [words].flat().map((word) => (typeof word === "string" ? word : JSON.stringify(word))),
      ),
    ),
  );
  fc.assert(
    fc.property(lines, (words) =>
      resultOrError(
        () => {
          const command = parseCommand(new Words("tinkerforge", words));
          const fields = fieldsOf(command);
          if (command.kind === "call")
            expect(
              decodePayload(
                command.definition.request,
                encodePayload(command.definition.request, command.args),
              ),
            ).toEqual(command.args);
          expect(
            compileTemplate(
              command.execute ?? "",
              fields,
              command.style,
            )(decodePayload(fields, new Uint8Array(payloadSize(fields)))).command,
          ).toBeTypeOf("string");
        },
        ShellError,
        Printout,
      ),
    ),
  );
});
