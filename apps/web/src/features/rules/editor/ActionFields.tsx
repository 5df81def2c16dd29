import type { Action } from "@brickdeck/protocol";
import type { ReactElement } from "react";
import type { ActionOf } from "../actions.ts";
import { DurationField } from "./AmountField.tsx";
import styles from "./editor.module.css";
import { AlertFields, SendFields } from "./MessageFields.tsx";
import type { FieldsProps } from "./PartList.tsx";
import { SignalField } from "./SignalField.tsx";

const FIELDS: { [Verb in Action["do"]]: (props: FieldsProps<ActionOf<Verb>>) => ReactElement } = {
  follow: Outputs,
  toggle: Outputs,
  pulse: PulseFields,
  on: Outputs,
  off: Outputs,
  alert: AlertFields,
  send: SendFields,
};

export function ActionFields(props: FieldsProps<Action>): ReactElement {
  const Fields = FIELDS[props.part.do] as typeof ActionFields;
  return <Fields {...props} />;
}

function Outputs<Of extends { signals: string[] }>({ part, onChange }: FieldsProps<Of>): ReactElement {
  return (
    <SignalField
      purpose="outputs"
      chosen={part.signals}
      onChange={(signals) => onChange({ ...part, signals })}
    />
  );
}

function PulseFields({ part, onChange }: FieldsProps<ActionOf<"pulse">>): ReactElement {
  return (
    <>
      <SignalField
        purpose="pulsed"
        chosen={part.signals}
        onChange={(signals) => onChange({ ...part, signals })}
      />
      <div className={styles.line}>
        <DurationField
          label="Pulse length"
          value={part.ms}
          onChange={(ms = 0) => onChange({ ...part, ms })}
        />
      </div>
    </>
  );
}
