import { now } from "../base/time.ts";
import type { Probe } from "../drivers/driver.ts";
import { applies } from "./poller.ts";
import type { DeviceState } from "./state.ts";

/** Runs probes and hands their readings to the state, for one stretch of a device being in view. */
export class Reader {
  private readonly byKey = new Map<string, Probe>();
  private ended = false;

  constructor(
    private readonly probes: readonly Probe[],
    private readonly state: DeviceState,
  ) {
    for (const probe of probes) for (const key of probe.keys) this.byKey.set(key, probe);
  }

  get over(): boolean {
    return this.ended;
  }

  /** Answers that are still under way no longer count. */
  end(): void {
    this.ended = true;
  }

  probeFor(key: string): Probe | undefined {
    return this.byKey.get(key);
  }

  async read(probe: Probe): Promise<void> {
    if (this.ended) return;
    if (!applies(probe)) return this.state.drop(probe.keys);
    const { ticket } = this.state;
    const reading = await probe.read();
    if (!this.ended && applies(probe)) this.state.answered(reading, ticket, now());
  }

  /** Runs `read` on the probes of `keys`, or on all: first on the plain settings, since the others depend on them. */
  async each(keys: readonly string[] | "all", read: (probe: Probe) => Promise<void>): Promise<void> {
    const probes =
      keys === "all" ? this.probes : [...new Set(keys.flatMap((key) => this.byKey.get(key) ?? []))];
    const dependent = probes.filter(({ pace, when }) => pace === "level" || when);
    const plain = probes.filter((probe) => !dependent.includes(probe));
    if (plain.length > 0) await Promise.all(plain.map(read));
    await Promise.all(dependent.map(read));
  }
}
