import type { ReactElement, ReactNode } from "react";
import { create } from "zustand";
import { Button } from "./Button.tsx";
import { Dialog, DialogActions } from "./Dialog.tsx";

interface Question {
  title: string;
  message: ReactNode;
  /** Says what will happen, such as "Make it an output". */
  confirmLabel: string;
  danger?: boolean;
}

const useQuestion = create<{ open?: Question & { answer(yes: boolean): void } }>(() => ({}));

/** Resolves to whether the user agreed. */
export function confirm(question: Question): Promise<boolean> {
  useQuestion.getState().open?.answer(false);
  return new Promise((resolve) => {
    const answer = (yes: boolean): void => {
      useQuestion.setState({ open: undefined });
      resolve(yes);
    };
    useQuestion.setState({ open: { ...question, answer } });
  });
}

export function ConfirmHost(): ReactElement | null {
  const { open } = useQuestion();
  if (!open) return null;
  return (
    <Dialog title={open.title} onClose={() => open.answer(false)}>
      <div>{open.message}</div>
      <DialogActions>
        <Button data-autofocus onClick={() => open.answer(false)}>
          Cancel
        </Button>
        <Button variant={open.danger ? "danger" : "primary"} onClick={() => open.answer(true)}>
          {open.confirmLabel}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
