import { resolve } from "node:path";
import { BrickdeckError, newTokenBody, validate } from "@brickdeck/protocol";
import type { Command } from "commander";
import { Tokens } from "../access/tokens.ts";
import { printable } from "../base/text.ts";
import { addOption, defaultDataDir } from "./options.ts";

interface CreateOptions {
  role: string;
  name?: string;
  board?: string;
  link?: string;
}

const tokensOf = (command: Command): Tokens =>
  new Tokens(resolve(command.opts().dataDir ?? defaultDataDir()));

/** The secret is in the fragment, which browsers send to no server and so into no log. */
export const signInLink = (url: string, token: string): string =>
  `${url.replace(/\/+$/, "")}/sign-in#${token}`;

export function addTokenCommands(program: Command): void {
  const token = program
    .command("token")
    .description("create, list and revoke tokens, whether or not the gateway runs");
  const subcommand = (name: string, description: string): Command => {
    const command = token.command(name).description(description);
    addOption(command, "--data-dir <folder>", "the gateway's data folder");
    return command;
  };

  subcommand("create", "print a new token")
    .requiredOption("--role <role>", "operator or viewer")
    .option("--name <name>", "what it is for")
    .option("--board <id>", "limit it to the controls of one board")
    .option("--link <url>", "print a one-time sign-in link for the gateway at this address instead")
    .action(({ role, name, board, link }: CreateOptions, command: Command) => {
      if (link !== undefined && !/^https?:\/\//.test(link))
        throw new BrickdeckError(
          "bad_request",
          "--link takes the gateway's address, like http://pi.local:8080.",
        );
      const wanted = validate(newTokenBody, { role: role.toLowerCase(), name, board }, "the options");
      const created = tokensOf(command).create(wanted, wanted.name, link !== undefined);
      console.log(link === undefined ? created.token : signInLink(link, created.token));
    });

  subcommand("list", "list the tokens, without their secrets").action((_options, command: Command) => {
    const { tokens, faults } = tokensOf(command).survey();
    for (const fault of faults) console.error(printable(fault));
    for (const { id, role, board, created, expires, name } of tokens) {
      console.log(
        [
          id,
          board ? `${role} of ${board}` : role,
          new Date(created).toISOString(),
          expires ? `${name} (unused link)`.trim() : name,
        ]
          .map(printable)
          .join("\t"),
      );
    }
  });

  subcommand("revoke", "revoke a token, and close its sockets")
    .argument("<id>", "from the list")
    .action((id: string, _options, command: Command) => tokensOf(command).revoke(id));
}
