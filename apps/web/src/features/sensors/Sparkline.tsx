import { type ReactElement, useEffect, useReducer } from "react";
import { client } from "../../live/index.ts";
import { type Band, bandsOf, extentOf } from "../plot/curve.ts";
import { viewEndingAt } from "../plot/lane.ts";
import type { Trace } from "../plot/trace.ts";
import { useTraceFeed } from "../plot/use-trace-feed.ts";
import styles from "./sensors.module.css";

const SPAN_MS = 300_000;
const COLUMNS = 100;
const HEIGHT = 100;
/** In the last digit's steps, so that a steady value's flicker does not fill the height. */
const LEAST_STEPS = 10;

/** A shape around each known stretch, which is a line where the value is steady, and the floor under the others. */
function pathsOf(bands: readonly Band[], decimals: number): { known: string; unknown: string } {
  const [low, high] = extentOf(bands) ?? [0, 0];
  const span = Math.max(high - low, LEAST_STEPS / 10 ** decimals);
  const yOf = (value: number): number => Math.round(HEIGHT * (0.5 - (value - (low + high) / 2) / span));
  let [known, unknown, upper, lower] = ["", "", "", ""];
  bands.forEach((band, column) => {
    const starts = column === 0 || !band !== !bands[column - 1];
    if (!band) {
      unknown += `${starts ? `M${column} ${HEIGHT}` : ""}h1`;
      return;
    }
    upper += ` ${column + 1},${yOf(band[1])}`;
    lower = ` ${column + 1},${yOf(band[0])}${lower}`;
    if (bands[column + 1]) return;
    known += `M${upper}${lower}Z`;
    upper = lower = "";
  });
  return { known, unknown };
}

/** The last five minutes of a measurement. It fills the box that it is given. */
export default function Sparkline({ id, decimals = 2 }: { id: string; decimals?: number }): ReactElement {
  const { feed } = useTraceFeed([id], SPAN_MS, undefined, 2 * COLUMNS);
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    const timer = setInterval(redraw, SPAN_MS / COLUMNS);
    const unsubscribe = feed.on("update", redraw);
    return () => {
      clearInterval(timer);
      unsubscribe();
    };
  }, [feed]);
  const bands = bandsOf(feed.traces[0] as Trace, viewEndingAt(client.now(), SPAN_MS, COLUMNS));
  const { known, unknown } = pathsOf(bands, decimals);
  return (
    <svg
      className={styles.sparkline}
      viewBox={`0 0 ${COLUMNS} ${HEIGHT}`}
      preserveAspectRatio="none"
      aria-hidden
    >
      <path d={unknown} data-line="unknown" />
      <path d={known} data-line="known" />
    </svg>
  );
}
