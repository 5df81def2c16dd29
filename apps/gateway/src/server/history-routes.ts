import {
  ACTIVITY_KINDS,
  BrickdeckError,
  fieldSchema,
  MAX_ACTIVITY_ENTRIES,
  MAX_HISTORY_SIGNALS,
  MAX_POINTS,
  MAX_POINTS_IN_ALL,
  ORIGINS,
  quote,
  retentionSchema,
  signalTitle,
} from "@brickdeck/protocol";
import type { Response } from "express";
import { z } from "zod";
import { now } from "../base/time.ts";
import { csv } from "../history/export/csv.ts";
import { exportFile, exportJson, exportSummary } from "../history/export/stream.ts";
import { vcd } from "../history/export/vcd.ts";
import type { Reader } from "../history/history.ts";
import type { Range } from "../history/store/queries.ts";
import { type Route, route, Streamed } from "./route.ts";
import type { Services } from "./services.ts";

/** The year 2255, up to which microseconds are exact. */
const LAST_TIME = 9e12;

const timeAdvice = { error: "Use milliseconds since 1970, or a time like 2026-03-01T03:12:00Z" };
const time = z.preprocess(
  (text) =>
    /^\d{4}-\d\d-\d\d/.test(String(text))
      ? Date.parse(String(text))
      : String(text).trim() === ""
        ? text
        : Number(text),
  z.number(timeAdvice).min(0, timeAdvice).max(LAST_TIME, timeAdvice),
);
const count = (max: number): z.ZodType<number> =>
  z.preprocess(Number, fieldSchema({ type: "uint32", range: [1, max] }));

const signalAdvice = { error: `Name 1 to ${MAX_HISTORY_SIGNALS} signals, each as signal=<id>` };
const signal = z.array(z.string(), signalAdvice).max(MAX_HISTORY_SIGNALS, signalAdvice);
const period = { from: time.optional(), to: time.optional() };

const historyQuery = z.object({
  signal,
  ...period,
  points: count(MAX_POINTS).optional(),
  format: z.enum(["json", "csv", "vcd"]).optional(),
  locale: z.enum(["en", "de"]).optional(),
});

const statsQuery = z
  .object({ signal, ...period, active_low: signal.optional() })
  .refine((query) => (query.active_low ?? []).every((id) => query.signal.includes(id)), {
    path: ["active_low"],
    error: "Name signals that are asked for, as in signal=<id>&active_low=<id>",
  });

/** Without the setup's defaults, so that a key that is left out stays as it is. */
const retentionChange = z.strictObject({
  days: retentionSchema.shape.days.unwrap().optional(),
  megabytes: retentionSchema.shape.megabytes.unwrap().optional(),
  memory_only: retentionSchema.shape.memory_only.unwrap().optional(),
});

