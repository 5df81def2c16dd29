import type { CSSProperties, ReactElement } from "react";
import styles from "./tiles.module.css";

/** As large as its length allows. */
export function Words({ children }: { children: string }): ReactElement {
  // An m is wider than most.
  const letters = children.length + (children.split("m").length - 1) / 2;
  return (
    <b className={styles.words} style={{ "--letters": Math.max(5, letters) } as CSSProperties}>
      {children}
    </b>
  );
}
