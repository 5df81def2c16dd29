import { outputsOfRule } from "@brickdeck/protocol";
import type { ReactElement } from "react";
import { Link } from "wouter";
import { ruleTitleIn, useLive, useRuleState, useTitles } from "../../live/index.ts";
import { Card, Line, Rows } from "../../ui/index.ts";

/** The rules that drive outputs of one device. It stands below the switches, so that it never moves them. */
export function DeviceRules({ uid }: { uid: string }): ReactElement | null {
  const rules = useLive((state) =>
    Object.entries(state.setup.rules ?? {}).flatMap(([id, rule]) => {
      const outputs = outputsOfRule(rule).filter((signal) => signal.startsWith(`${uid}.`));
      return outputs.length > 0 ? { id, title: ruleTitleIn(state, id), outputs } : [];
    }),
  );
  if (rules.length === 0) return null;
  return (
    <Card title="Rules that switch it" actions={<Link href="/rules">Open Rules</Link>}>
      <Rows>
        {rules.map((rule) => (
          <RuleLine key={rule.id} {...rule} />
        ))}
      </Rows>
    </Card>
  );
}

function RuleLine({ id, title, outputs }: { id: string; title: string; outputs: string[] }): ReactElement {
  const state = useRuleState(id);
  const kept = outputs.filter((signal) => state?.keeps_on.includes(signal));
  const titles = useTitles(kept.length > 0 ? kept : outputs).join(", ");
  const idle = state?.phase === "disabled" ? `Is muted, and leaves ${titles} alone.` : `Switches ${titles}.`;
  return <Line title={title} hint={kept.length > 0 ? `Is keeping ${titles} on.` : idle} />;
}
