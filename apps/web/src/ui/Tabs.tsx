import type { ReactElement } from "react";
import { Link } from "wouter";
import styles from "./Tabs.module.css";

/** Each tab has an address of its own, so it can be bookmarked. */
export function Tabs({
  label,
  tabs,
}: {
  label: string;
  tabs: { href: string; title: string; current: boolean }[];
}): ReactElement {
  return (
    <nav className={styles.tabs} aria-label={label}>
      {tabs.map(({ href, title, current }) => (
        <Link key={href} href={href} aria-current={current ? "page" : undefined}>
          {title}
        </Link>
      ))}
    </nav>
  );
}
