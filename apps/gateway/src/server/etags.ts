import { createHash } from "node:crypto";
import { BrickdeckError, quote } from "@brickdeck/protocol";
import type { Request, Response } from "express";

export interface Exchange {
  request: Request;
  response: Response;
}

/** It follows from the content alone, so it outlasts restarts and changes to anything else. */
function digestOf(content: unknown): string {
  const sorted = (_key: string, value: unknown): unknown =>
    value && typeof value === "object" && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  return createHash("sha256").update(JSON.stringify(content, sorted)).digest("hex").slice(0, 32);
}

export function tagged<Content>({ response }: Exchange, content: Content): Content {
  response.set("ETag", `"${digestOf(content)}"`);
  return content;
}

export function memberOf<Member>(all: Record<string, Member>, id: string): Member | undefined {
  return Object.hasOwn(all, id) ? all[id] : undefined;
}

export function taggedMember<Member>(
  exchange: Exchange,
  kind: string,
  all: Record<string, Member>,
  id: string,
): Member {
  const member = memberOf(all, id);
  if (member) return tagged(exchange, member);
  throw new BrickdeckError("not_found", `There is no ${kind} ${quote(id)}. It may have been deleted.`);
}

/** Refuses a request whose condition fails. The ETag of the `list` that holds `content` is as good as its own. */
export function demandUnchanged({ request }: Exchange, what: string, content: unknown, list?: object): void {
  const refuse = (reason: string): never => {
    throw new BrickdeckError("precondition_failed", `${what} ${reason}`);
  };
  if (request.get("If-None-Match") === "*" && content)
    refuse("exists already, so nothing was saved. Edit that one instead.");
  const condition = request.get("If-Match");
  if (condition === undefined || (condition === "*" && content)) return;
  // A proxy that compresses makes a tag weak, or adds to it.
  if ([content, list].some((version) => version && condition.includes(digestOf(version)))) return;
  refuse(
    `was ${content ? "changed" : "deleted"} meanwhile, so nothing was saved. Read it again and repeat your change.`,
  );
}

/** The same for one of several things that have an id. */
export function demandMemberUnchanged(
  exchange: Exchange,
  kind: string,
  all: Record<string, unknown>,
  id: string,
): void {
  demandUnchanged(exchange, `The ${kind} ${quote(id)}`, memberOf(all, id), all);
}
