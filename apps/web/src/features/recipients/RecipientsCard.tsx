import {
  ownEntry,
  type RecipientState,
  type RecipientTest,
  recipientsOfRule,
  ruleTitle,
} from "@brickdeck/protocol";
import { Pencil, Trash2 } from "lucide-react";
import { type ReactElement, useState } from "react";
import { client, formatMoment, liveState, useCommand, usePolled } from "../../live/index.ts";
import { Button, Card, confirm, Hint, Line, Notice, Rows } from "../../ui/index.ts";
import { RECIPIENT_KINDS } from "./kinds.ts";
import { RecipientDialog } from "./RecipientDialog.tsx";

const REFRESH_MS = 3000;

export function RecipientsCard(): ReactElement {
  const [recipients = {}, reload] = usePolled("GET /recipients", REFRESH_MS);
  const [editing, setEditing] = useState<{ id?: string }>();
  return (
    <Card title="Recipients" actions={<Button onClick={() => setEditing({})}>Add a recipient</Button>}>
      {Object.keys(recipients).length === 0 && (
        <Hint>Rules can tell your phone, by mail or a push service. Nothing is sent until you add one.</Hint>
      )}
      <Rows>
        {Object.entries(recipients).map(([id, state]) => (
          <RecipientLine
            key={id}
            id={id}
            state={state}
            onEdit={() => setEditing({ id })}
            onChanged={reload}
          />
        ))}
      </Rows>
      {editing && (
        <RecipientDialog
          id={editing.id}
          all={recipients}
          onSaved={reload}
          onClose={() => setEditing(undefined)}
        />
      )}
    </Card>
  );
}

interface LineProps {
  id: string;
  state: RecipientState;
  onEdit(): void;
  onChanged(): void;
}

function RecipientLine({ id, state, onEdit, onChanged }: LineProps): ReactElement {
  const { kind, name = id, waiting, last } = state;
  const [tested, setTested] = useState<RecipientTest>();
  const { pending, run } = useCommand();
  const facts = [
    ownEntry(RECIPIENT_KINDS, kind)?.title,
    waiting > 0 && `${waiting} waiting`,
    last && !tested && `${formatMoment(last.time)}: ${last.outcome}`,
  ];

  async function test(): Promise<void> {
    setTested(undefined);
    await run(async () => setTested(await client.request("POST /recipients/:id/test", { params: { id } })));
  }

  async function remove(): Promise<void> {
    const users = Object.entries(liveState().setup.rules ?? {})
      .filter(([, rule]) => recipientsOfRule(rule).includes(id))
      .map((entry) => `“${ruleTitle(...entry)}”`);
    const message = `Its address and secrets are forgotten.${users.length > 0 ? ` It no longer hears of ${users.join(", ")}.` : ""}`;
    if (await confirm({ title: `Delete ${name}?`, message, confirmLabel: "Delete it", danger: true }))
      await run(() => client.request("DELETE /recipients/:id", { params: { id } }));
    onChanged();
  }

  return (
    <>
      <Line title={name} hint={facts.filter(Boolean).join(" · ")}>
        <Button aria-label={`Test ${name}`} pending={pending} onClick={test}>
          Test
        </Button>
        <Button
          variant="ghost"
          aria-label={`Change ${name}`}
          onClick={() => {
            setTested(undefined);
            onEdit();
          }}
        >
          <Pencil />
        </Button>
        <Button variant="ghost" aria-label={`Delete ${name}`} onClick={remove}>
          <Trash2 />
        </Button>
      </Line>
      {tested && (
        <li>
          <Notice tone={tested.delivered ? "success" : "danger"} title={tested.outcome}>
            {tested.answer && <samp>{tested.answer}</samp>}
          </Notice>
        </li>
      )}
    </>
  );
}
