import { type PulseStats, splitSignalId, type Tile, withQuery } from "@brickdeck/protocol";
import { Hand, Power, Timer } from "lucide-react";
import { type CSSProperties, type ReactElement, useEffect } from "react";
import {
  client,
  startHolding,
  useActiveLow,
  useCommand,
  useIndicator,
  useLive,
  usePolled,
  useSignal,
} from "../../live/index.ts";
import { pendingAttributes, useHold } from "../../ui/index.ts";
import { formatDuration } from "../plot/time-format.ts";
import styles from "./tiles.module.css";

type SignalTile = Extract<Tile, { signal: string }>;

const TONES = { none: undefined, green: "input", amber: "output", red: "danger", blue: "proximity" };
const RECOUNT_MS = 10_000;

/** As large as its length allows. */
function Words({ children }: { children: string }): ReactElement {
  return (
    <b className={styles.words} style={{ "--letters": Math.max(5, children.length) } as CSSProperties}>
      {children}
    </b>
  );
}

export function IndicatorTile({ tile, label }: { tile: SignalTile; label: string }): ReactElement {
  const { value, attributes } = useIndicator(tile.signal, useActiveLow(tile.signal));
  const own =
    tile.kind === "indicator"
      ? tile
      : { on_text: "Touched", off_text: "Free", on_colour: undefined, off_colour: undefined };
  const on = attributes["data-lit"] !== undefined;
  const words = value === null ? "Unknown" : on ? own.on_text || "On" : own.off_text || "Off";
  const tone =
    value === null ? undefined : TONES[on ? (own.on_colour ?? "green") : (own.off_colour ?? "none")];
  return (
    <div
      className={styles.tile}
      role="img"
      aria-label={`${label}: ${words}`}
      data-tone={tone}
      {...attributes}
    >
      <span className={styles.label}>{label}</span>
      <Words>{words}</Words>
    </div>
  );
}

export function ControlTile({
  tile,
  label,
  enabled,
}: {
  tile: SignalTile;
  label: string;
  enabled: boolean;
}): ReactElement {
  const { signal } = tile;
  const activeLow = useActiveLow(signal);
  const { value, attributes } = useIndicator(signal, activeLow);
  const { pending, run } = useCommand();
  const usable = enabled && value !== null;
  const { handlers } = useHold(usable && tile.kind === "hold", () => startHolding(signal));
  const [onLevel, offLevel] = activeLow ? ([0, 1] as const) : ([1, 0] as const);
  const on = value === onLevel;
  const press = (send: () => Promise<void>): { onClick(): void } => ({
    onClick: () => !pending && run(send),
  });
  const { Icon, idle, behaviour } =
    tile.kind === "pulse"
      ? {
          Icon: Timer,
          idle: formatDuration(tile.pulse_ms),
          behaviour: press(() => client.set(signal, onLevel, tile.pulse_ms)),
        }
      : tile.kind === "hold"
        ? { Icon: Hand, idle: "Hold", behaviour: { ...handlers, "data-hold": "" } }
        : {
            Icon: Power,
            idle: "Off",
            behaviour: {
              ...press(() => client.set(signal, on ? offLevel : onLevel)),
              role: "switch",
              "aria-checked": on,
            },
          };
  return (
    <button
      type="button"
      className={styles.tile}
      disabled={!usable}
      data-tone={attributes["data-lit"] === undefined ? undefined : "output"}
      {...attributes}
      {...pendingAttributes(pending)}
      {...behaviour}
    >
      <span className={styles.label}>{label}</span>
      <Words>{value === null ? "Unknown" : on ? "On" : idle}</Words>
      <Icon />
    </button>
  );
}

/** The device's own edge counter where the signal has one, and otherwise today's count from the history. */
export function CounterTile({ tile: { signal }, label }: { tile: SignalTile; label: string }): ReactElement {
  const { uid, key } = splitSignalId(signal);
  const counted = useLive(({ devices }) => devices.get(uid)?.status[`${key}.edge_count`]);
  const value = useSignal(signal);
  const [today, recount] = usePolled<Record<string, PulseStats>>(
    withQuery("/history/stats", { signal, from: new Date(client.now()).setHours(0, 0, 0, 0) }),
    RECOUNT_MS,
  );
  useEffect(() => {
    if (value === null || counted !== undefined) return;
    const timer = setTimeout(recount, 200);
    return () => clearTimeout(timer);
  }, [value, counted, recount]);
  const count = value === null ? undefined : (counted ?? today?.[signal]?.count);
  return (
    <div className={styles.tile} data-signal={signal} data-value={value ?? "unknown"}>
      <span className={styles.label}>
        {label}
        {count !== undefined && counted === undefined && ", today"}
      </span>
      <Words>{count?.toLocaleString("en") ?? "Unknown"}</Words>
    </div>
  );
}
