import type { ReadingSample } from "@brickdeck/protocol";
import type { ReactElement } from "react";
import { Area, CartesianGrid, ComposedChart, Legend, Line, Tooltip, XAxis, YAxis } from "recharts";
import { usePolled } from "../../live/index.ts";
import { Hint } from "../../ui/index.ts";

const TICK = { fill: "var(--text-muted)", fontSize: 12 };
const LINES = [
  { dataKey: "raw", stroke: "var(--text-muted)", strokeWidth: 1 },
  { dataKey: "smooth", stroke: "var(--input-text)", strokeWidth: 2 },
  { dataKey: "benchmark", stroke: "var(--accent)", strokeWidth: 1.5 },
  { dataKey: "threshold", stroke: "var(--output-text)", strokeWidth: 1.5, strokeDasharray: "5 4" },
];
const LIVE_SAMPLES = 300;

/** By sample rather than by time, since a log arrives all at once. */
export function ChannelPlot({
  source,
  channel,
  live,
}: {
  source: string;
  channel: string;
  live: boolean;
}): ReactElement {
  const [all = []] = usePolled<ReadingSample[]>(`/readings/${source}/${channel}`, live ? 250 : 1000);
  if (all.length === 0)
    return <Hint>No values to plot: this board only says when it is touched, or has not spoken yet.</Hint>;
  const data = all
    .slice(live ? -LIVE_SAMPLES : 0)
    .map((sample, index, { length }) => ({ ...sample, age: index + 1 - length }));
  return (
    <ComposedChart responsive width="100%" height={280} data={data} title={`Readings of channel ${channel}`}>
      <CartesianGrid stroke="var(--border)" />
      <XAxis
        dataKey="age"
        type="number"
        domain={["dataMin", 0]}
        tick={TICK}
        stroke="var(--border)"
        allowDecimals={false}
        tickFormatter={(age: number) => (age ? String(age) : "latest")}
      />
      <YAxis
        domain={["auto", "auto"]}
        tick={TICK}
        stroke="var(--border)"
        width="auto"
        padding={{ top: 12, bottom: 12 }}
      />
      <YAxis yAxisId="touched" domain={[0, 1]} hide />
      <Tooltip
        isAnimationActive={false}
        labelFormatter={(age) => `${-Number(age)} samples ago`}
        contentStyle={{ background: "var(--surface)", borderColor: "var(--border-strong)", borderRadius: 8 }}
      />
      <Legend iconType="plainline" />
      <Area
        dataKey="touched"
        yAxisId="touched"
        type="stepAfter"
        stroke="none"
        fill="var(--input)"
        fillOpacity={0.14}
        legendType="none"
        isAnimationActive={false}
        activeDot={false}
      />
      {LINES.map((line) => (
        <Line key={line.dataKey} dot={false} isAnimationActive={false} {...line} />
      ))}
    </ComposedChart>
  );
}
