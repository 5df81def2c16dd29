const MINUTE = 60;
const HOUR = 3600;
const DAY = 86_400;

/** `for 12 min`, rounded down. Without an `edge` the level may be older than what was seen of it. */
export function describeDuration(ms: number, edge: boolean): string {
  const seconds = Math.floor(ms / 1000);
  if (seconds < (edge ? 1 : MINUTE)) return "";
  const [size, unit]: [number, string] =
    seconds < MINUTE
      ? [1, "s"]
      : seconds < 2 * HOUR
        ? [MINUTE, "min"]
        : seconds < 2 * DAY
          ? [HOUR, "h"]
          : [DAY, "days"];
  return `for ${edge ? "" : "at least "}${Math.floor(seconds / size)} ${unit}`;
}
