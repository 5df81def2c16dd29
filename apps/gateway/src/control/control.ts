import {
  BrickdeckError,
  checkArguments,
  functionByName,
  HOLD_PULSE_MS,
  isOutput,
  type Level,
  quote,
  type SignalDefinition,
  signalId,
  splitSignalId,
  type Values,
} from "@brickdeck/protocol";
import { type Caller, demandAccess, demandControl, onlyReads } from "../access/permits.ts";
import { now } from "../base/time.ts";
import type { Journal } from "../history/journal.ts";
import type { Mirror } from "../mirror/mirror.ts";
import type { Registry } from "../mirror/registry.ts";
import type { SetupStore } from "../setup/store.ts";
import { SettingQueue } from "./settings.ts";

/** A beat that was held up must not switch on what the user has long let go of. */
const MAX_HOLD_AGE_MS = 350;

/** Everything that a user can ask of a device, whichever way the request came. Checked first, then sent now or refused. */
export class Control {
  private readonly settingQueue = new SettingQueue();
  /** When each held output had its last beat. */
  private readonly heldAt = new Map<string, number>();

  constructor(
    private readonly registry: Registry,
    private readonly setup: SetupStore,
    private readonly journal: Journal,
    private readonly allowFlashing: boolean,
  ) {}

  async call(caller: Caller, uid: string, name: string, input: unknown): Promise<Values> {
    const mirror = this.registry.mirror(uid);
    const definition = functionByName(mirror.bricklet, name);
    if (!definition) {
      const names = Object.keys(mirror.bricklet.functions).join(", ");
      throw new BrickdeckError(
        "not_found",
        `${titleOf(mirror)} has no function ${quote(name)}. It has ${names}.`,
      );
    }
    if (!onlyReads(name, Object(input))) demandAccess(caller, "operator");
    if (definition.flashing && !this.allowFlashing) {
      throw new BrickdeckError(
        "forbidden",
        `${name} can leave ${uid} unusable. Start Brickdeck with --allow-flashing to allow it.`,
      );
    }
    const args = checkArguments(name, definition.request, input);
    // A device in its bootloader counts as offline, and flashing is the way to bring it back.
    if (!mirror.online && !definition.flashing) throw mirror.offlineError();
    const answer = await mirror.writes.send(name, args, "setting");
    if (!onlyReads(name, args)) {
      const text = Object.entries(args)
        .map(([field, value]) => `${field} ${value}`)
        .join(", ");
      this.journal.write("command", caller.origin, uid, `${name}(${text})`);
    }
    await mirror.settled();
    return answer;
  }

  async configure({ origin }: Caller, uid: string, settings: Record<string, unknown>): Promise<void> {
    const mirror = this.registry.mirror(uid);
    await this.settingQueue.write(mirror, settings, (key, value) =>
      this.journal.setting(origin, mirror, key, value),
    );
  }

  async drive(caller: Caller, values: Record<string, Level>, pulseMs: number | undefined): Promise<void> {
    const { origin } = caller;
    for (const [signal, level] of Object.entries(values)) {
      const { uid, key } = splitSignalId(signal);
      const offLevel = this.setup.optionsOf(uid).active_low.includes(key) ? 1 : 0;
      demandControl(
        caller,
        this.setup.current,
        pulseMs === undefined
          ? { signal, as: "switch" }
          : { signal, as: "pulse", level, offLevel, ms: pulseMs },
      );
    }
    await this.write(values, pulseMs, (id, level) =>
      this.journal.write(
        "command",
        origin,
        id,
        pulseMs === undefined ? `set to ${level}` : `pulsed to ${level} for ${pulseMs} ms`,
      ),
    );
  }

