import {
  addHostBody,
  boardSchema,
  deviceOptionsBody,
  mqttBody,
  nameBody,
  quote,
  replaceBody,
  resolveBody,
  type Setup,
  setupSchema,
  slug,
  validate,
} from "@brickdeck/protocol";
import { previewSetup } from "../keeping/preview.ts";
import { type Route, route } from "./route.ts";
import type { Services } from "./services.ts";

export function setupRoutes({ setup, editor, hosts, registry, mqtt, control }: Services): Route[] {
  const document = (): Setup => ({ ...setup.current, hosts: setup.current.hosts ?? [] });
  return [
    route({ method: "GET", path: "/setup", summary: "The setup", handle: document }),
    route({
      method: "PUT",
      path: "/setup",
      summary: "Replace the setup",
      body: setupSchema,
      handle: ({ body, asCommand }) =>
        asCommand((command) => {
          control.demandTimely(command, "Brickdeck", "import a setup");
          return editor.replaceAll(body).then(document);
        }),
    }),
    route({
      method: "POST",
      path: "/setup/preview",
      summary: "What a setup would change",
      body: setupSchema,
      handle: ({ body }) => previewSetup(setup.current, body, registry),
    }),
    route({
      method: "PUT",
      path: "/names/:id",
      summary: "Name a device or signal",
      body: nameBody,
      handle: ({ params, body }) => editor.rename(params.id, body.name),
    }),
    route({
      method: "PATCH",
      path: "/devices/:uid/options",
      summary: "Set how a device is treated",
      body: deviceOptionsBody,
      handle: ({ params, body }) => editor.setOptions(params.uid, body),
    }),
    route({
      method: "POST",
      path: "/devices/:uid/resolve",
      summary: "Settle conflicts of kept settings",
      body: resolveBody,
      handle: ({ params, body, asCommand }) =>
        asCommand((command) => editor.resolve(command, params.uid, body.use, body.keys)),
    }),
    route({
      method: "POST",
      path: "/devices/:uid/replace",
      summary: "Move names and settings to another device",
      body: replaceBody,
      handle: ({ params, body, asCommand }) =>
        asCommand((command) => {
          control.demandTimely(command, params.uid, `replace with ${quote(body.with)}`);
          return editor.replaceDevice(params.uid, body.with);
        }),
    }),
    route({
      method: "DELETE",
      path: "/devices/:uid",
      summary: "Forget an absent device",
      handle: ({ params }) => editor.forget(params.uid),
    }),
    route({ method: "GET", path: "/boards", summary: "All boards", handle: () => setup.current.boards }),
    route({
      method: "PUT",
      path: "/boards/:id",
      summary: "Create or change a board",
      body: boardSchema,
      handle: ({ params, body }) =>
        setup.edit(({ boards }) =>
          Object.assign(boards, { [validate(slug, params.id, "the board's id")]: body }),
        ),
    }),
    route({
      method: "DELETE",
      path: "/boards/:id",
      summary: "Delete a board",
      handle: ({ params }) => editor.removeBoard(params.id),
    }),
    route({
      method: "PUT",
      path: "/mqtt",
      summary: "Set the MQTT broker",
      body: mqttBody,
      handle: ({ body }) => mqtt.configure(body),
    }),
    route({
      method: "DELETE",
      path: "/mqtt",
      summary: "Switch MQTT off",
      handle: () => mqtt.configure(undefined),
    }),
    route({
      method: "POST",
      path: "/hosts",
      summary: "Add a brickd",
      body: addHostBody,
      handle: ({ body }) => hosts.add(body.address, body.secret, body.verify),
    }),
    route({
      method: "DELETE",
      path: "/hosts/:address",
      summary: "Remove a brickd",
      handle: ({ params }) => hosts.remove(params.address),
    }),
    route({
      method: "POST",
      path: "/hosts/:address/enumerate",
      summary: "Search a host for devices",
      handle: ({ params }) => hosts.link(params.address).search(),
    }),
  ];
}
