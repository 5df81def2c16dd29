import { channelsOf, type ElementConfig, type ElementEvent } from "@brickdeck/protocol";
import { Pause, Pencil, Play, Trash2 } from "lucide-react";
import { type ReactElement, useEffect, useState } from "react";
import {
  client,
  ForOperators,
  saveChange,
  useCommand,
  useLive,
  useSignal,
  warningOfRules,
} from "../../live/index.ts";
import { Badge, Button, Card, confirm } from "../../ui/index.ts";
import { PlayKey, SimulatorStrip } from "../simulate/index.ts";
import { ElementFace, keyLabel } from "./ElementFace.tsx";
import styles from "./elements.module.css";

const SHOWN_EVENTS = 8;

export function ElementCard({
  id,
  config,
  onEdit,
}: {
  id: string;
  config: ElementConfig;
  onEdit(): void;
}): ReactElement {
  const { pending, run } = useCommand();
  const guarded = useSignal(config.guard ?? "") === 1;
  const playable = useLive(({ simulated }) => simulated && !config.active_low);
  const title = config.name ?? id;

  async function remove(): Promise<void> {
    const question = {
      title: `Delete ${title}?`,
      message: `Its events stop. Its history stays.${warningOfRules(`element.${id}`)}`,
      confirmLabel: "Delete it",
      danger: true,
    };
    if (await confirm(question)) await run(() => client.request("DELETE /elements/:id", { params: { id } }));
  }

  const pause = (): Promise<boolean> =>
    run(() =>
      saveChange("/elements/:id", { id }, "this element", (stored) => ({
        ...stored,
        paused: !config.paused,
      })),
    );
  return (
    <Card
      title={title}
      hint={
        config.paused ? (
          <Badge tone="warning">Paused</Badge>
        ) : guarded ? (
          <Badge tone="warning">Masked by its guard</Badge>
        ) : (
          `element.${id}`
        )
      }
      className={styles.card}
      actions={
        <ForOperators>
          <Button
            variant="ghost"
            aria-label={config.paused ? "Resume" : "Pause"}
            pending={pending}
            onClick={pause}
          >
            {config.paused ? <Play /> : <Pause />}
          </Button>
          <Button variant="ghost" aria-label="Edit" onClick={onEdit}>
            <Pencil />
          </Button>
          <Button variant="ghost" aria-label="Delete" onClick={remove}>
            <Trash2 />
          </Button>
        </ForOperators>
      }
    >
      <ElementFace id={id} config={config} />
      <LatestEvents id={id} config={config} />
      {playable && <Player config={config} />}
    </Card>
  );
}

function LatestEvents({ id, config }: { id: string; config: ElementConfig }): ReactElement {
  const [events, setEvents] = useState<ElementEvent[]>([]);
  const typing = config.kind === "matrix";
  useEffect(
    () =>
      client.onElement(
        { element: id, events: typing ? ["press", "long_press"] : ["press", "long_press", "release"] },
        (event) =>
          setEvents((earlier) => [...earlier, event].slice(typing ? -2 * SHOWN_EVENTS : -SHOWN_EVENTS / 2)),
      ),
    [id, typing],
  );
  const words = ({ event, position, index = 0 }: ElementEvent): string =>
    config.kind === "matrix"
      ? keyLabel(config, index) + (event === "press" ? "" : " (long)")
      : `${event.replace("_", " ")} ${position ?? ""}`.trim();
  return (
    <output className={styles.events} aria-label="Latest events">
      {events.map(words).join(typing ? " " : " · ") || "Its events appear here."}
    </output>
  );
}

function Player({ config }: { config: ElementConfig }): ReactElement {
  const keys =
    config.kind === "matrix"
      ? config.x
          .flatMap((x) => config.y.map((y) => [x, y]))
          .map((signals, index) => ({ signals, label: keyLabel(config, index) }))
      : channelsOf(config).map((id) => ({
          signals: [id],
          label:
            config.kind === "button"
              ? "pad"
              : (id
                  .replace(/\.touched$/, "")
                  .split(".")
                  .pop() ?? id),
        }));
  return (
    <SimulatorStrip hint="Hold a key to touch.">
      {keys.map(({ signals, label }) => (
        <PlayKey key={String(signals)} signal={signals} label={`Touch ${label}`}>
          {label}
        </PlayKey>
      ))}
    </SimulatorStrip>
  );
}
