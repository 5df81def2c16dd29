import type { CSSProperties, ReactElement } from "react";
import styles from "./tiles.module.css";

/** As large as its length allows. */
export function Words({ children }: { children: string }): ReactElement {
  return (
    <b className={styles.words} style={{ "--letters": Math.max(5, children.length) } as CSSProperties}>
      {children}
    </b>
  );
}
