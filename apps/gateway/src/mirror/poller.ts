import type { Timing } from "../base/timing.ts";
import type { Probe } from "../drivers/driver.ts";

/** Polls go on past a lost answer, but do not pile up at a device that has gone quiet. */
const MAX_OPEN_PER_PROBE = 3;
/** Where a device cannot keep up, its settings wait, so that its levels do not queue behind them. */
const MAX_OPEN_SETTINGS = 8;
/** The counters of 2.0 models sample their pin, and so count an edge a little after it. */
const COUNTER_LAG_MS = 300;

export const applies = (probe: Probe): boolean => probe.when?.() ?? true;

/**
 * Decides when to ask a device what, from its state alone: browsers cause no polls. At the default
 * timing the busiest model gets 5 level, 17 setting and 7 follow-up questions a second.
 */
export class Poller {
  private readonly open = new Map<Probe, number>();
  private readonly followedUntil = new Map<Probe, number>();
  private readonly timers = new Map<string, NodeJS.Timeout>();
  private readonly levelProbes: Probe[];
  private readonly settingProbes: Probe[];
  levelIntervalMs = 0;
  private stopped = false;

  constructor(
    probes: readonly Probe[],
    private readonly timing: Timing,
    private readonly read: (probe: Probe) => Promise<void>,
  ) {
    this.levelProbes = probes.filter(({ pace }) => pace === "level");
    this.settingProbes = probes.filter(({ pace }) => pace !== "level");
    if (this.settingProbes.length > 0) this.sweep(0);
  }

  pollLevelsEvery(ms: number): void {
    if (ms === this.levelIntervalMs || this.stopped) return;
    this.levelIntervalMs = ms;
    this.repeat("levels", ms, () => {
      for (const probe of this.levelProbes) this.ask(probe);
    });
  }

  /** Asks again soon, and for a little while, taking turns with whatever else is followed. */
  follow(probe: Probe): void {
    if (this.stopped) return;
    this.followedUntil.set(probe, performance.now() + COUNTER_LAG_MS);
    if (!this.timers.has("follow")) this.repeat("follow", this.timing.followUp, () => this.followNext());
  }

  stop(): void {
    this.stopped = true;
    for (const timer of this.timers.values()) clearTimeout(timer);
  }

  private followNext(): void {
    const [next] = this.followedUntil;
    if (!next) {
      clearInterval(this.timers.get("follow"));
      this.timers.delete("follow");
      return;
    }
    const [probe, until] = next;
    this.followedUntil.delete(probe);
    if (performance.now() < until) this.followedUntil.set(probe, until);
    this.ask(probe);
  }

  // Each turn is set by the start of the round, so that late timers do not add up over 60 probes.
  private sweep(turn: number, roundStart = performance.now()): void {
    const { length } = this.settingProbes;
    const due = roundStart + ((turn + 1) * this.timing.settingsSweep) / length;
    const next = (): void => {
      const unanswered = this.settingProbes.filter((probe) => this.open.get(probe)).length;
      if (unanswered >= MAX_OPEN_SETTINGS) {
        this.sweep(turn, performance.now() - (turn * this.timing.settingsSweep) / length);
        return;
      }
      this.ask(this.settingProbes[turn] as Probe);
      if (turn + 1 < length) this.sweep(turn + 1, roundStart);
      else this.sweep(0);
    };
    if (!this.stopped) this.timers.set("sweep", setTimeout(next, Math.max(0, due - performance.now())));
  }

  private repeat(name: string, ms: number, task: () => void): void {
    clearInterval(this.timers.get(name));
    this.timers.set(name, setInterval(task, ms));
  }

  private ask(probe: Probe): void {
    const open = this.open.get(probe) ?? 0;
    if (open >= MAX_OPEN_PER_PROBE || !applies(probe)) return;
    this.open.set(probe, open + 1);
    void this.read(probe).finally(() => this.open.set(probe, (this.open.get(probe) ?? 1) - 1));
  }
}
