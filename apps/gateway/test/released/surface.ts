import { execFile } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { WebSocket } from "ws";

const COMMANDS = [
  "",
  "serve",
  "simulate",
  "token",
  "token create",
  "token list",
  "token revoke",
  "call",
  "dispatch",
  "enumerate",
];
const PLAIN_ANSWERS = [
  "/health",
  "/devices/iB2",
  "/devices/mB1",
  "/setup",
  "/session",
  "/simulator",
  "/history/usage",
  "/activity",
];

/** One of each message that a client may send, with the keys that it had when it was released. */
const REQUESTS = [
  { type: "ping" },
  { type: "traffic", uid: "dU2" },
  { type: "call", uid: "dU2", function: "get_value", args: {} },
  { type: "set", signal: "dU2.pin.0", value: 1, pulse_ms: 50 },
  { type: "set_many", values: { "dU2.pin.1": 1 } },
  { type: "configure", uid: "mT1", settings: { sensitivity: 100 } },
  { type: "reset_counter", signal: "iA1.pin.0" },
  { type: "hold", signal: "dU2.pin.2", held: false },
  { type: "try_sensitivity", uid: "mT2", sensitivity: 100 },
  { type: "play", signal: "mT1.electrode.0", value: 1 },
  { type: "set", signal: "nowhere", value: 1 },
];

/** The paths of the keys of a JSON value. Those of an array's items count as the array's. */
function keysOf(value, depth: number, path = ""): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => keysOf(item, depth, path));
  if (depth === 0 || typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, item]) => [
    path + key,
    ...keysOf(item, depth - 1, `${path}${key}.`),
  ]);
}

async function flags(dist: string) {
  const lines = [];
  for (const command of COMMANDS) {
    const words = [join(dist, "brickdeck.js"), ...command.split(" ").filter(Boolean), "--help"];
    const { stdout } = await promisify(execFile)(process.execPath, words);
    for (const [flag] of stdout.matchAll(/--[a-z][\w-]+|BRICKDECK_\w+/g))
      lines.push(`flag ${command || "brickdeck"} ${flag}`);
  }
  return lines;
}

async function exported(dist: string) {
  const lines = [];
  for (const name of ["client", "client-browser", "testing"]) {
    const module = await import(pathToFileURL(join(dist, `${name}.js`)).href);
    const members = Object.getOwnPropertyNames(module.BrickdeckClient?.prototype ?? {});
    lines.push(
      ...[...Object.keys(module), ...members.map((member) => `BrickdeckClient.${member}`)].map(
        (key) => `export ${name} ${key}`,
      ),
    );
  }
  return lines;
}

async function routes(get) {
  const { paths, components } = await get("/openapi.json");
  const lines = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).flatMap(([method, { parameters, requestBody, "x-access": access }]) => {
      const schema = requestBody?.content["application/json"]?.schema ?? {};
      const fields = [schema, ...(schema.oneOf ?? [])].flatMap(({ properties = {} }) =>
        Object.keys(properties),
      );
      const parts = [
        `for ${access}`,
        ...parameters.map(({ name }) => `?${name}`),
        ...fields.map((key) => `{${key}}`),
      ];
      return parts.map((part) => `route ${method.toUpperCase()} ${path} ${part}`);
    }),
  );
  for (const [name, { required = [] }] of Object.entries(components.schemas))
    if (name.includes(".")) lines.push(`function ${name}(${required})`);
  for (const path of PLAIN_ANSWERS)
    lines.push(...keysOf(await get(path), 2).map((key) => `answer ${path} ${key}`));
  return lines;
}

async function messages(url: string) {
  const socket = new WebSocket(`${url}/api/v1/live`);
  const heard = [];
  socket.on("message", (data) => heard.push(JSON.parse(String(data))));
  const until = async (wanted) => {
    while (!heard.some(wanted)) await once(socket, "message");
    return heard.find(wanted);
  };
  await until(({ type }) => type === "snapshot");
  await fetch(`${url}/api/v1/elements/bell`, {
    method: "PUT",
    body: '{"kind": "button", "channels": ["mT1.electrode.0"]}',
  });
  const lines = [];
  for (const [id, request] of REQUESTS.entries()) {
    socket.send(JSON.stringify({ ...request, id, ...(request.type === "hold" && { at: Date.now() }) }));
    lines.push(`request ${request.type} ${(await until((message) => message.id === id)).type}`);
  }
  const types = "hello snapshot changes device setup element activity traffic result error".split(" ");
  for (const type of types)
    lines.push(
      ...keysOf(await until((message) => message.type === type), 1).map((key) => `message ${type} ${key}`),
    );
  socket.terminate();
  return lines;
}

/** What programs can be written against, one fact a line. `url` is that build's gateway, live on its simulator. */
export async function surfaceOf(dist: string, url: string): Promise<string[]> {
  const get = async (path) => (await fetch(`${url}/api/v1${path}`)).json();
  const parts = [await routes(get), await messages(url), await flags(dist), await exported(dist)];
  return [...new Set(parts.flat())].sort();
}
