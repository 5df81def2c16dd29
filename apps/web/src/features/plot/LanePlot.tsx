import { nameOf } from "@brickdeck/protocol";
import { Pause, Play } from "lucide-react";
import { memo, type ReactElement, useState } from "react";
import { client, useLive } from "../../live/index.ts";
import { Button, Card, Notice, Segmented } from "../../ui/index.ts";
import { LaneChart } from "./LaneChart.tsx";
import type { Lane } from "./lane.ts";
import { formatClock, formatDuration } from "./time-format.ts";
import { useTraceFeed } from "./use-trace-feed.ts";

const WINDOWS = [10, 30, 60, 300, 900].map((seconds) => ({
  value: seconds * 1000,
  label: formatDuration(seconds * 1000),
}));
const FIRST_WINDOW_MS = 30_000;

/** A number printed on the board stays in front of the name. */
function laneLabel(label: string, name: string | undefined): string {
  return !name ? label : label.length > 2 ? name : `${label} ${name}`;
}

interface LanePlotProps {
  title: string;
  lanes: readonly Lane[];
}

function LanePlotCard({ title, lanes: plainLanes }: LanePlotProps): ReactElement {
  const [spanMs, setSpanMs] = useState(FIRST_WINDOW_MS);
  const [pausedAt, setPausedAt] = useState<number>();
  const paused = pausedAt !== undefined;
  const lanes = useLive(({ setup }) =>
    plainLanes.map((lane) => ({ ...lane, label: laneLabel(lane.label, nameOf(setup.names, lane.id)) })),
  );
  const ids = lanes.map(({ id }) => id);
  const { feed, incomplete, reload } = useTraceFeed(ids, spanMs, pausedAt);
  return (
    <Card
      title={title}
      hint={paused ? `Paused at ${formatClock(pausedAt)}` : "Point at a pulse for its length"}
      actions={
        <>
          <Segmented<number> label="Time window" options={WINDOWS} value={spanMs} onChange={setSpanMs} />
          <Button
            variant={paused ? "primary" : "default"}
            onClick={() => setPausedAt(paused ? undefined : client.now())}
          >
            {paused ? <Play /> : <Pause />}
            {paused ? "Resume" : "Pause"}
          </Button>
        </>
      }
    >
      {incomplete && (
        <Notice tone="warning" action={<Button onClick={reload}>Try again</Button>}>
          Earlier changes could not be loaded. The plot shows only what this page has seen.
        </Notice>
      )}
      <LaneChart label={title} lanes={lanes} feed={feed} spanMs={spanMs} end={pausedAt} />
    </Card>
  );
}

/** A card with a scrolling lane per signal. Props are compared by content, so callers need not memoise. */
export const LanePlot = memo(
  LanePlotCard,
  (before, after) => JSON.stringify(before) === JSON.stringify(after),
);
