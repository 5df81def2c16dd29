import { DEFAULT_ALERT_PAUSE_MS, MAX_ALERT_TEXT, ownEntry } from "@brickdeck/protocol";
import type { ReactElement } from "react";
import { Hint, Select, Switch, TextField } from "../../../ui/index.ts";
import type { ActionOf } from "../actions.ts";
import { useRecipients } from "../recipients.ts";
import { DurationField } from "./AmountField.tsx";
import styles from "./editor.module.css";
import type { FieldsProps } from "./PartList.tsx";

const SOUNDS = [
  { value: "none", label: "None" },
  { value: "chime", label: "A chime" },
  { value: "alarm", label: "An alarm" },
] as const;

export function AlertFields({ part, onChange }: FieldsProps<ActionOf<"alert">>): ReactElement {
  const { notify = [], pause_ms = DEFAULT_ALERT_PAUSE_MS } = part;
  return (
    <>
      <div className={styles.line}>
        <Text part={part} onChange={onChange} />
        <Select
          label="Sound"
          options={SOUNDS}
          value={part.sound ?? "none"}
          onChange={(sound) => onChange({ ...part, sound })}
        />
      </div>
      <Recipients part={notify} onChange={(notify) => onChange({ ...part, notify })} />
      {notify.length > 0 && (
        <DurationField
          label="Pause after a message"
          value={pause_ms}
          onChange={(pause_ms = 0) => onChange({ ...part, pause_ms })}
        />
      )}
    </>
  );
}

export function SendFields({ part, onChange }: FieldsProps<ActionOf<"send">>): ReactElement {
  return (
    <>
      <div className={styles.line}>
        <Text part={part} onChange={onChange} />
      </div>
      <Recipients part={part.to} onChange={(to) => onChange({ ...part, to })} />
    </>
  );
}

function Text<Of extends { text?: string | undefined }>({ part, onChange }: FieldsProps<Of>): ReactElement {
  return (
    <TextField
      label="Text"
      placeholder="The rule's name"
      maxLength={MAX_ALERT_TEXT}
      autoCapitalize="sentences"
      value={part.text ?? ""}
      onChange={({ target }) => onChange({ ...part, text: target.value || undefined })}
    />
  );
}

function Recipients({ part: chosen, onChange }: FieldsProps<string[]>): ReactElement {
  const names = useRecipients();
  const ids = [...new Set([...Object.keys(names), ...chosen])];
  return (
    <fieldset className={styles.line} aria-label="Recipients">
      {ids.length === 0 && <Hint>There are no recipients for messages yet.</Hint>}
      {ids.map((id) => (
        <Switch
          key={id}
          label={ownEntry(names, id) ?? id}
          checked={chosen.includes(id)}
          onChange={(on) => onChange(on ? [...chosen, id] : chosen.filter((other) => other !== id))}
        />
      ))}
    </fieldset>
  );
}
