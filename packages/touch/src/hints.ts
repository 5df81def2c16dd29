import type { Sample, TuningHint } from "@brickdeck/protocol";

/** Two refreshes of the touch chip: shorter than any finger. */
const FLICKER_MS = 130;
const LEAST_FLICKERS = 8;
const STUCK_MS = 60_000;
const TOGETHER_MS = 30;
const LEAST_TOUCHES = 5;
const TOGETHER_SHARE = 0.8;

interface Touch {
  start: number;
  length: number;
}

function touchesOf(samples: readonly Sample[], now: number): Touch[] {
  return samples.flatMap(([start, value], index) =>
    value === 1 && samples[index - 1]?.[1] === 0
      ? [{ start, length: (samples[index + 1]?.[0] ?? now) - start }]
      : [],
  );
}

/** What the recent past of the electrodes, by their number, says about the panel. `period` is that past in words. */
export function findHints(
  electrodes: readonly (readonly Sample[])[],
  now: number,
  period: string,
): TuningHint[] {
  const touches = electrodes.map((samples) => touchesOf(samples, now));
  const hints: TuningHint[] = [];
  electrodes.forEach((samples, electrode) => {
    const flickers =
      touches[electrode]?.filter(({ start, length }) => length <= FLICKER_MS && start + length < now)
        .length ?? 0;
    const [since = now, value] = samples.at(-1) ?? [];
    if (flickers >= LEAST_FLICKERS) {
      const text = `Electrode ${electrode} flickered ${flickers} times in ${period}. Lower the sensitivity, or shorten its wire.`;
      hints.push({ kind: "chatter", electrodes: [electrode], text });
    }
    if (value === 1 && now - since >= STUCK_MS) {
      hints.push({
        kind: "stuck",
        electrodes: [electrode],
        text: `Electrode ${electrode} has been on for over a minute. Dry it, and recalibrate.`,
      });
    }
  });
  const real = touches.map((all) => all.filter(({ length }) => length > FLICKER_MS));
  real.forEach((mine, first) => {
    real.forEach((theirs, second) => {
      if (second <= first) return;
      const both = mine.filter(({ start }) =>
        theirs.some((other) => Math.abs(other.start - start) <= TOGETHER_MS),
      ).length;
      if (both < LEAST_TOUCHES || both < TOGETHER_SHARE * Math.max(mine.length, theirs.length)) return;
      const text = `Electrodes ${first} and ${second} fired together ${both} times in ${period}. Unless they share a key, move their wires apart or lower the sensitivity.`;
      hints.push({ kind: "together", electrodes: [first, second], text });
    });
  });
  return hints;
}
