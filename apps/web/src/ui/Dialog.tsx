import { X } from "lucide-react";
import { type MouseEvent, type ReactElement, type ReactNode, useId } from "react";
import { Button } from "./Button.tsx";
import styles from "./Dialog.module.css";
import { Modal } from "./Modal.tsx";

interface DialogProps {
  title: string;
  wide?: boolean;
  onClose(): void;
  children: ReactNode;
}

/** A modal dialog that is open for as long as it is mounted. It focuses the child with `data-autofocus`. */
export function Dialog({ title, wide, onClose, children }: DialogProps): ReactElement {
  const titleId = useId();
  return (
    <Modal
      className={styles.dialog}
      data-wide={wide || undefined}
      aria-labelledby={titleId}
      onEscape={onClose}
    >
      <div className={styles.head}>
        <h2 id={titleId}>{title}</h2>
        <Button variant="ghost" aria-label="Close" onClick={onClose}>
          <X />
        </Button>
      </div>
      {children}
    </Modal>
  );
}

export function DialogActions({ children }: { children: ReactNode }): ReactElement {
  return (
    <div className={styles.actions} onClickCapture={stopAtBadNumber}>
      {children}
    </div>
  );
}

/** A number field keeps a bad number to itself, so saving would silently store the old one. */
function stopAtBadNumber(event: MouseEvent): void {
  const saving = (event.target as Element).closest("[data-variant=primary]");
  const field = saving?.closest("dialog")?.querySelector<HTMLElement>("[data-uncommitted]");
  if (!field) return;
  event.preventDefault();
  event.stopPropagation();
  field.closest("details")?.setAttribute("open", "");
  field.focus();
}