  /** Nothing is written unless every signal can be driven. */
  private async write(
    values: Record<string, Level>,
    pulseMs: number | undefined,
    written: (id: string, level: Level) => void,
  ): Promise<void> {
    const byDevice = new Map<Mirror, Map<SignalDefinition, Level>>();
    for (const [id, level] of Object.entries(values)) {
      const { mirror, signal } = this.find(id);
      if (signal.role === "input") throw inputError(mirror, signal);
      if (!mirror.online) throw mirror.offlineError();
      byDevice.set(mirror, (byDevice.get(mirror) ?? new Map()).set(signal, level));
    }
    for (const [mirror, levels] of byDevice) {
      // Another program may have made it an output since the last look.
      if (firstInput(mirror, levels)) await confirmOutputs(mirror, levels);
    }
    await Promise.all(
      [...byDevice].map(async ([mirror, levels]) => {
        await mirror.model.drive?.(
          mirror.writer("command"),
          new Map([...levels].map(([{ key }, level]) => [key, level])),
          pulseMs,
        );
        // Or an input: most firmwares then ignore the write and report success.
        await confirmOutputs(mirror, levels);
        for (const [{ key }, level] of levels) written(signalId(mirror.uid, key), level);
      }),
    );
  }

  /** One beat of hold-to-run. The device's own timer ends it if the next beat does not come. */
  async hold(caller: Caller, id: string, held: boolean, sentAt: number): Promise<void> {
    const { origin } = caller;
    demandControl(caller, this.setup.current, { signal: id, as: "hold" });
    const { mirror, signal } = this.find(id);
    const off = mirror.offLevel(signal.key);
    if (held && now() - sentAt > MAX_HOLD_AGE_MS) {
      throw new BrickdeckError(
        "timeout",
        `The request to hold ${id} took over ${MAX_HOLD_AGE_MS} ms to arrive, and was dropped. Check the network.`,
      );
    }
    const news = !held || now() - (this.heldAt.get(id) ?? 0) > HOLD_PULSE_MS;
    this.heldAt.set(id, held ? now() : 0);
    const note = (): unknown =>
      news && this.journal.write("command", origin, id, held ? "held on" : "let go");
    await (held
      ? this.write({ [id]: off ? 0 : 1 }, HOLD_PULSE_MS, note)
      : this.write({ [id]: off }, undefined, note));
  }

  async resetCounter({ origin }: Caller, id: string): Promise<void> {
    const { mirror, signal } = this.find(id);
    if (!mirror.online) throw mirror.offlineError();
    if (!mirror.visit?.offers(`${signal.key}.edge_count`)) {
      throw new BrickdeckError(
        "conflict",
        `${id} has no edge counter now. Only inputs count, and on the IO-16 only A0 and A1.`,
      );
    }
    await mirror.model.resetCounter?.(mirror.writer("command"), signal.key);
    this.journal.write("command", origin, id, "edge counter reset");
  }

  private find(id: string): { mirror: Mirror; signal: SignalDefinition } {
    const { uid, key } = splitSignalId(id);
    const mirror = this.registry.mirror(uid);
    const { signals } = mirror.bricklet;
    const signal = signals.find((candidate) => candidate.key === key);
    if (signal) return { mirror, signal };
    const range = `${uid}.${signals[0]?.key} to ${uid}.${signals.at(-1)?.key}`;
    throw new BrickdeckError(
      "not_found",
      `There is no signal ${quote(id)}. ${titleOf(mirror)} has ${range}.`,
    );
  }
}

function titleOf({ bricklet, uid }: Mirror): string {
  return `${bricklet.displayName} ${uid}`;
}

function firstInput(mirror: Mirror, levels: Map<SignalDefinition, Level>): SignalDefinition | undefined {
  return [...levels.keys()].find((signal) => !isOutput(signal, mirror.state.settings));
}

async function confirmOutputs(mirror: Mirror, levels: Map<SignalDefinition, Level>): Promise<void> {
  await mirror.confirm([...levels.keys()].map(({ key }) => `${key}.mode`));
  const input = firstInput(mirror, levels);
  if (input) throw inputError(mirror, input);
}

function inputError(mirror: Mirror, { role, kind, label, key }: SignalDefinition): BrickdeckError {
  return new BrickdeckError(
    "conflict",
    role === "configurable"
      ? `Pin ${label} of ${titleOf(mirror)} is an input. Make it an output before driving it.`
      : `${mirror.uid}.${key} is an input (${kind}) and cannot be driven. On a simulated device, play it through /simulator/signals.`,
  );
}
