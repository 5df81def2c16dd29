import { join } from "node:path";
import { validate } from "@brickdeck/protocol";
import { z } from "zod";
import { readJsonFile, writeJsonFile } from "./json-file.ts";

const version = z.literal(1, { error: "This release reads version 1; use the release that wrote the file" });
const setupSchema = z.object({ version, hosts: z.array(z.object({ address: z.string() })) });
const secretsSchema = z.object({ version, hosts: z.record(z.string(), z.string()) });

/** The hosts added from the page. Secrets have a file of their own, so that the setup can be shared. */
export class StoredHosts {
  /** Secrets by address. */
  hosts = new Map<string, string | undefined>();
  private readonly setupPath: string;
  private readonly secretsPath: string;

  constructor(dataDir: string) {
    this.setupPath = join(dataDir, "setup.json");
    this.secretsPath = join(dataDir, "secrets.json");
    const setup = validate(
      setupSchema,
      readJsonFile(this.setupPath) ?? { version: 1, hosts: [] },
      this.setupPath,
    );
    const secrets = validate(
      secretsSchema,
      readJsonFile(this.secretsPath) ?? { version: 1, hosts: {} },
      this.secretsPath,
    );
    for (const { address } of setup.hosts) this.hosts.set(address, secrets.hosts[address]);
  }

  add(address: string, secret: string | undefined): void {
    this.save(new Map(this.hosts).set(address, secret));
  }

  remove(address: string): void {
    this.save(new Map([...this.hosts].filter(([other]) => other !== address)));
  }

  private save(hosts: Map<string, string | undefined>): void {
    writeJsonFile(this.secretsPath, { version: 1, hosts: Object.fromEntries(hosts) });
    writeJsonFile(this.setupPath, { version: 1, hosts: [...hosts.keys()].map((address) => ({ address })) });
    this.hosts = hosts;
  }
}
