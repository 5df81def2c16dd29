import { type ReactElement, type ReactNode, useId } from "react";
import { cx } from "./attributes.ts";
import styles from "./Card.module.css";

interface CardProps {
  title: ReactNode;
  /** A few quiet words beside the title. */
  hint?: ReactNode;
  actions?: ReactNode;
  className?: string;
  children: ReactNode;
}

/** A region named by its title. */
export function Card({ title, hint, actions, className, children }: CardProps): ReactElement {
  const titleId = useId();
  return (
    <section className={cx(styles.card, className)} aria-labelledby={titleId}>
      <div className={styles.head}>
        <h2 id={titleId}>{title}</h2>
        {hint && <span className={styles.hint}>{hint}</span>}
        {actions && <div className={styles.actions}>{actions}</div>}
      </div>
      {children}
    </section>
  );
}

/** Cards, one below the other. */
export function Stack({ children }: { children: ReactNode }): ReactElement {
  return <div className={styles.stack}>{children}</div>;
}

/** A sentence that explains a control. */
export function Hint({ children }: { children: ReactNode }): ReactElement {
  return <p className={styles.hint}>{children}</p>;
}
