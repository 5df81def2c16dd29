import { type Rule, type RuleState, recipientsOfRule } from "@brickdeck/protocol";
import { Circle, CircleCheck, CircleHelp } from "lucide-react";
import type { ReactElement } from "react";
import { useLive } from "../../live/index.ts";
import { useRecipients } from "../recipients/store.ts";
import styles from "./sentence.module.css";
import { type Part, sentenceOf } from "./sentence.ts";

const MARKS = {
  true: { Icon: CircleCheck, label: "Holds now:" },
  false: { Icon: Circle, label: "Not now:" },
  null: { Icon: CircleHelp, label: "Unknown:" },
};
const STOP = /^[,.]/;
const TONES = { condition: "input", time: "info", action: "output" };

interface SentenceProps {
  rule: Rule;
  state?: RuleState | undefined;
  /** A rule that is being written does not run, so nothing of it holds or fails. */
  draft?: boolean;
}

export function RuleSentence({ rule, state, draft }: SentenceProps): ReactElement {
  const recipients = useRecipients(recipientsOfRule(rule).length > 0);
  const parts = useLive((known) => sentenceOf(rule, { ...known, recipients }, state));
  return (
    <p className={styles.sentence}>
      {parts.map((part, place) =>
        part.role ? (
          // A part goes to the next line whole, and takes its comma along.
          <span key={place}>
            <Piece {...part} holds={draft ? undefined : part.holds} />
            {STOP.exec(parts[place + 1]?.text ?? "")?.[0]}
          </span>
        ) : (
          part.text.replace(STOP, "")
        ),
      )}
    </p>
  );
}

function Piece({ text, role, holds }: Part): ReactElement {
  const mark = holds === undefined ? undefined : MARKS[`${holds}`];
  return (
    <span
      className={styles.part}
      data-tone={role && TONES[role]}
      data-holds={mark && String(holds ?? "unknown")}
    >
      {mark && <mark.Icon role="img" aria-label={mark.label} />}
      {text}
    </span>
  );
}
