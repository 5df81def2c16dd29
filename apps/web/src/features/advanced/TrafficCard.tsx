import type { TrafficEntry } from "@brickdeck/protocol";
import { Pause, Play } from "lucide-react";
import { memo, type ReactElement, useEffect, useState } from "react";
import { client, showFailure, useLive } from "../../live/index.ts";
import { Button, Card, Hint, Row, Switch, TextField } from "../../ui/index.ts";
import { formatPreciseClock } from "../plot/time-format.ts";
import styles from "./advanced.module.css";
import { formatValues } from "./arguments.ts";

const KEPT = 2000;
const SHOWN = 100;
const ARROWS = { request: "→", response: "←", callback: "⇠" };

type Entry = TrafficEntry & { number: number; text: string };

/** The newest packets of a device, newest first. */
function useTraffic(uid: string, paused: boolean): { entries: Entry[]; skipped: number } {
  const [log, setLog] = useState<{ entries: Entry[]; skipped: number }>({ entries: [], skipped: 0 });
  const live = useLive(({ connection }) => connection === "live");
  useEffect(() => {
    if (!live || paused) return;
    client.followTraffic(uid).catch(showFailure);
    const unsubscribe = client.on("traffic", (batch) => {
      if (batch.uid !== uid) return;
      setLog(({ entries, skipped }) => {
        const first = (entries[0]?.number ?? 0) + 1;
        const fresh = batch.packets.map((packet, index) => ({
          ...packet,
          number: first + index,
          text: packet.error ?? formatValues(packet.values),
        }));
        const all = [...fresh.reverse(), ...entries];
        // Polls would otherwise push out everything else within a minute.
        return {
          entries: all.filter((entry, index) => index < (isPoll(entry) ? KEPT / 4 : KEPT)),
          skipped: skipped + batch.skipped,
        };
      });
    });
    return () => {
      unsubscribe();
      client.followTraffic(null).catch(() => {});
    };
  }, [uid, paused, live]);
  return log;
}

const isPoll = ({ name, error }: Entry): boolean => name.startsWith("get_") && !error;

export function TrafficCard({ uid }: { uid: string }): ReactElement {
  const [paused, setPaused] = useState(false);
  const [filter, setFilter] = useState("");
  const [getters, setGetters] = useState(false);
  const { entries, skipped } = useTraffic(uid, paused);
  const wanted = filter.trim().toLowerCase();
  const shown = entries
    .filter(
      (entry) =>
        (getters || wanted !== "" || !isPoll(entry)) &&
        `${entry.kind} ${entry.name} ${entry.text}`.toLowerCase().includes(wanted),
    )
    .slice(0, SHOWN);
  return (
    <Card
      title="Traffic"
      hint={skipped > 0 && `${skipped} packets came too fast to show`}
      actions={
        <Button variant={paused ? "primary" : "default"} onClick={() => setPaused(!paused)}>
          {paused ? <Play /> : <Pause />} {paused ? "Resume" : "Pause"}
        </Button>
      }
    >
      <Row>
        <TextField
          label="Filter"
          hideLabel
          placeholder="Filter"
          type="search"
          value={filter}
          onChange={({ target }) => setFilter(target.value)}
        />
        <Switch label="Show getters" checked={getters} onChange={setGetters} />
      </Row>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls */}
      <ol className={styles.log} aria-label="Packets, newest first" tabIndex={0}>
        {shown.map((entry) => (
          <Packet key={entry.number} entry={entry} />
        ))}
      </ol>
      <Hint>
        {shown.length === 0 && "Nothing yet: call a function or change an input. "}Brickdeck sees its own
        requests and all callbacks; brickd does not show it other programs' requests.
      </Hint>
    </Card>
  );
}

const Packet = memo(
  ({ entry: { time, kind, name, text, error } }: { entry: Entry }): ReactElement => (
    <li data-tone={error ? "danger" : { request: "output", response: "neutral", callback: "input" }[kind]}>
      <time>{formatPreciseClock(time)}</time>
      <b>
        <span role="img" aria-label={kind}>
          {ARROWS[kind]}
        </span>{" "}
        {name}
      </b>
      <span>{text}</span>
    </li>
  ),
);
