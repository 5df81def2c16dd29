import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { MqttAccess } from "@brickdeck/protocol";
import {
  blankDeviceSetup,
  type DeviceOptions,
  type DeviceSetup,
  Emitter,
  inOldestFormat,
  type Setup,
  setupSchema,
  validate,
} from "@brickdeck/protocol";
import { z } from "zod";
import { Allowance } from "../base/allowance.ts";
import type { Problems } from "../base/problems.ts";
import { messageOf } from "../base/system-error.ts";
import { StoredFile } from "./stored-file.ts";

const RETRY_SAVE_MS = 10_000;

const secretsSchema = z.strictObject({
  version: z.literal(1),
  hosts: z.record(z.string(), z.string()).default({}),
  /** With its address, so that an imported setup cannot send it to another broker. */
  mqtt: z.strictObject({ url: z.string(), password: z.string() }).optional(),
});

/** Secrets by address. */
type HostSecrets = Map<string, string | undefined>;

/** The setup in force. The simulated stack has a folder of its own, so that nothing of it mixes with real data. */
export class SetupStore extends Emitter<{ changed: [before: Setup]; moved: [] }> {
  current: Setup;
  /** Where the data of the present stack belongs. */
  folder: string;
  private readonly real: StoredFile<Setup>;
  private readonly secrets: StoredFile<z.infer<typeof secretsSchema>>;
  private file: StoredFile<Setup>;
  /** A script that changes settings all day must not wear out an SD card. */
  private readonly saves = new Allowance(30, 0.1);
  private saveLater: NodeJS.Timeout | undefined;

  constructor(
    private readonly dataDir: string,
    readonly passive: boolean,
    private readonly problems: Problems,
  ) {
    super();
    this.folder = dataDir;
    this.file = this.real = new StoredFile(join(dataDir, "setup.json"), setupSchema, problems);
    this.secrets = new StoredFile(join(dataDir, "secrets.json"), secretsSchema, problems);
    this.current = this.file.content;
  }

  get lost(): boolean {
    return this.real.lost;
  }

  simulate(simulated: boolean): void {
    this.flush();
    this.folder = simulated ? join(this.dataDir, "simulated") : this.dataDir;
    this.file = simulated
      ? new StoredFile(join(this.folder, "setup.json"), setupSchema, this.problems)
      : this.real;
    this.emit("moved");
    this.adopt(this.file.content);
  }

  optionsOf(uid: string): DeviceOptions {
    const {
      keep = true,
      passive = false,
      active_low = [],
      arm_anyway = false,
    } = this.current.devices[uid] ?? {};
    return { keep, passive: passive || this.passive, active_low, arm_anyway };
  }

  hosts(): HostSecrets {
    const addresses = (this.real.content.hosts ?? []).map(({ address }) => address);
    return new Map(addresses.map((address) => [address, this.secrets.content.hosts[address]]));
  }

  setHosts(hosts: HostSecrets): void {
    this.flush();
    const next = validate(
      setupSchema,
      { ...this.real.content, hosts: [...hosts.keys()].map((address) => ({ address })) },
      "the setup",
    );
    const secrets = [...hosts].flatMap(([address, secret]) => (secret ? [[address, secret]] : []));
    this.real.write(next);
    this.secrets.write({ ...this.secrets.content, hosts: Object.fromEntries(secrets) }, true);
    if (this.file === this.real) this.adopt(next);
  }

  mqtt(): MqttAccess | undefined {
    const [config, secret] = [this.current.mqtt, this.secrets.content.mqtt];
    return config?.username && config.url === secret?.url
      ? { ...config, password: secret.password || undefined }
      : config;
  }

  setMqtt(access: MqttAccess | undefined): void {
    const { password, ...config } = access ?? { url: "" };
    if (password !== undefined || !access)
      this.secrets.write(
        { ...this.secrets.content, mqtt: access && { url: access.url, password: password ?? "" } },
        true,
      );
    this.edit((draft) => Object.assign(draft, { mqtt: access && config }));
  }

  /** A change that the user has asked for: it is saved now, or fails and changes nothing. */
  edit(change: (draft: Setup) => void): void {
    const next = validate(setupSchema, this.changed(change), "the setup");
    this.file.write(next);
    this.adopt(next);
  }

  /** A change that follows from what a device does. It holds even while it cannot be saved. */
  note(change: (draft: Setup) => void): void {
    const next = this.changed(change);
    if (isDeepStrictEqual(next, this.current)) return;
    this.adopt(next);
    if (this.saves.take()) this.flush();
    else this.saveLater ??= setTimeout(() => this.flush(), RETRY_SAVE_MS).unref();
  }

  /**
   * A change that must survive a kill. It is saved now, or fails and changes nothing. It is made to the
   * saved setup and the present one separately, so the file is written only if the change matters to it.
   */
  amend(change: (draft: Setup) => void): void {
    const saved = structuredClone(this.file.content);
    change(saved);
    if (!isDeepStrictEqual(saved, this.file.content)) this.file.write(inOldestFormat(saved));
    this.adopt(this.changed(change));
  }

  /** A document that names hosts describes real hardware, whatever runs now. */
  replace(setup: Setup): void {
    const file = setup.hosts?.length ? this.real : this.file;
    const { hosts = file.content.hosts, ...rest } = setup;
    const next = hosts?.length ? { ...rest, hosts } : rest;
    file.write(next, true);
    if (file === this.file) this.adopt(next);
  }

  flush(): void {
    clearTimeout(this.saveLater);
    this.saveLater = undefined;
    try {
      if (this.current !== this.file.content && !this.file.lost) this.file.write(this.current);
      this.problems.report("saving", undefined);
    } catch (error) {
      this.problems.report("saving", `${messageOf(error)} Brickdeck keeps trying.`);
      this.saveLater = setTimeout(() => this.flush(), RETRY_SAVE_MS).unref();
    }
  }

  private changed(change: (draft: Setup) => void): Setup {
    const draft = structuredClone(this.current);
    change(draft);
    return inOldestFormat(draft);
  }

  private adopt(next: Setup): void {
    const before = this.current;
    this.current = next;
    if (!isDeepStrictEqual(before, next)) this.emit("changed", before);
  }
}

/** The entry of a device in a draft, made if need be. */
export function entryOf(draft: Setup, uid: string, type: string | null): DeviceSetup {
  const entry = draft.devices[uid] ?? blankDeviceSetup();
  draft.devices[uid] = entry;
  if (type) entry.type = type;
  return entry;
}
