import { MAX_PWM_FREQUENCY } from "@brickdeck/protocol";
import { type ReactElement, useState } from "react";
import { client, useCommand } from "../../../live/index.ts";
import { Button, TextField } from "../../../ui/index.ts";
import { type PinWith, settingFor } from "../pin.ts";
import styles from "./editor.module.css";
import { type Scope, Section } from "./Section.tsx";

/** In the device's own steps, or undefined if it is no number within the limits. A decimal comma works too. */
function inSteps(text: string, stepsPerUnit: number, least: number, most: number): number | undefined {
  const steps = /^\s*\d+([.,]\d{1,2})?\s*$/.test(text)
    ? Math.round(Number(text.replace(",", ".")) * stepsPerUnit)
    : -1;
  return steps >= least && steps <= most ? steps : undefined;
}

export function PwmSection({ uid, ...scope }: Scope<PinWith<"pwm">> & { uid: string }): ReactElement {
  const running = scope.pins.find(({ pwm }) => pwm.frequency > 0)?.pwm;
  const [hertz, setHertz] = useState(String((running?.frequency ?? 1000) / 10));
  const [percent, setPercent] = useState(String((running?.duty_cycle ?? 5000) / 100));
  const { pending, run } = useCommand();
  const [frequency, duty_cycle] = [
    inSteps(hertz, 10, 1, MAX_PWM_FREQUENCY),
    inSteps(percent, 100, 0, 10_000),
  ];
  const write = (pwm: { frequency: number; duty_cycle: number }): Promise<boolean> =>
    run(() =>
      client.configure(
        uid,
        settingFor(scope.pins, "pwm", () => pwm),
      ),
    );
  const pwm = frequency !== undefined && duty_cycle !== undefined && { frequency, duty_cycle };
  const field = { hideLabel: true, inputMode: "decimal", className: styles.length } as const;
  return (
    <Section
      title="PWM"
      hint="Stopping switches the output off. PWM is not restored after a power cut."
      {...scope}
    >
      <TextField
        label="PWM frequency"
        unit="Hz"
        value={hertz}
        error={frequency === undefined ? `Use 0.1 to ${MAX_PWM_FREQUENCY / 10}.` : undefined}
        onChange={({ target }) => setHertz(target.value)}
        {...field}
      />
      <TextField
        label="PWM duty cycle"
        unit="%"
        value={percent}
        error={duty_cycle === undefined ? "Use 0 to 100." : undefined}
        onChange={({ target }) => setPercent(target.value)}
        {...field}
      />
      <Button pending={pending} disabled={!pwm} onClick={() => pwm && write(pwm)}>
        {running ? "Update" : "Start"}
      </Button>
      {running && <Button onClick={() => write({ frequency: 0, duty_cycle: 0 })}>Stop</Button>}
    </Section>
  );
}
