import type { ReadingSample } from "@brickdeck/protocol";

const KEPT_ROWS = 1000;

/** The kept samples of one source, in rows: a row has at most one sample of each channel, and a hole for the others. */
export class Recording {
  private readonly times: (number | undefined)[] = [];
  private readonly channels = new Map<string, (ReadingSample | undefined)[]>();
  /** How many rows were begun, kept or not. */
  rows = 0;

  /** `time` is in milliseconds: by the log's own clock, else of arrival for a live stream, else unknown. */
  beginRow(time: number | undefined): void {
    this.rows++;
    if (this.times.push(time) < 2 * KEPT_ROWS) return;
    for (const column of [this.times, ...this.channels.values()]) column.splice(0, KEPT_ROWS);
  }

  /** Puts a sample into the latest row. */
  add(channel: string, sample: ReadingSample): void {
    const samples = this.channels.get(channel) ?? [];
    this.channels.set(channel, samples);
    samples[this.times.length - 1] = sample;
  }

  /** Works out a channel's samples anew from their raw values, from row `since` (counted like `rows`, from 0) on. */
  rework(channel: string, since: number, step: (raw: number) => ReadingSample): void {
    const samples = this.channels.get(channel) ?? [];
    for (let row = Math.max(0, since - (this.rows - this.times.length)); row < samples.length; row++) {
      const sample = samples[row];
      if (sample) samples[row] = step(sample.raw);
    }
  }

  forget(channel: string): void {
    this.channels.delete(channel);
  }

  /** The latest samples of a channel, without holes. */
  latest(channel: string): ReadingSample[] {
    return (this.channels.get(channel) ?? []).filter((sample) => sample !== undefined).slice(-KEPT_ROWS);
  }
}
