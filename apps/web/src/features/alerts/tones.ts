import type { Alert } from "@brickdeck/protocol";

export type Sound = Exclude<Alert["sound"], "none">;

interface Tune {
  wave: OscillatorType;
  volume: number;
  /** How long each note takes to fade, in seconds. */
  fade: number;
  notes: readonly [start: number, hertz: number][];
}

const TUNES: Record<Sound, Tune> = {
  // A ding and a dong, each with the overtone that a tablet's small speaker needs.
  chime: {
    wave: "sine",
    volume: 0.35,
    fade: 1.8,
    notes: [
      [0, 659],
      [0, 1318],
      [0.55, 523],
      [0.55, 1046],
    ],
  },
  alarm: {
    wave: "square",
    volume: 0.25,
    fade: 0.6,
    notes: [
      [0, 988],
      [0.25, 784],
      [0.5, 988],
      [0.75, 784],
    ],
  },
};

export function playOn(audio: AudioContext, sound: Sound): void {
  const { wave, volume, fade, notes } = TUNES[sound];
  for (const [start, frequency] of notes) {
    const at = audio.currentTime + start;
    const [tone, loudness] = [audio.createOscillator(), audio.createGain()];
    tone.type = wave;
    tone.frequency.value = frequency;
    // Without the ramps, each note begins and ends with a click.
    loudness.gain.setValueAtTime(0, at);
    loudness.gain.linearRampToValueAtTime(volume, at + 0.01);
    loudness.gain.exponentialRampToValueAtTime(0.001, at + fade);
    tone.connect(loudness).connect(audio.destination);
    tone.start(at);
    tone.stop(at + fade);
  }
}
