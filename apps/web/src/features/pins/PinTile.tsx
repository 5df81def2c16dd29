import { Check } from "lucide-react";
import type { ReactElement } from "react";
import { Indicator, useIndicator, useKeepers, useName, useWiring } from "../../live/index.ts";
import { provideContainerUnits } from "../../ui/index.ts";
import { KeptBy, keptOnBy } from "../rules/KeptBy.tsx";
import { Countdown } from "./Countdown.tsx";
import { OutputSwitch } from "./OutputSwitch.tsx";
import styles from "./PinTile.module.css";
import { type Pin, wordingOf } from "./pin.ts";

const DIRECTION_TAGS = { input: "in", output: "out" };
const shortCount = new Intl.NumberFormat("en", { notation: "compact" });

interface PinTileProps {
  pin: Pin;
  selected: boolean;
  /** `adding` while Ctrl, Cmd or Shift is held. */
  onSelect(adding: boolean): void;
}

function KindIcon({ signal }: { signal: string }): ReactElement | undefined {
  const { Icon, RestIcon } = useWiring(signal);
  const { value, active } = useIndicator(signal);
  const Shown = active ? Icon : RestIcon;
  // Either icon would claim a state.
  return value === null ? undefined : Shown && <Shown className={styles.icon} />;
}

/** Pressing the face only selects the pin. The switch below it is what drives an output. */
export function PinTile({ pin, selected, onSelect }: PinTileProps): ReactElement {
  const { id, label, direction, mode, monoflop, edgeCount, pwm } = pin;
  const { kind } = useWiring(id);
  const keepers = useKeepers(id);
  const bare = !useName(id) && !kind && mode === "input_pull_up";
  return (
    <li
      ref={provideContainerUnits}
      className={styles.tile}
      data-selected={selected || undefined}
      data-bare={bare || undefined}
    >
      <button
        type="button"
        className={styles.select}
        aria-pressed={selected}
        onClick={(event) => onSelect(event.ctrlKey || event.metaKey || event.shiftKey)}
      >
        <Indicator
          signal={id}
          label={`${pin.title}, ${direction ?? "direction unknown"}${keepers.length > 0 ? `, ${keptOnBy(keepers)}` : ""}`}
          tone={direction ?? "input"}
          words={wordingOf([pin]).words}
          className={styles.face}
        >
          {(word, name) => (
            <>
              <span className={styles.head}>
                <b>{label}</b>
                {kind ? (
                  <KindIcon signal={id} />
                ) : (
                  direction &&
                  pin.kind === "pin" && <span className={styles.direction}>{DIRECTION_TAGS[direction]}</span>
                )}
              </span>
              {name && <span className={styles.name}>{name}</span>}
              <span className={styles.level}>{pwm?.frequency ? `PWM ${pwm.duty_cycle / 100} %` : word}</span>
              <KeptBy signal={id} className={styles.keeper} />
              {monoflop && <Countdown pin={pin} monoflop={monoflop} />}
            </>
          )}
        </Indicator>
        {selected && <Check className={styles.check} strokeWidth={3.5} />}
      </button>
      {pin.kind !== "ac_input" && (
        <div className={styles.foot} data-direction={direction}>
          {direction === "output" && (
            <OutputSwitch signal={id} label={pin.kind === "pin" ? `Output ${label}` : pin.title} />
          )}
          {direction === "input" && mode && <span>{mode === "input_pull_up" ? "pull-up" : "floating"}</span>}
          {direction === "input" && edgeCount !== undefined && (
            <span>
              {shortCount.format(edgeCount)} {edgeCount === 1 ? "edge" : "edges"}
            </span>
          )}
        </div>
      )}
    </li>
  );
}
