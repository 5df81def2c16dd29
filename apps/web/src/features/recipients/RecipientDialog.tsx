import { MAX_NAME_LENGTH, type RecipientKind } from "@brickdeck/protocol";
import { type FormEvent, type ReactElement, useState } from "react";
import { client, messageOf } from "../../live/index.ts";
import {
  AuthorityButton,
  Button,
  Dialog,
  DialogActions,
  Hint,
  Notice,
  Select,
  Stack,
  TextField,
} from "../../ui/index.ts";
import { freeId } from "../names/ids.ts";
import { RECIPIENT_KINDS, recipientOf } from "./kinds.ts";
import { type Recipients, reloadRecipients } from "./store.ts";

const KINDS = Object.entries(RECIPIENT_KINDS).map(([kind, { title }]) => ({
  value: kind as RecipientKind,
  label: title,
}));

interface RecipientDialogProps {
  /** A new one has none. */
  id: string | undefined;
  all: Recipients;
  onSaved(id: string): void;
  onClose(): void;
}

export function RecipientDialog({ id, all, onSaved, onClose }: RecipientDialogProps): ReactElement {
  const before = id === undefined ? undefined : all[id];
  const [kind, setKind] = useState(KINDS.find(({ value }) => value === before?.kind)?.value ?? "ntfy");
  const [form, setForm] = useState<Record<string, string>>({ name: before?.name ?? "" });
  const [failure, setFailure] = useState<unknown>();
  const { title, hint, fields } = RECIPIENT_KINDS[kind];
  const put = (key: string, text: string): void => setForm((latest) => ({ ...latest, [key]: text }));

  async function save(): Promise<void> {
    const name = form.name?.trim() || title;
    // Somebody else may have added one since this page asked.
    const key = id ?? freeId(name, "recipient", Object.keys(await client.request("GET /recipients")));
    await client.http("PUT", `/recipients/${key}`, recipientOf(kind, { ...form, name }));
    await reloadRecipients();
    onSaved(key);
  }

  function submit(event: FormEvent): void {
    event.preventDefault();
    save().then(onClose, setFailure);
  }

  return (
    <Dialog title={before ? "Change recipient" : "New recipient"} onClose={onClose}>
      <form onSubmit={submit}>
        <Stack>
          {before && <Notice>Brickdeck never shows an address or password again, so enter them all.</Notice>}
          <Select<RecipientKind> label="Service" options={KINDS} value={kind} onChange={setKind} />
          <Hint>{hint}</Hint>
          <TextField
            label="Name"
            placeholder="My phone"
            maxLength={MAX_NAME_LENGTH}
            autoCapitalize="sentences"
            data-autofocus
            value={form.name}
            onChange={({ target }) => put("name", target.value)}
          />
          {fields.map(({ key, label, example, optional, hidden }) => (
            <TextField
              key={key}
              label={optional ? `${label} (optional)` : label}
              placeholder={example}
              required={!optional}
              {...(hidden && { type: "password", autoComplete: "new-password" })}
              value={form[key] ?? ""}
              onChange={({ target }) => put(key, target.value)}
            />
          ))}
          {failure !== undefined && (
            <Notice tone="danger">
              {messageOf(failure).replace(
                /^"(\w+)"/,
                (all, key) => fields.find((field) => field.key === key)?.label ?? all,
              )}
            </Notice>
          )}
          <DialogActions>
            <AuthorityButton pem={form.ca ?? ""} onChange={(pem) => put("ca", pem)} />
            <Button type="submit" variant="primary">
              Save
            </Button>
          </DialogActions>
        </Stack>
      </form>
    </Dialog>
  );
}
