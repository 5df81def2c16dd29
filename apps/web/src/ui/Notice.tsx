import { CircleAlert, CircleCheck, FlaskConical, Info, TriangleAlert } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import styles from "./Notice.module.css";

const ICONS = {
  info: Info,
  success: CircleCheck,
  warning: TriangleAlert,
  danger: CircleAlert,
  simulated: FlaskConical,
};

export type NoticeTone = keyof typeof ICONS;

interface NoticeProps {
  tone?: NoticeTone;
  title?: string;
  action?: ReactNode;
  children: ReactNode;
}

export function Notice({ tone = "info", title, action, children }: NoticeProps): ReactElement {
  const Icon = ICONS[tone];
  return (
    <div
      className={styles.notice}
      data-tone={tone === "success" ? "input" : tone}
      role={tone === "danger" ? "alert" : "status"}
    >
      <div className={styles.text}>
        <Icon />
        <div>
          {title && <strong>{title} </strong>}
          {children}
        </div>
      </div>
      {action}
    </div>
  );
}
