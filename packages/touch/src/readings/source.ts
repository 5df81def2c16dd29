import {
  type Direction,
  MAX_CHANNELS,
  type ReadingSample,
  type SignalValue,
  type SourceSettings,
  type SourceState,
} from "@brickdeck/protocol";
import { analogueStrength, type Strength } from "../elements/slider.ts";
import { Chain, type ChainSettings } from "./chain.ts";
import { LineParser, MAX_LINE_LENGTH } from "./lines.ts";
import { Recording } from "./recording.ts";

const MPR121_PADS = 12;
/** The original ESP32 and the MPR121, whose values fall, read below this; the later chips far above. */
const LOW_READING = 3000;
const KEYS = ["raw", "smooth", "benchmark", "touched"] as const;

type Show = (channel: string, key: (typeof KEYS)[number], value: SignalValue) => void;

interface Channel {
  /** Undefined until its first value, and again after a silence. */
  chain: Chain | undefined;
  /** The rows of the recording in which the present chain began, and in which it last had a sample. */
  firstRow: number;
  lastRow: number;
}

/** One board that prints readings: lines go in, and signals come out. */
export class ReadingSource {
  readonly recording = new Recording();
  private readonly channels = new Map<string, Channel>();
  private readonly parser = new LineParser();
  private formatDirection: Direction | undefined;
  private guessedDirection: Direction | undefined;
  private counts = { samples: 0, skipped: 0, last_skipped: null as string | null };
  private live = false;

  constructor(
    private settings: SourceSettings,
    private readonly show: Show,
  ) {}

  /** False for a board that only says "touched" and "released", and so is silent while nothing happens. */
  get streams(): boolean {
    return this.guessedDirection !== undefined;
  }

  /** How many readings the line held; undefined if it was skipped. */
  take(line: string, arrival?: number): number | undefined {
    const parsed = line.length <= MAX_LINE_LENGTH ? this.parser.parse(line) : undefined;
    const fresh = new Set(parsed?.values.map(([name]) => name).filter((name) => !this.channels.has(name)));
    if (!parsed || this.channels.size + fresh.size > MAX_CHANNELS) {
      this.counts.skipped++;
      this.counts.last_skipped = line.slice(0, 120);
      return undefined;
    }
    if (parsed.direction && parsed.direction !== this.formatDirection) {
      const before = this.direction;
      this.formatDirection = parsed.direction;
      if (before !== this.direction) this.configure(this.settings);
    }
    for (const [name, value] of parsed.values) this.step(name, value, arrival);
    if (parsed.touch && !this.streams) this.tell(...parsed.touch);
    const readings = parsed.values.length + (parsed.touch ? 1 : 0);
    this.counts.samples += readings;
    this.live ||= readings > 0;
    return readings;
  }

  /** Runs the kept samples through the new settings, so that their effect shows at once. What changes is no edge. */
  configure(settings: SourceSettings): void {
    this.settings = settings;
    for (const [name, channel] of this.channels) {
      const chain = new Chain(this.chainSettings(name));
      this.recording.rework(name, channel.firstRow, (raw) => chain.step(raw));
      const last = this.recording.latest(name).at(-1);
      if (!channel.chain) continue;
      channel.chain = chain;
      this.show(name, "touched", null);
      for (const key of KEYS) this.show(name, key, last?.[key] ?? null);
    }
  }

  fellSilent(): void {
    this.live = false;
    for (const [name, channel] of this.channels) {
      channel.chain = undefined;
      for (const key of this.streams ? KEYS : (["touched"] as const)) this.show(name, key, null);
    }
  }

  strength(name: string, smooth: number, benchmark: number): Strength {
    const [high, low] =
      this.direction === "rises" ? [smooth, benchmark] : [2 * benchmark - smooth, benchmark];
    return analogueStrength(high, low, this.chainSettings(name).sensitivity);
  }

  samplesOf(name: string): ReadingSample[] | undefined {
    return this.channels.has(name) ? this.recording.latest(name) : undefined;
  }

  describe(): Omit<SourceState, "source" | "simulated" | "problem"> {
    const { live, direction, settings } = this;
    const direction_from = settings.direction ? "setting" : this.formatDirection ? "format" : "guess";
    return { live, channels: [...this.channels.keys()], direction, direction_from, ...this.counts, settings };
  }

  private get direction(): Direction {
    return this.settings.direction ?? this.formatDirection ?? this.guessedDirection ?? "rises";
  }

  private chainSettings(name: string): ChainSettings {
    const { sensitivities, sensitivity } = this.settings;
    return {
      ...this.settings,
      direction: this.direction,
      sensitivity: (Object.hasOwn(sensitivities, name) && sensitivities[name]) || sensitivity,
    };
  }

  private channel(name: string): Channel {
    const channel = this.channels.get(name) ?? { chain: undefined, firstRow: 0, lastRow: -1 };
    this.channels.set(name, channel);
    return channel;
  }

  private step(name: string, raw: number, time: number | undefined): void {
    this.guessedDirection ??= raw < LOW_READING ? "falls" : "rises";
    const channel = this.channel(name);
    if (channel.lastRow === this.recording.rows - 1) this.recording.beginRow(time);
    channel.lastRow = this.recording.rows - 1;
    if (!channel.chain) channel.firstRow = channel.lastRow;
    channel.chain ??= new Chain(this.chainSettings(name));
    const sample = channel.chain.step(raw);
    this.recording.add(name, sample);
    for (const key of KEYS) this.show(name, key, sample[key]);
  }

  // The first word of such a board also says that its other pads are free, and that this one was the opposite.
  private tell(name: string, touched: boolean): void {
    for (let pad = 0; pad < MPR121_PADS && !this.live; pad++) {
      this.channel(String(pad));
      this.show(String(pad), "touched", Number(String(pad) === name && !touched));
    }
    this.show(name, "touched", Number(touched));
  }
}
