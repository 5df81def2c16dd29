import {
  BrickdeckError,
  decodePayload,
  encodePayload,
  type FieldValue,
  type FunctionDefinition,
  functionById,
  type Identity,
  inScope,
  interpretAnswers,
  type Packet,
  type Played,
  type Question,
  quote,
  type SensorDefinition,
  type SensorSignal,
  type Signals,
  type UnknownState,
  type Values,
  WireError,
} from "@brickdeck/protocol";
import { seededRandom } from "../parts/random.ts";
import { argumentsOf, noSuchSignal } from "./bricklet.ts";
import { type Reply, SimulatedDevice, type Uplink } from "./device.ts";
import type { Scheduler } from "./scheduler.ts";

/** Noise follows the time and not the reads, so that all who ask at one moment get the same answer. */
const NOISE_STEP_MS = 100;

/** The versions that its declaration tells apart, oldest first. */
export function sensorFirmwares({ unknown, distortions }: SensorDefinition): string[] {
  const versions = [...unknown, ...distortions].flatMap(
    ({ since, before }) => (since ?? before)?.join(".") ?? [],
  );
  return [...new Set(["2.0.0", ...versions])].sort();
}

/** Any sensor, from its declaration. It has the declared getters, and the setters that distort their answers. */
export class SimulatedSensor extends SimulatedDevice {
  private readonly values = new Map<string, number>();
  private readonly states = new Map<string, UnknownState>();
  /** What other programs have set, by getter. */
  private readonly settings = new Map<string, Values>();
  /** A stack begins as one that has been running for long. */
  private restartedAt = Number.NEGATIVE_INFINITY;
  private readonly scheduler: Scheduler;
  private readonly versions: string[];

  constructor(
    identity: Identity,
    private readonly sensor: SensorDefinition,
    uplink: Uplink,
  ) {
    super(identity, uplink);
    this.scheduler = uplink.scheduler;
    this.versions = [...new Set([...sensorFirmwares(sensor), ...super.firmwares])].sort();
  }

  override get firmwares(): string[] {
    return this.versions;
  }

  override powerOn(): void {
    if (!this.powered) this.restartedAt = this.scheduler.now();
    this.settings.clear();
    super.powerOn();
  }

  /** Null while it has no power. */
  signals(): Signals {
    if (!this.powered) return Object.fromEntries(this.sensor.signals.map(({ key }) => [key, null]));
    const answers = new Map(this.sensor.questions.map((question) => [question, this.answer(question)]));
    return interpretAnswers(this.sensor, this.identity.firmware_version, answers).signals;
  }

  /** A state keeps the value from before it, as a PTC 2.0 without its probe does. */
  play(key: string, value: Played): void {
    const id = `${this.identity.uid}.${key}`;
    const signal = this.sensor.signals.find((candidate) => candidate.key === key);
    if (!signal) throw noSuchSignal(id);
    const states = inScope(this.sensor.unknown, this.identity.firmware_version, key);
    const state = states.find(({ name }) => name === value);
    if (state) return void this.states.set(key, state);
    if (value === null) this.values.delete(key);
    else if (typeof value === "number" && fits(signal, value)) this.values.set(key, value);
    else {
      const numbers = signal.range
        ? `a number from ${signal.range.join(" to ")} ${signal.unit}`.trim()
        : "0, 1";
      const choices = [numbers, ...states.map(({ name }) => quote(name))].join(", ");
      throw new BrickdeckError(
        "bad_request",
        `${id} cannot be ${quote(value)}. Use ${choices}, or null to let go.`,
      );
    }
    this.states.delete(key);
  }

  override describe(request: Packet): { function: string; args: Values } {
    const [name, definition] = functionById(this.sensor, request.functionId) ?? [];
    return name && definition
      ? { function: name, args: argumentsOf(definition, request) }
      : super.describe(request);
  }

  protected override run(request: Packet, reply: Reply): void {
    const [name, definition] = functionById(this.sensor, request.functionId) ?? [];
    if (!definition) return void reply(this.set(request));
    const { reset, ...channel } = argumentsOf(definition, request);
    const question = this.sensor.questions.find(
      ({ getter, args }) =>
        getter === name && Object.entries(channel).every(([key, value]) => args[key] === value),
    );
    if (!question) return void reply(WireError.invalidParameter);
    reply(WireError.none, encodePayload(definition.response, this.answer(question)));
    if (reset)
      for (const signal of this.sensor.signals)
        if (signal.question === question) this.values.set(signal.key, 0);
  }

  /** Returns the error code. */
  private set({ functionId, payload }: Packet): number {
    const getter = this.sensor.distortions.find(({ setting }) => setting?.setterId === functionId)?.setting
      ?.getter;
    if (!getter) return WireError.notSupported;
    const { response } = this.sensor.functions[getter] as FunctionDefinition;
    const values = decodePayload(response, payload) ?? {};
    const named = Object.entries(response).every(([name, { symbols }]) =>
      Object.values(symbols?.values ?? {}).includes(Number(values[name])),
    );
    if (named) this.settings.set(getter, values);
    return named ? WireError.none : WireError.invalidParameter;
  }

  private answer(question: Question): Values {
    const { response } = this.sensor.functions[question.getter] as FunctionDefinition;
    const age = this.scheduler.now() - this.restartedAt;
    const states = [
      ...this.states.values(),
      ...this.sensor.unknown.filter(({ startMs = 0 }) => age < startMs),
    ];
    const fieldValue = (name: string): FieldValue | undefined => {
      const signal = this.sensor.signals.find((one) => one.question === question && one.field === name);
      const showsHere = ({ getter, field, only }: UnknownState): boolean =>
        getter === question.getter && field === name && (!only || !signal || only === signal.key);
      const marker = states.find(showsHere)?.marker;
      if (marker !== undefined) return marker;
      if (!signal)
        return this.settings.get(question.getter)?.[name] ?? this.sensor.unknown.find(showsHere)?.otherwise;
      return states.find(({ beside }) => beside)?.beside?.[signal.key] ?? this.distorted(signal);
    };
    return Object.fromEntries(
      Object.entries(response).map(([name, field]) => [name, fieldValue(name) ?? field.default ?? 0]),
    );
  }

  private distorted(signal: SensorSignal): number {
    return inScope(this.sensor.distortions, this.identity.firmware_version, signal.key).reduce(
      (value, { apply }) => apply?.(value, (getter) => this.answer({ getter, args: {} })) ?? value,
      this.rawValue(signal),
    );
  }

  /** `noise` counts in the last decimal that is shown. */
  private rawValue(signal: SensorSignal): number {
    const { key, typical, range, decimals = 0, perUnit } = signal;
    const value = this.values.get(key) ?? typical;
    if (!range) return value;
    const moment = Math.floor(this.scheduler.now() / NOISE_STEP_MS);
    const random = seededRandom(this.number + Math.imul(moment, 7919) + this.sensor.signals.indexOf(signal));
    const noise = ((2 * random() - 1) * this.cable.faults.noise) / 10 ** decimals;
    // Adding 0 turns a rounded -0 into 0.
    return Math.round(Math.min(Math.max(value + noise, range[0]), range[1]) * perUnit) + 0;
  }
}

function fits({ range }: SensorSignal, value: number): boolean {
  return range ? value >= range[0] && value <= range[1] : value === 0 || value === 1;
}
