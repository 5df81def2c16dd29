import { BrickdeckError, newTokenBody, quote, type SessionInfo, signInBody } from "@brickdeck/protocol";
import { type Route, route } from "./route.ts";
import type { Services } from "./services.ts";

export function accessRoutes({ gate, setup }: Services): Route[] {
  return [
    route({
      method: "GET",
      path: "/session",
      summary: "Who is signed in",
      access: "public",
      handle({ visitor, request, response }): SessionInfo {
        gate.renew(request, response);
        return {
          sign_in_required: gate.required,
          role: visitor?.role ?? null,
          board: visitor?.board,
          token_command: visitor ? undefined : gate.tokenCommand,
        };
      },
    }),
    route({
      method: "POST",
      path: "/session",
      summary: "Sign a browser in",
      access: "public",
      body: signInBody,
      handle: ({ request, response, body }) => gate.signIn(request, response, body.token),
    }),
    route({
      method: "DELETE",
      path: "/session",
      summary: "Sign a browser out",
      access: "public",
      handle: ({ request, response }) => gate.signOut(request, response),
    }),
    route({
      method: "GET",
      path: "/tokens",
      summary: "List tokens",
      access: "operator",
      handle: () => gate.tokens.list().map(({ hash: _, ...info }) => info),
    }),
    route({
      method: "POST",
      path: "/tokens",
      summary: "Create a token or a one-time link",
      body: newTokenBody,
      handle({ body }) {
        if (body.board && !Object.hasOwn(setup.current.boards, body.board)) {
          throw new BrickdeckError(
            "bad_request",
            `There is no board ${quote(body.board)}. GET /boards lists them.`,
          );
        }
        const example = body.board && setup.simulation === "example" ? true : undefined;
        return gate.tokens.create({ ...body, example }, body.name, body.one_time);
      },
    }),
    route({
      method: "DELETE",
      path: "/tokens/:id",
      summary: "Revoke a token",
      handle: ({ params }) => gate.revoke(params.id),
    }),
  ];
}
