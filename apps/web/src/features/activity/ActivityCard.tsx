import type { Activity, Origin } from "@brickdeck/protocol";
import type { ReactElement } from "react";
import { useTitles } from "../../live/index.ts";
import { Badge, Card, Hint, type Tone } from "../../ui/index.ts";
import { formatDayAndClock } from "../plot/time-format.ts";
import { MOST_ENTRIES } from "../plot/useActivity.ts";
import styles from "./activity.module.css";

const ORIGINS: Record<Origin, [words: string, tone: Tone]> = {
  page: ["page", "info"],
  api: ["API", "neutral"],
  mqtt: ["MQTT", "neutral"],
  restored: ["restored", "input"],
  other: ["another program", "warning"],
};

export function ActivityCard({
  entries,
  onChoose,
}: {
  entries: readonly Activity[];
  onChoose(time: number): void;
}): ReactElement {
  const titles = useTitles(entries.map(({ subject }) => subject));
  return (
    <Card
      title="Activity"
      hint={entries.length >= MOST_ENTRIES ? `The newest ${MOST_ENTRIES} in view` : "Marked ▾ on the plot"}
    >
      {entries.length === 0 && (
        <Hint>Nothing in view. Commands, setting changes and outages of these devices appear here.</Hint>
      )}
      <ul className={styles.list}>
        {entries.map(({ time, subject, text, origin }, index) => (
          <li key={`${time} ${subject} ${text}`}>
            <button type="button" onClick={() => onChoose(time)}>
              <time>{formatDayAndClock(time)}</time>
              <span>
                <b>{titles[index]}</b> {text}
              </span>
              {origin && <Badge tone={ORIGINS[origin][1]}>{ORIGINS[origin][0]}</Badge>}
            </button>
          </li>
        ))}
      </ul>
    </Card>
  );
}
