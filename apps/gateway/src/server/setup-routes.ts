import {
  addHostBody,
  deviceOptionsBody,
  nameBody,
  replaceBody,
  resolveBody,
  type Setup,
  setupSchema,
} from "@brickdeck/protocol";
import { previewSetup } from "../keeping/preview.ts";
import { type Route, route } from "./route.ts";
import type { Services } from "./services.ts";

export function setupRoutes({ setup, editor, hosts, registry }: Services): Route[] {
  const document = (): Setup => ({ ...setup.current, hosts: setup.current.hosts ?? [] });
  return [
    route({ method: "GET", path: "/setup", handle: document }),
    route({
      method: "PUT",
      path: "/setup",
      body: setupSchema,
      handle: ({ body }) => editor.replaceAll(body).then(document),
    }),
    route({
      method: "POST",
      path: "/setup/preview",
      body: setupSchema,
      handle: ({ body }) => previewSetup(setup.current, body, registry),
    }),
    route({
      method: "PUT",
      path: "/names/:id",
      body: nameBody,
      handle: ({ params, body }) => editor.rename(params.id, body.name),
    }),
    route({
      method: "PATCH",
      path: "/devices/:uid/options",
      body: deviceOptionsBody,
      handle: ({ params, body }) => editor.setOptions(params.uid, body),
    }),
    route({
      method: "POST",
      path: "/devices/:uid/resolve",
      body: resolveBody,
      handle: ({ params, body, caller }) => editor.resolve(caller, params.uid, body.use, body.keys),
    }),
    route({
      method: "POST",
      path: "/devices/:uid/replace",
      body: replaceBody,
      handle: ({ params, body }) => editor.replaceDevice(params.uid, body.with),
    }),
    route({ method: "DELETE", path: "/devices/:uid", handle: ({ params }) => editor.forget(params.uid) }),
    route({
      method: "POST",
      path: "/hosts",
      body: addHostBody,
      handle: ({ body }) => hosts.add(body.address, body.secret, body.verify),
    }),
    route({
      method: "DELETE",
      path: "/hosts/:address",
      handle: ({ params }) => hosts.remove(params.address),
    }),
    route({
      method: "POST",
      path: "/hosts/:address/enumerate",
      handle: ({ params }) => hosts.link(params.address).connection.enumerate(),
    }),
  ];
}