export function historyRoutes(services: Services): Route[] {
  const { history, setup } = services;
  /** Its queries end when the client leaves. */
  function readerFor(response: Response): Reader {
    const left = new AbortController();
    if (response.closed) left.abort();
    response.once("close", () => left.abort());
    return history.reader(left.signal);
  }
  return [
    route({
      method: "GET",
      path: "/history",
      summary: "Changes, a summary or a file",
      query: historyQuery,
      handle: ({ query, response }) => answerHistory(services, readerFor(response), query),
    }),
    route({
      method: "GET",
      path: "/history/stats",
      summary: "Pulse figures, or minimum, mean and maximum",
      query: statsQuery,
      handle: async ({ query, response }) =>
        readerFor(response).query("stats", await rangeOf(services, query), query.active_low),
    }),
    route({
      method: "GET",
      path: "/history/edge",
      summary: "The nearest edge",
      query: z.object({ signal, time, direction: z.enum(["after", "before"]) }),
      handle: async ({ query, response }) =>
        readerFor(response).query("edge", await known(services, query.signal), query.time, query.direction),
    }),
    route({
      method: "GET",
      path: "/history/since",
      summary: "Since when signals have had their levels",
      query: z.object({ signal }),
      handle: async ({ query, response }) =>
        readerFor(response).query("since", await known(services, query.signal)),
    }),
    route({
      method: "GET",
      path: "/history/signals",
      summary: "Every recorded signal",
      handle: () => history.query("signals"),
    }),
    route({
      method: "GET",
      path: "/history/usage",
      summary: "The size of the history",
      handle: () => history.usage(),
    }),
    route({
      method: "PUT",
      path: "/history/retention",
      summary: "Set how much history is kept",
      body: retentionChange,
      handle: ({ body }) => setup.edit((draft) => Object.assign(draft.history, body)),
    }),
    route({
      method: "POST",
      path: "/history/rewind",
      summary: "Move times that are ahead back to this machine's clock",
      handle: () => history.rewind(),
    }),
    route({
      method: "GET",
      path: "/activity",
      summary: "Commands, setting changes and outages",
      query: z.object({
        ...period,
        uid: signal.optional(),
        limit: count(MAX_ACTIVITY_ENTRIES).optional(),
        kind: z.enum(ACTIVITY_KINDS).optional(),
        origin: z.enum(ORIGINS).optional(),
        by: z.string().optional(),
      }),
      handle: ({ query, response }) =>
        readerFor(response).query(
          "activity",
          query.from ?? 0,
          query.to ?? LAST_TIME,
          query.uid ?? [],
          query.limit ?? 200,
          { kind: query.kind, origin: query.origin, by: query.by },
        ),
    }),
  ];
}

/** A device that is absent still has its past. */
async function known({ bus, history }: Services, signals: readonly string[]): Promise<string[]> {
  const recorded = signals.every((id) => bus.has(id)) ? [] : await history.query("signals");
  const unknown = signals.find((id) => !bus.has(id) && !recorded.includes(id));
  if (unknown !== undefined)
    throw new BrickdeckError(
      "not_found",
      `There is no signal ${quote(unknown)}. GET /history/signals lists them.`,
    );
  return [...new Set(signals)];
}

async function rangeOf(
  services: Services,
  query: { signal: string[]; from?: number; to?: number },
): Promise<Range> {
  const signals = await known(services, query.signal);
  const oldest = (await services.history.usage()).oldest ?? 0;
  const { from = Math.min(oldest, query.to ?? oldest), to = Math.max(from, now()) } = query;
  if (from > to) throw new BrickdeckError("bad_request", `from (${from}) is after to (${to}). Swap them.`);
  return { signals, from, to: Math.max(from, Math.min(to, now())) };
}

async function answerHistory(
  services: Services,
  reader: Reader,
  query: z.infer<typeof historyQuery>,
): Promise<unknown> {
  const { history, registry, setup } = services;
  const { points, format = "json", locale = "en" } = query;
  const range = await rangeOf(services, query);
  if (format === "json" && points === undefined)
    return new Streamed("application/json", exportJson(reader, range));
  if (format === "json" && points !== undefined) {
    if (points * range.signals.length <= MAX_POINTS_IN_ALL)
      return new Streamed("application/json", await exportSummary(reader, range, points));
    throw new BrickdeckError(
      "too_large",
      `Points times signals is at most ${MAX_POINTS_IN_ALL}. Ask for fewer of either.`,
    );
  }
  const columns = range.signals.map((id) => ({
    id,
    name: signalTitle(id, setup.current.names, (uid) => registry.find(uid)?.type),
  }));
  // A VCD reader would make samples of all the years before the first record.
  const from =
    format === "vcd"
      ? Math.min(range.to, Math.max(range.from, (await history.usage()).oldest ?? 0))
      : range.from;
  const file = format === "vcd" ? vcd(columns, from, range.to) : csv(columns, locale);
  const name = `brickdeck-${new Date(from).toISOString().slice(0, 19).replaceAll(":", "-")}.${format}`;
  return new Streamed(file.contentType, exportFile(reader, { ...range, from }, file), name);
}
