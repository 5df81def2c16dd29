import type { ReactElement } from "react";
import { LaneChart } from "../plot/LaneChart.tsx";
import { useLanes } from "../plot/lanes.ts";
import { useTraceFeed } from "../plot/use-trace-feed.ts";

const SPAN_MS = 300_000;
const NO_MARKS = { events: [] };

export default function PlotTile({
  signals,
  label,
}: {
  signals: readonly string[];
  label: string;
}): ReactElement {
  const { feed } = useTraceFeed(signals, SPAN_MS, undefined);
  return (
    <LaneChart
      label={label}
      lanes={useLanes(signals)}
      feed={feed}
      spanMs={SPAN_MS}
      end={undefined}
      marks={NO_MARKS}
    />
  );
}
