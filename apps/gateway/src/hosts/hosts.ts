import {
  type Address,
  BrickdeckError,
  DEFAULT_BRICKD_PORT,
  Emitter,
  formatAddress,
  type Link,
  parseAddress,
  quote,
  secretProblem,
} from "@brickdeck/protocol";
import { type Simulator, startSimulator } from "@brickdeck/simulator";
import type { Log } from "../base/log.ts";
import type { Timing } from "../base/timing.ts";
import { Connection } from "../link/connection.ts";
import { BrickdLink, type LinkOptions } from "../link/link.ts";
import { describeProblem } from "../link/problems.ts";
import type { Registry } from "../mirror/registry.ts";
import type { StoredHosts } from "../setup/stored-hosts.ts";

const MAX_HOSTS = 32;

export interface HostOption {
  address: Address;
  secret?: string | undefined;
}

/** The links of a gateway. The simulator stands in while no host is configured, and never beside one. */
export class Hosts extends Emitter<{ changed: [] }> {
  simulator: Simulator | undefined;
  private readonly links = new Map<string, BrickdLink>();
  private changing: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly registry: Registry,
    private readonly stored: StoredHosts,
    private readonly timing: Timing,
    private readonly log: Log,
  ) {
    super();
  }

  async start(given: readonly HostOption[]): Promise<void> {
    for (const { address, secret } of given) this.open({ address, secret, source: "option" });
    for (const [address, secret] of this.stored.hosts) {
      this.open({ address: parseAddress(address, DEFAULT_BRICKD_PORT), secret, source: "setup" });
    }
    await this.simulateIfAlone();
  }

  list(): Link[] {
    return [...this.links.values()].map((link) => link.describe());
  }

  /** Adding a stored host again changes its secret. */
  async add(text: string, secret: string | undefined, verify: boolean): Promise<Link> {
    const address = parseAddress(text, DEFAULT_BRICKD_PORT);
    const name = formatAddress(address);
    const problem = secretProblem(secret ?? "");
    if (problem) throw new BrickdeckError("bad_request", problem);
    if (verify) await this.verify(address, secret);
    return this.inTurn(async () => {
      this.refuseFixed(name);
      if (this.links.size >= MAX_HOSTS && !this.links.has(name)) {
        throw new BrickdeckError(
          "too_many",
          `A gateway links to at most ${MAX_HOSTS} hosts. Remove one first.`,
        );
      }
      this.stored.add(name, secret || undefined);
      await this.stopSimulating();
      this.shut(name);
      return this.open({ address, secret, source: "setup" }).describe();
    });
  }

  remove(text: string): Promise<void> {
    return this.inTurn(async () => {
      const name = formatAddress(parseAddress(text, DEFAULT_BRICKD_PORT));
      if (!this.links.has(name))
        throw new BrickdeckError("not_found", `There is no host ${quote(name)}. GET /health lists them.`);
      this.refuseFixed(name);
      this.stored.remove(name);
      this.shut(name);
      await this.simulateIfAlone();
    });
  }

  close(): Promise<void> {
    return this.inTurn(async () => {
      for (const link of this.links.values()) link.close();
      await this.simulator?.close();
    });
  }

  private inTurn<Result>(change: () => Promise<Result>): Promise<Result> {
    const done = this.changing.then(change);
    this.changing = done.catch(() => {});
    return done;
  }

  private refuseFixed(name: string): void {
    const source = this.links.get(name)?.options.source;
    if (source === "option")
      throw new BrickdeckError(
        "conflict",
        `${name} was given with --brickd. Change it where Brickdeck is started.`,
      );
    if (source === "simulator")
      throw new BrickdeckError("conflict", `${name} is the built-in simulator. Add a brickd to end it.`);
  }

  private verify(address: Address, secret: string | undefined): Promise<void> {
    return new Promise((resolve, reject) => {
      const trial: Connection = new Connection(address, secret, this.timing, {
        ready: () => resolve(trial.close()),
        ended: (problem) =>
          reject(new BrickdeckError("offline", describeProblem(problem, formatAddress(address)).message)),
        callback: () => {},
        roundTrip: () => {},
      });
    });
  }

  private open(options: LinkOptions): BrickdLink {
    const existing = this.links.get(formatAddress(options.address));
    if (existing) return existing;
    const link = new BrickdLink(options, this.timing);
    this.links.set(link.address, link);
    this.registry.attach(link);
    link.on("changed", () => this.emit("changed"));
    if (options.source !== "simulator") {
      link.on("up", () => this.log.info(`Connected to brickd at ${link.address}.`));
      link.on("problem", (message) => this.log.warn(`${message} Brickdeck keeps trying.`));
    }
    this.emit("changed");
    return link;
  }

  private shut(name: string): void {
    const link = this.links.get(name);
    if (!link) return;
    this.links.delete(name);
    link.close();
    this.registry.detach(link);
  }

  private async simulateIfAlone(): Promise<void> {
    if (this.links.size > 0) return;
    const simulator = await startSimulator();
    this.simulator = simulator;
    this.open({
      address: { host: simulator.host, port: simulator.port },
      secret: undefined,
      source: "simulator",
    });
    this.log.info(
      'No brickd is configured, so this is a simulated stack. Choose "Connect to a brickd" on the page, or start with --brickd HOST.',
    );
  }

  private async stopSimulating(): Promise<void> {
    const { simulator } = this;
    if (!simulator) return;
    this.simulator = undefined;
    this.shut(formatAddress(simulator));
    await simulator.close();
  }
}
