import { isAnalogue, type PulseStats, withQuery } from "@brickdeck/protocol";
import { type ReactElement, useEffect, useState } from "react";
import { client } from "../../live/index.ts";
import { Card } from "../../ui/index.ts";
import type { Lane } from "../plot/lane.ts";
import { formatDuration } from "../plot/time-format.ts";
import styles from "./timeline.module.css";
import type { TimelineView } from "./view.ts";

const SETTLE_MS = 150;
const REFRESH_MS = 2000;

const duration = (ms: number | null | undefined): string =>
  ms === null || ms === undefined ? "–" : formatDuration(ms);

export function StatsCard({
  lanes,
  view: { span, end, a, b },
}: {
  lanes: readonly Lane[];
  view: TimelineView;
}): ReactElement {
  const [stats, setStats] = useState<Record<string, PulseStats>>({});
  const key = lanes.map(({ id }) => id).join(" ");
  const between = a !== undefined && b !== undefined;

  useEffect(() => {
    let current = true;
    let timer = window.setTimeout(load, SETTLE_MS);
    async function load(): Promise<void> {
      const to = end ?? client.now();
      // A cursor on an edge takes that edge in.
      const range = between
        ? { from: Math.min(a, b) - 0.001, to: Math.max(a, b) }
        : { from: Math.max(0, to - span), to };
      const loaded = await client
        .http<typeof stats>("GET", withQuery("/history/stats", { signal: key.split(" "), ...range }))
        .catch(() => ({}));
      if (!current) return;
      setStats(loaded);
      if (end === undefined && !between) timer = window.setTimeout(load, REFRESH_MS);
    }
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [key, span, end, a, b, between]);

  return (
    <Card title="Pulses" hint={between ? "Between the cursors" : "In view"}>
      <table className={styles.stats}>
        <thead>
          <tr>
            {["Lane", "Count", "Time on", "Shortest", "Longest"].map((title) => (
              <th key={title}>{title}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {lanes
            .filter(({ id }) => !isAnalogue(id))
            .map(({ id, label }) => (
              <tr key={id}>
                <th scope="row">{label}</th>
                <td>{stats[id]?.count.toLocaleString("en") ?? "–"}</td>
                <td>{duration(stats[id]?.on_ms)}</td>
                <td>{duration(stats[id]?.shortest_ms)}</td>
                <td>{duration(stats[id]?.longest_ms)}</td>
              </tr>
            ))}
        </tbody>
      </table>
    </Card>
  );
}
