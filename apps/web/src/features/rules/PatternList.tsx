import type { ReactElement } from "react";
import { PATTERNS, type Pattern } from "./patterns.ts";
import styles from "./rules.module.css";

export function PatternList({ onChoose }: { onChoose(pattern: Pattern): void }): ReactElement {
  return (
    <ul className={styles.patterns} aria-label="Patterns">
      {PATTERNS.map((pattern) => (
        <li key={pattern.title}>
          <button type="button" onClick={() => onChoose(pattern)}>
            <pattern.icon />
            <b>{pattern.title}</b> <span>{pattern.hint}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}
