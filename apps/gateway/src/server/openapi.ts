import {
  API_PATH,
  bricklets,
  describeField,
  ERROR_STATUS,
  type Field,
  INTEGER_TYPES,
} from "@brickdeck/protocol";
import { z } from "zod";
import { VERSION } from "../base/version.ts";
import { accessOf, type Route } from "./route.ts";

const jsonSchema = (schema: z.ZodType): z.core.JSONSchema.JSONSchema =>
  z.toJSONSchema(schema, { io: "input", unrepresentable: "any" });
const json = (schema: object): object => ({ "application/json": { schema } });

function fieldJsonSchema(field: Field): object {
  const { type, count, symbols, choices, range } = field;
  const one = symbols
    ? { enum: [...Object.keys(symbols.values), ...Object.values(symbols.values)] }
    : type === "bool"
      ? { type: "boolean" }
      : type === "char" || type === "string"
        ? { type: "string", enum: choices }
        : {
            type: "integer",
            minimum: range?.[0] ?? INTEGER_TYPES[type].min,
            maximum: range?.[1] ?? INTEGER_TYPES[type].max,
          };
  const shape =
    count === undefined || type === "string"
      ? one
      : { type: "array", items: one, minItems: count, maxItems: count };
  return { ...shape, description: describeField(field) };
}

/** The bodies of the call route, as `<type>.<function>`. */
function callSchemas(): Record<string, object> {
  return Object.fromEntries(
    bricklets.flatMap(({ type, functions }) =>
      Object.entries<{ request: Record<string, Field> }>(functions).map(([name, { request }]) => {
        const properties = Object.fromEntries(
          Object.entries(request).map(([key, field]) => [key, fieldJsonSchema(field)]),
        );
        return [
          `${type}.${name}`,
          { type: "object", properties, required: Object.keys(request), additionalProperties: false },
        ];
      }),
    ),
  );
}

function operation(route: Route): object {
  const { path, summary, body, query, textMegabytes } = route;
  const { properties = {}, required = [] } = query ? jsonSchema(query) : {};
  return {
    summary,
    "x-access": accessOf(route),
    ...(accessOf(route) === "public" && { security: [] }),
    parameters: [
      ...[...path.matchAll(/:(\w+)/g)].map(([, name]) => ({
        name,
        in: "path",
        required: true,
        schema: { type: "string" },
      })),
      ...Object.entries(properties).map(([name, schema]) => ({
        name,
        in: "query",
        required: required.includes(name),
        schema,
      })),
    ],
    ...(body && { requestBody: { content: textMegabytes ? { "text/plain": {} } : json(jsonSchema(body)) } }),
    responses: {
      200: { description: "Done" },
      default: { description: "Refused", content: json({ $ref: "#/components/schemas/Error" }) },
    },
  };
}

/** Made from the route table, and so from the schemas that check requests. */
export function openApiDocument(routes: readonly Route[], basePath: string): object {
  const paths: Record<string, object> = {};
  for (const route of routes) {
    const path = route.path.replace(/:(\w+)/g, "{$1}");
    paths[path] = { ...paths[path], [route.method.toLowerCase()]: operation(route) };
  }
  const error = z.object({
    error: z.object({ code: z.enum(Object.keys(ERROR_STATUS)), message: z.string() }),
  });
  return {
    openapi: "3.1.0",
    info: { title: "Brickdeck", version: VERSION },
    servers: [{ url: basePath + API_PATH }],
    security: [{ token: [] }],
    paths,
    components: {
      securitySchemes: { token: { type: "http", scheme: "bearer" } },
      schemas: { Error: jsonSchema(error), ...callSchemas() },
    },
  };
}
