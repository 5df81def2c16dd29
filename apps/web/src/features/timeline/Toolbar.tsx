import { Pause, Play, SkipBack, SkipForward, X, ZoomIn, ZoomOut } from "lucide-react";
import type { FormEvent, ReactElement } from "react";
import { client, useLive } from "../../live/index.ts";
import { Button, Row, Segmented, Select, TextField } from "../../ui/index.ts";
import { DAY, formatDuration, formatInView, formatLocalIso, YEAR } from "../plot/time-format.ts";
import styles from "./timeline.module.css";
import type { Navigation } from "./useNavigation.ts";
import type { ChangeView } from "./useView.ts";
import { longestSpan, type TimelineView } from "./view.ts";

const SPANS = [100, 1000, 10_000, 60_000, 600_000, 3_600_000, DAY, 7 * DAY, 30 * DAY, 90 * DAY, YEAR];

function formatSpan(span: number): string {
  if (span < YEAR) return formatDuration(span < 30 * DAY ? span : Math.round(span / DAY) * DAY);
  const years = Number((span / YEAR).toFixed(1));
  return years === 1 ? "1 year" : `${years} years`;
}

interface ToolbarProps {
  view: TimelineView;
  change: ChangeView;
  navigation: Navigation;
}

export function Toolbar({ view, change, navigation }: ToolbarProps): ReactElement {
  const live = view.end === undefined;
  const longest = useLive(({ setup }) => longestSpan(setup.history));
  const spans = [...new Set([...SPANS, longest, view.span])]
    .sort((a, b) => a - b)
    .map((value) => ({ value, label: formatSpan(value) }));
  const now = client.now();

  function jump(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const time = new Date(String(new FormData(event.currentTarget).get("time"))).getTime();
    if (time > 0) navigation.jumpTo(Math.min(time, client.now()));
  }

  return (
    <div className={styles.bar}>
      <Row>
        <Button variant={live ? "default" : "primary"} onClick={navigation.toggleLive}>
          {live ? <Pause /> : <Play />} {live ? "Pause" : "Follow live"}
        </Button>
        <Select
          label="Time shown"
          hideLabel
          options={spans}
          value={view.span}
          onChange={(span) => change({ ...view, span })}
        />
        <Button aria-label="Zoom out" onClick={() => navigation.zoom(2)}>
          <ZoomOut />
        </Button>
        <Button aria-label="Zoom in" onClick={() => navigation.zoom(0.5)}>
          <ZoomIn />
        </Button>
      </Row>
      <form onSubmit={jump}>
        <Row>
          <TextField
            label="Time to go to"
            hideLabel
            name="time"
            type="datetime-local"
            required
            defaultValue={formatLocalIso(now).slice(0, 16)}
          />
          <Button type="submit">Go</Button>
        </Row>
      </form>
    </div>
  );
}

export function CursorBar({ view, change, navigation }: ToolbarProps): ReactElement {
  const { a, b } = view;
  const options = (["a", "b"] as const).map((value) => {
    const time = view[value];
    return {
      value,
      label: `${value.toUpperCase()} ${time === undefined ? "–" : formatInView(time, view.span)}`,
    };
  });
  const distance = a !== undefined && b !== undefined ? Math.abs(b - a) : undefined;
  return (
    <div className={styles.bar}>
      <Row>
        <Segmented
          label="Cursor to move"
          options={options}
          value={navigation.cursor}
          onChange={navigation.chooseCursor}
        />
        <Button
          aria-label="Previous edge"
          title="Previous edge (P)"
          onClick={() => navigation.toEdge("before")}
        >
          <SkipBack />
        </Button>
        <Button aria-label="Next edge" title="Next edge (N)" onClick={() => navigation.toEdge("after")}>
          <SkipForward />
        </Button>
        <output aria-label="Time between the cursors" className={styles.distance}>
          {distance !== undefined &&
            `Δ ${distance < 1000 ? `${distance.toFixed(1)} ms` : formatDuration(distance)}`}
        </output>
        {(a ?? b) !== undefined && (
          <Button
            variant="ghost"
            aria-label="Clear the cursors"
            onClick={() => change({ ...view, a: undefined, b: undefined })}
          >
            <X />
          </Button>
        )}
      </Row>
      <p>Scroll, pinch or + − to zoom; drag or ← → to pan; click to set a cursor.</p>
    </div>
  );
}
