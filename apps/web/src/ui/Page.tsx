import { type ReactElement, type ReactNode, useEffect } from "react";
import styles from "./Page.module.css";

interface PageProps {
  /** For the browser's tab, and the heading unless `heading` is given. */
  title: string;
  heading?: ReactNode;
  subtitle?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

export function Page({ title, heading, subtitle, actions, children }: PageProps): ReactElement {
  useEffect(() => {
    document.title = `${title} · Brickdeck`;
  }, [title]);
  return (
    <>
      <div className={styles.head}>
        <div className={styles.titles}>
          <h1>{heading ?? title}</h1>
          {subtitle && <p>{subtitle}</p>}
        </div>
        {actions && <Row>{actions}</Row>}
      </div>
      {children}
    </>
  );
}

/** Controls side by side, wrapping when there is no room. */
export function Row({ children }: { children: ReactNode }): ReactElement {
  return <div className={styles.row}>{children}</div>;
}

/** A wide card and a narrow one beside it; on a small screen, one below the other. */
export function Split({ children }: { children: ReactNode }): ReactElement {
  return <div className={styles.split}>{children}</div>;
}
