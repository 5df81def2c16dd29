import { DEFAULT_ALERT_PAUSE_MS, MAX_ALERT_TEXT, ownEntry } from "@brickdeck/protocol";
import { Plus } from "lucide-react";
import { type ReactElement, useState } from "react";
import { Button, Hint, Select, TextField } from "../../../ui/index.ts";
import { RecipientDialog } from "../../recipients/RecipientDialog.tsx";
import { useRecipients } from "../../recipients/store.ts";
import type { ActionOf } from "../actions.ts";
import { DurationField } from "./AmountField.tsx";
import styles from "./editor.module.css";
import type { FieldsProps } from "./PartList.tsx";

const SOUNDS = [
  { value: "none", label: "without a sound" },
  { value: "chime", label: "with one chime" },
  { value: "alarm", label: "sounding until acknowledged" },
] as const;

export function AlertFields({ part, onChange }: FieldsProps<ActionOf<"alert">>): ReactElement {
  const { sound = "none", notify = [], pause_ms = DEFAULT_ALERT_PAUSE_MS } = part;
  return (
    <>
      <Select
        label="Sound"
        hideLabel
        options={SOUNDS}
        value={sound}
        onChange={(sound) => onChange({ ...part, sound })}
      />
      <Text part={part} onChange={onChange} />
      <RecipientsField
        label="Also tell"
        chosen={notify}
        onChange={(notify) => onChange({ ...part, notify })}
      />
      {notify.length > 0 && (
        <div className={styles.line}>
          <DurationField
            label="Pause after a message"
            value={pause_ms}
            onChange={(pause_ms = 0) => onChange({ ...part, pause_ms })}
          />
          <Hint>An all-clear follows each. For a ring, add the action “Send a message” instead.</Hint>
        </div>
      )}
    </>
  );
}

export function SendFields({ part, onChange }: FieldsProps<ActionOf<"send">>): ReactElement {
  return (
    <>
      <Text part={part} onChange={onChange} />
      <RecipientsField label="To" chosen={part.to} onChange={(to) => onChange({ ...part, to })} />
    </>
  );
}

function Text<Of extends { text?: string }>({ part, onChange }: FieldsProps<Of>): ReactElement {
  return (
    <div className={styles.whole}>
      <TextField
        label="Text"
        placeholder="The rule's name"
        maxLength={MAX_ALERT_TEXT}
        autoCapitalize="sentences"
        value={part.text ?? ""}
        onChange={({ target }) => onChange({ ...part, text: target.value || undefined })}
      />
    </div>
  );
}

interface RecipientsFieldProps {
  label: string;
  chosen: readonly string[];
  onChange(chosen: string[]): void;
}

function RecipientsField({ label, chosen, onChange }: RecipientsFieldProps): ReactElement {
  const recipients = useRecipients() ?? {};
  const [adding, setAdding] = useState(false);
  const toggle = (id: string): void =>
    onChange(chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id]);
  return (
    <fieldset className={styles.recipients} aria-label={label}>
      <span>{label}</span>
      {/* One that is gone stays listed for as long as it is chosen. */}
      {[...new Set([...Object.keys(recipients), ...chosen])].map((id) => (
        <Button key={id} aria-pressed={chosen.includes(id)} onClick={() => toggle(id)}>
          {ownEntry(recipients, id)?.name ?? id}
        </Button>
      ))}
      <Button variant="ghost" className={styles.more} onClick={() => setAdding(true)}>
        <Plus /> New recipient
      </Button>
      {adding && (
        <RecipientDialog id={undefined} all={recipients} onSaved={toggle} onClose={() => setAdding(false)} />
      )}
    </fieldset>
  );
}
