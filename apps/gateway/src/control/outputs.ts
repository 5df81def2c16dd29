import {
  BrickdeckError,
  isOutput,
  isSensor,
  type Level,
  quote,
  readOnlyReason,
  type SignalDefinition,
  signalId,
  splitSignalId,
} from "@brickdeck/protocol";
import type { Mirror } from "../mirror/mirror.ts";
import type { Registry } from "../mirror/registry.ts";
import type { Part } from "./command.ts";

/** The levels that one command wants on one device. */
export interface Target {
  mirror: Mirror;
  levels: Map<SignalDefinition, Level>;
}

export function titleOf({ bricklet, uid }: Mirror): string {
  return `${bricklet.displayName} ${uid}`;
}

export function demandNoSensor({ bricklet }: Mirror, what: string): void {
  if (isSensor(bricklet)) throw new BrickdeckError("conflict", readOnlyReason(bricklet, what));
}

export function findSignal(registry: Registry, id: string): { mirror: Mirror; signal: SignalDefinition } {
  const { uid, key } = splitSignalId(id);
  const mirror = registry.mirror(uid);
  const { signals } = mirror.bricklet;
  const signal = signals.find((candidate) => candidate.key === key);
  if (signal) return { mirror, signal };
  const range = [...new Set([signals[0], signals.at(-1)])].map((end) => `${uid}.${end?.key}`).join(" to ");
  throw new BrickdeckError("not_found", `There is no signal ${quote(id)}. ${titleOf(mirror)} has ${range}.`);
}

/** In the order in which the devices are first named. */
export function targetsOf(registry: Registry, values: Record<string, Level>): Target[] {
  const byDevice = new Map<Mirror, Target["levels"]>();
  for (const [id, level] of Object.entries(values)) {
    const { mirror, signal } = findSignal(registry, id);
    demandNoSensor(mirror, `driving ${id}`);
    if (signal.role === "input") throw inputError(mirror, signal);
    byDevice.set(mirror, (byDevice.get(mirror) ?? new Map()).set(signal, level));
  }
  return [...byDevice].map(([mirror, levels]) => ({ mirror, levels }));
}

/**
 * Asks every device what its writes depend on, which also shows it to be there. Another program may have turned a
 * pin round, and most firmwares ignore a write to an input and report success.
 */
export async function askTargets(
  targets: readonly Target[],
  pulseMs: number | undefined,
  since: number,
  more: readonly string[] = [],
): Promise<void> {
  for (const { mirror } of targets) if (!mirror.online) throw mirror.offlineError();
  const answers = targets.flatMap(({ mirror, levels }) => {
    const keys = [...levels.keys()].map(({ key }) => key);
    const { own = [], holders = [] } = mirror.driver.driveDependsOn?.(keys, pulseMs) ?? {};
    return [
      mirror.askForCommand([...keys.map((key) => `${key}.mode`), ...own, ...more], since),
      ...holders.map((holder) => mirror.mirrorOf(holder).askForCommand(["group"], since)),
    ];
  });
  await Promise.all(answers);
}

/** A part that drives these signals. */
export type Drive = Part & { ids: string[] };

/**
 * Finds every reason to refuse, and works out the packets: a round of offs, and then one of ons. What fits in one
 * packet stays in one, so that a pattern on several pins changes at once.
 */
export function planDrives(targets: readonly Target[], pulseMs: number | undefined): Drive[][] {
  const whole = targets.map((target) => driveOf(target, pulseMs));
  if (whole.length === 1 && whole[0]?.packets === 1) return [whole];
  return [true, false].map((offs) =>
    targets
      .map(({ mirror, levels }) => ({
        mirror,
        levels: new Map([...levels].filter(([{ key }, level]) => (level === mirror.offLevel(key)) === offs)),
      }))
      .flatMap((target) => (target.levels.size > 0 ? driveOf(target, pulseMs) : [])),
  );
}

export function offsOf(targets: readonly Target[]): string[] {
  return targets.flatMap(({ mirror, levels }) =>
    [...levels].flatMap(([{ key }, level]) =>
      level === mirror.offLevel(key) ? signalId(mirror.uid, key) : [],
    ),
  );
}

function driveOf({ mirror, levels }: Target, pulseMs: number | undefined): Drive {
  const input = [...levels.keys()].find((signal) => !isOutput(signal, mirror.state.settings));
  if (input) throw inputError(mirror, input);
  const packets = mirror.planDrive(new Map([...levels].map(([{ key }, level]) => [key, level])), pulseMs);
  return {
    mirror,
    ids: [...levels.keys()].map(({ key }) => signalId(mirror.uid, key)),
    packets: packets.length,
    write: (guard) =>
      Promise.all(packets.map(({ to, name, args }) => to.writes.send(name, args, "command", guard))),
  };
}

function inputError(mirror: Mirror, { role, kind, label, key }: SignalDefinition): BrickdeckError {
  return new BrickdeckError(
    "conflict",
    role === "configurable"
      ? `Pin ${label} of ${titleOf(mirror)} is an input. Make it an output before driving it.`
      : `${mirror.uid}.${key} is an input (${kind}) and cannot be driven. On a simulated device, play it through /simulator/signals.`,
  );
}
