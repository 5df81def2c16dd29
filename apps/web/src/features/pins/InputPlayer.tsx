import { ArrowDown, ArrowUp, Unplug } from "lucide-react";
import type { ReactElement } from "react";
import { client, showFailure, useSignal } from "../../live/index.ts";
import { SimulatorKey, SimulatorStrip } from "../simulate/index.ts";
import { type Pin, wordingOf } from "./pin.ts";

/** Stands in for what is wired to the inputs of a simulated device. */
export function InputPlayer({ inputs }: { inputs: readonly Pin[] }): ReactElement {
  return (
    <SimulatorStrip
      hint={
        inputs[0]?.kind === "pin"
          ? "Each key pulls its input to the other level and keeps it there."
          : "Each key switches the voltage at its input on or off."
      }
    >
      {inputs.map((pin) => (
        <LevelKey key={pin.id} pin={pin} />
      ))}
      <SimulatorKey
        onClick={() => Promise.all(inputs.map(({ id }) => client.play(id, null))).catch(showFailure)}
      >
        <Unplug /> Let go of all
      </SimulatorKey>
    </SimulatorStrip>
  );
}

function LevelKey({ pin }: { pin: Pin }): ReactElement {
  const { id, label, kind } = pin;
  const high = useSignal(id) === 1;
  return (
    <SimulatorKey
      aria-label={`${kind === "pin" ? "Pull" : "Switch"} ${label} ${wordingOf([pin]).words[high ? 0 : 1]}`}
      onClick={() => client.play(id, high ? 0 : 1).catch(showFailure)}
    >
      {label}
      {high ? <ArrowDown /> : <ArrowUp />}
    </SimulatorKey>
  );
}
