import { type Rule, ruleTitle } from "@brickdeck/protocol";
import { Plus, Workflow } from "lucide-react";
import { type ReactElement, useState } from "react";
import { useLive, useMayOperate } from "../../live/index.ts";
import { Button, Dialog, EmptyState, Page } from "../../ui/index.ts";
import { RuleForm } from "./editor/RuleForm.tsx";
import { PatternList } from "./PatternList.tsx";
import type { Pattern } from "./patterns.ts";
import { RuleCard } from "./RuleCard.tsx";
import styles from "./rules.module.css";
import { hasTimes, ZoneNotice } from "./ZoneNotice.tsx";

const byTitle = new Intl.Collator("en", { numeric: true });

/** Without a rule, its pattern is yet to be chosen. */
type Editing = Partial<Pick<Pattern, "title" | "name">> & { id?: string; rule?: Rule };

export default function RulesPage(): ReactElement {
  const rules = Object.entries(useLive(({ setup }) => setup.rules) ?? {}).sort((a, b) =>
    byTitle.compare(ruleTitle(...a), ruleTitle(...b)),
  );
  const [editing, setEditing] = useState<Editing>();
  const mayOperate = useMayOperate();
  const close = (): void => setEditing(undefined);
  const create = (
    <Button variant="primary" onClick={() => setEditing({})}>
      <Plus /> New rule
    </Button>
  );
  return (
    <Page title="Rules" actions={mayOperate && create}>
      {rules.some(([, rule]) => hasTimes(rule)) && <ZoneNotice />}
      {rules.length === 0 ? (
        <>
          <EmptyState icon={Workflow} title="No rules yet">
            A rule switches outputs or alerts you by itself, for as long as Brickdeck runs.{" "}
            {mayOperate ? "Start from a pattern." : "An operator can make one."}
          </EmptyState>
          {mayOperate && <PatternList onChoose={setEditing} />}
        </>
      ) : (
        <div className={styles.cards}>
          {rules.map(([id, rule]) => (
            <RuleCard
              key={id}
              id={id}
              rule={rule}
              onEdit={() => setEditing({ id, rule, title: "Edit rule" })}
            />
          ))}
        </div>
      )}
      {editing && (
        <Dialog title={editing.title ?? "New rule"} wide onClose={close}>
          {editing.rule ? (
            <RuleForm id={editing.id} base={editing.rule} plainName={editing.name} onClose={close} />
          ) : (
            <PatternList onChoose={setEditing} />
          )}
        </Dialog>
      )}
    </Page>
  );
}
