import { BrickdeckError, ERROR_STATUS, quote, validate } from "@brickdeck/protocol";
import express, { type ErrorRequestHandler, type Request, type Router } from "express";
import type { z } from "zod";
import type { Log } from "../base/log.ts";
import { messageOf } from "../base/system-error.ts";
import { decodeText, parseJson } from "../base/text.ts";

const MAX_BODY_BYTES = 1024 * 1024;

type ParameterNames<Path> = Path extends `${string}:${infer Name}/${infer Rest}`
  ? Name | ParameterNames<Rest>
  : Path extends `${string}:${infer Name}`
    ? Name
    : never;

export interface Route<Path extends string = string, Body = unknown> {
  method: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  path: Path;
  body?: z.ZodType<Body>;
  /** Its result is the answer; nothing becomes `{}`. */
  handle(input: {
    params: Record<ParameterNames<Path>, string>;
    query: URLSearchParams;
    body: Body;
  }): unknown;
}

export function route<const Path extends string, Body = undefined>(definition: Route<Path, Body>): Route {
  return definition as Route;
}

export function apiRouter(routes: readonly Route[]): Router {
  const router = express.Router();
  // Whatever the content type says: `curl -d` calls JSON a form. The Origin check is what keeps other sites out.
  router.use(express.raw({ type: () => true, limit: MAX_BODY_BYTES }));
  for (const { method, path, body, handle } of routes) {
    router[method.toLowerCase() as Lowercase<typeof method>](path, async (request, response) => {
      const input = {
        params: request.params,
        query: queryOf(request),
        body: body && validate(body, jsonOf(request), "the body"),
      };
      response.set("Cache-Control", "no-store").json((await handle(input)) ?? {});
    });
  }
  router.use((request) => {
    const [, topic] = request.path.split("/");
    const near = routes.filter(({ path }) => path.split("/")[1] === topic);
    const advice =
      near.length > 0
        ? `There is ${near.map(({ method, path }) => `${method} ${path}`).join(", ")}.`
        : "docs/api.md lists them.";
    throw new BrickdeckError(
      "not_found",
      `There is no route ${request.method} ${quote(request.path)}. ${advice}`,
    );
  });
  return router;
}

function queryOf(request: Request): URLSearchParams {
  return new URL(request.originalUrl, "http://localhost").searchParams;
}

function jsonOf({ body }: Request): unknown {
  const text = body instanceof Buffer && body.length > 0 ? decodeText(body, "The body").trim() : "";
  return text === "" ? {} : parseJson(text, "The body");
}

/** What a client is told. A fault of our own goes to the log, and only there with its stack. */
export function toPublicError(error: unknown, log: Log): BrickdeckError {
  if (error instanceof BrickdeckError) return error;
  const status = error instanceof Error && "status" in error ? Number(error.status) : 500;
  if (status === 413)
    return new BrickdeckError("too_large", "The body is larger than 1 MB. Send less at a time.");
  if (status === 404) return new BrickdeckError("not_found", "There is no such file. Reload the page.");
  if (status < 500)
    return new BrickdeckError("bad_request", `The request is malformed: ${messageOf(error)}.`);
  log.error("A request failed.", error);
  return new BrickdeckError("internal", "Brickdeck failed at this request. Its log has the details.");
}

export function errorHandler(log: Log): ErrorRequestHandler {
  return (thrown, _request, response, _next) => {
    const error = toPublicError(thrown, log);
    if (response.headersSent) response.destroy();
    else response.status(ERROR_STATUS[error.code]).json({ error });
  };
}
