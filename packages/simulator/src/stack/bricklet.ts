import {
  BrickdeckError,
  type BrickletDefinition,
  type CallbackDefinition,
  decodePayload,
  EnumerationType,
  encodePayload,
  type FunctionDefinition,
  type Identity,
  isAtLeast,
  type Level,
  type Packet,
  payloadSize,
  quote,
  type Signals,
  type Values,
  WireError,
} from "@brickdeck/protocol";
import { type Boot, type Firmware, InvalidParameter, type Terminals } from "../parts/board.ts";
import { BootMode, type Chip, coprocessorHandlers } from "../parts/coprocessor.ts";
import { type Reply, SimulatedDevice, type Uplink } from "./device.ts";
import { PlayedInputs } from "./played-inputs.ts";
import type { Timeline } from "./timeline.ts";

const RESET_DELAY_MS = 250;
const ANNOUNCE_DELAY_MS = 1000;

type Handlers = Record<string, ((args: Values) => Values | undefined) | undefined>;

export interface Surroundings extends Uplink {
  timeline: Timeline;
  neighbourAt(port: string): SimulatedDevice | undefined;
}

/** One run of a firmware, from power-on to power-off. */
interface Run {
  firmware: Firmware;
  chip: Chip;
  common: Handlers;
}

/** A supported Bricklet: its firmware, and the plumbing between that and the wire. */
export class SimulatedBricklet extends SimulatedDevice {
  private readonly terminals: Terminals = { mask: 0 };
  private readonly inputs: PlayedInputs;
  private readonly functions: Map<number, [name: string, definition: FunctionDefinition]>;
  private current: Run | undefined;

  constructor(
    identity: Identity,
    private readonly bricklet: BrickletDefinition,
    private readonly boot: Boot,
    private readonly surroundings: Surroundings,
  ) {
    super(identity, surroundings);
    this.inputs = new PlayedInputs(surroundings.timeline, (key) =>
      this.current?.firmware.inputChanged?.(key),
    );
    this.functions = new Map(Object.entries(bricklet.functions).map((entry) => [entry[1].id, entry]));
  }

  /** Null while it has no power. */
  signals(): Signals {
    return (
      this.current?.firmware.signals() ??
      Object.fromEntries(this.bricklet.signals.map(({ key }) => [key, null]))
    );
  }

  play(key: string, level: Level | null): void {
    const id = `${this.identity.uid}.${key}`;
    const signal = this.bricklet.signals.find((candidate) => candidate.key === key);
    if (!signal)
      throw new BrickdeckError(
        "not_found",
        `There is no signal ${quote(id)}. GET /simulator/signals lists them.`,
      );
    if (signal.role === "output" || (level !== null && this.current?.firmware.isOutput?.(key))) {
      throw new BrickdeckError(
        "conflict",
        `${id} is an output, and only inputs can be played. Drive it with PUT /signals/${id}.`,
      );
    }
    this.inputs.play(key, level);
  }

  override describe(request: Packet): { function: string; args: Values } {
    const [name, definition] = this.functions.get(request.functionId) ?? [];
    return name && definition
      ? { function: name, args: argumentsOf(definition, request) }
      : super.describe(request);
  }

  override powerOff(): void {
    super.powerOff();
    this.current = undefined;
    this.terminals.mask = 0;
  }

  override powerOn(mode: number = BootMode.firmware): void {
    super.powerOn();
    const chip: Chip = { uid: this.number, mode, restart: (erased) => this.restart(chip, erased) };
    const firmware = this.boot({
      bricklet: this.bricklet,
      position: this.identity.position,
      now: () => this.surroundings.timeline.now(),
      after: (delayMs, task) =>
        this.surroundings.timeline.after(delayMs, () => this.current?.chip === chip && task()),
      emit: (name, values) => {
        const { id, payload } = this.bricklet.callbacks[name] as CallbackDefinition;
        if (this.current?.chip === chip && chip.mode !== BootMode.bootloader)
          this.push(id, encodePayload(payload, values));
      },
      played: (key) => this.inputs.get(key),
      terminalsAt: (port) => {
        const neighbour = this.surroundings.neighbourAt(port);
        return neighbour instanceof SimulatedBricklet &&
          neighbour.powered &&
          neighbour.bricklet === this.bricklet
          ? neighbour.terminals
          : undefined;
      },
    });
    this.current = { firmware, chip, common: coprocessorHandlers(chip) as Handlers };
  }

  protected override run(request: Packet, reply: Reply): void {
    const [name, definition] = this.functions.get(request.functionId) ?? [];
    const handler =
      name && isAtLeast(this.identity.firmware_version, definition?.since) && this.handlerFor(name);
    if (!handler || !definition || !this.current) {
      reply(WireError.notSupported);
      return;
    }
    const { firmware } = this.current;
    try {
      const answer = handler(argumentsOf(definition, request));
      reply(WireError.none, encodePayload(definition.response, answer ?? {}));
    } catch (error) {
      if (!(error instanceof InvalidParameter)) throw error;
      reply(
        WireError.invalidParameter,
        new Uint8Array(firmware.errorPadding?.(name, payloadSize(definition.response)) ?? 0),
      );
      if (error.thenAnswers) reply(WireError.none, encodePayload(definition.response, error.thenAnswers));
    }
  }

  private handlerFor(name: string): Handlers[string] {
    if (!this.current) return undefined;
    const { firmware, chip, common } = this.current;
    return (
      common[name] ?? (chip.mode === BootMode.firmware ? (firmware.functions as Handlers)[name] : undefined)
    );
  }

  // It runs, at its defaults, for a second before it says that it has restarted.
  private restart(chip: Chip, erased: boolean): void {
    const { timeline } = this.surroundings;
    chip.mode = BootMode.aboutToRestart;
    timeline.after(RESET_DELAY_MS, () => {
      if (this.current?.chip !== chip) return;
      this.powerOff();
      this.powerOn(erased ? BootMode.bootloader : BootMode.firmware);
      const run = this.current;
      timeline.after(
        ANNOUNCE_DELAY_MS,
        () => this.current === run && this.announce(EnumerationType.connected),
      );
    });
  }
}

/** Firmwares do not check the length of a request: missing bytes read as zero here. */
function argumentsOf({ request }: FunctionDefinition, { payload }: Packet): Values {
  const bytes = new Uint8Array(payloadSize(request));
  bytes.set(payload.subarray(0, bytes.length));
  return decodePayload(request, bytes) ?? {};
}
