import { BrickdeckError, quote, validate } from "@brickdeck/protocol";
import { z } from "zod";
import { readJsonFile } from "../setup/json-file.ts";
import type { Message } from "./broker.ts";

export interface InitFile {
  beforeDevices: Message[];
  afterDevices: Message[];
}

const messages = z.record(z.string(), z.unknown());
const phases = z.strictObject({ pre_connect: messages.default({}), post_connect: messages.default({}) });

/** Topics and their payloads, as the vendor's bindings take them at their start. */
export function readInitFile(path: string, prefix: string): InitFile {
  const json = readJsonFile(path);
  if (json === undefined)
    throw new BrickdeckError("bad_request", `There is no init file ${path}. Check its path.`);
  const all = validate(messages, json, path);
  const { pre_connect, post_connect } =
    "pre_connect" in all || "post_connect" in all
      ? validate(phases, all, path)
      : { pre_connect: {}, post_connect: all };
  const list = (phase: object): Message[] =>
    Object.entries(phase).map(([topic, payload]) => {
      if (
        !topic.startsWith(prefix) ||
        !/^(request|register)\/[^#+\p{Cc}]{1,900}$/u.test(topic.slice(prefix.length))
      ) {
        throw new BrickdeckError(
          "bad_request",
          `${path} cannot hold the topic ${quote(topic)}. Begin with ${prefix}request/ or ${prefix}register/, and use no wildcard.`,
        );
      }
      return {
        topic,
        text: typeof payload === "string" ? payload : JSON.stringify(payload),
        retained: false,
      };
    });
  return { beforeDevices: list(pre_connect), afterDevices: list(post_connect) };
}

/** The vendor's prefix, ready to have a level added. */
export const topicPrefix = (prefix: string): string =>
  prefix === "" || prefix.endsWith("/") ? prefix : `${prefix}/`;
